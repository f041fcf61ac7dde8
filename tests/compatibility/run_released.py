"""Does what conformance/run.mjs does, with the Python engine of the first release on the path."""

import json
import sys

from marc_profiles.engine.engine import Engine
from marc_profiles.marc import from_json

rule_sets, wanted, checks = json.load(sys.stdin)
names = ("profile", "material", "authenticating", "show")
engines = [Engine(rule_sets[n], *(options[name] for name in names)) for n, options in wanted]
json.dump([engines[n].check(from_json(data)).to_json() for n, data, _ in checks], sys.stdout)
