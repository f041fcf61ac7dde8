"""profiles/corrections/practice.yaml in its published form (docs/manual/corrections.md)."""

import re

from ..compile.named_patterns import NamedPatterns, expand_pattern
from ..compile.namespace import built_in_patterns
from ..compile.patterns import checked_pattern
from ..compile.record_tests import TestResolver
from ..compile.rule_sets import RuleSet
from ..errors import mistake
from ..marc.address import parse_address
from ..model.provision import Json
from ..resources import PROFILES
from ..schema.addresses import checked_address
from ..schema.authoring_corrections import PracticeFile, WrittenEdit
from ..schema.yaml_file import load_yaml, look_up
from .rules import referenced_in

PRACTICE_FILE = PROFILES / "corrections" / "practice.yaml"


def practice_corrections_json(practice: RuleSet) -> Json:
    """Compiles the corrections for the findings of the rule set practice."""
    file, version = load_yaml(PRACTICE_FILE, PracticeFile), practice.header.format_version
    names = built_in_patterns().extended([file])
    tests = TestResolver(names, practice.code_lists, practice.tables, version)
    corrections = []
    for one in file.corrections:
        rule = look_up(practice.rules, one.rule, "rule of practice", one.place("rule"))
        if not one.find.field:
            raise mistake(one.place("find"), "`find` is a `field` test.")
        corrections.append(
            {
                "id": f"corrections/{one.id}",
                "rule": rule.rule,
                "marc": one.marc,
                "message": one.message,
                "when": tests.optional(one.when),
                "find": tests.resolve(one.find),
                "edits": [_edit_json(edit, names.patterns, practice) for edit in one.edits],
            }
        )
    return {
        "format_version": version,
        "corrections": corrections,
        "conditions": {},
        "code_lists": referenced_in(corrections, "list", practice.code_lists),
        "tables": referenced_in(corrections, "table", practice.tables),
    }


def _edit_json(written: WrittenEdit, patterns: NamedPatterns, practice: RuleSet) -> Json:
    """Returns the published form of one edit, or raises ProfileError."""
    if len(written.model_fields_set) != 1:
        raise mistake(written.place(), f"an edit has one of {', '.join(WrittenEdit.model_fields)}.")
    if written.set:
        return {"set": {"at": parse_address(written.set.at).start, "to": written.set.to}}
    [kind] = written.model_fields_set
    edit, place = getattr(written, kind), written.place(kind)
    published = edit.model_dump(exclude_defaults=True)
    for key in ("at", "before", "by"):
        for text in published.get(key, ()):
            checked_address(text, place, True)
    if written.look_up:
        look_up(practice.tables, edit.table, "table", place)
    if written.rewrite:
        pattern = f"^(?:{expand_pattern(edit.matches, patterns, place, False)})$"
        published["matches"] = checked_pattern("matches", pattern, place)
        groups = range(1, re.compile(pattern).groups + 1)
        if any(int(number) not in groups for number in re.findall(r"\{(\d)\}", edit.to)):
            raise mistake(place, "`to` names a group that the pattern does not have.")
    return {kind: published}
