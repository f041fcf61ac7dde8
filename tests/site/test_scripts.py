"""The scripts lose their comments on the way to the site, and nothing else."""

import json

from marc_profiles.site.publishing.scripts import checker_scripts
from support import ROOT, run_node


def test_each_script_has_the_same_tokens_on_the_same_lines():
    served = {name: content.decode() for name, content in checker_scripts().items()}
    pairs = {n: [(ROOT / "overrides" / n).read_text("utf-8"), text] for n, text in served.items()}
    assert "/**" not in served["js/ui/element.js"]
    script = ROOT / "tests" / "site" / "differing_scripts.mjs"
    assert run_node(script, stdin=json.dumps(pairs)) == [[]]
