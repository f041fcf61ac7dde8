"""A mistake in a rule set's YAML is reported with its line."""

import pytest

from marc_profiles.compile.rule_sets import load_rule_set, rule_set_headers
from marc_profiles.errors import ProfileError

RULE = "rules:\n  - id: ours\n    name: Ours\n    description: Ours.\n    check:\n      - {}\n"


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("{defined_in: subfields, expect: {has: 245}}", "`defined_in` needs a `find`"),
        ("{defined_in: subfeilds, find: {field: 245}}", 'Did you mean "subfields"'),
        ("{generate: lenghts}", 'Did you mean "lengths"'),
        ("{find: {has: 245}}", "`find` is a `field` test"),
    ],
)
def test_a_wrong_step_is_named_by_its_line(tmp_path, standards, step, said):
    (tmp_path / "rules.yaml").write_text(RULE.format(step))
    header = rule_set_headers()["marc21"].model_copy(update={"folder": str(tmp_path)})
    with pytest.raises(ProfileError, match=f"rules.yaml:6: .*{said}"):
        load_rule_set(header, standards.marc21)
