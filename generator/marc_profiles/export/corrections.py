"""profiles/corrections/ in its published form (docs/manual/corrections.md)."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from ..compile.namespace import built_in_patterns
from ..compile.record_tests import TestResolver
from ..compile.rule_sets import RuleSet, load_rule_set, rule_set_headers
from ..errors import mistake
from ..marc.address import parse_address
from ..marc.record import DELIMITER
from ..model.provision import Json
from ..model.standards import Standards
from ..resources import PROFILES, yaml_files
from ..schema import authoring
from ..schema.authoring_corrections import SetPosition
from ..schema.authoring_tests import Test
from ..schema.scalars import Id, Text
from ..schema.yaml_file import Closed, load_yaml, look_up
from .practice_corrections import PRACTICE_FILE, practice_corrections_json
from .rules import referenced_in

_FOLDER = PROFILES / "corrections"


class _MoveSubfield(Closed):
    """An edit that moves a subfield within its field."""

    subfield: str
    after: str
    first: list[str]


class _WrittenCorrection(Closed):
    """A correction, as it is written in corrections.yaml."""

    id: Id
    message: Text
    when: Test | None = None
    find: Test | None = None
    add: str = ""
    set: SetPosition | None = None
    move: _MoveSubfield | None = None


class _RdaTypeField(Closed):
    """One of 336, 337 and 338, with the condition that proves each of its codes."""

    id: Id
    tag: str
    list: str
    source: str
    proofs: dict[str, str]


class _CorrectionsFile(Closed):
    """The contents of corrections.yaml."""

    terms_when: Test
    types: list[_RdaTypeField]
    corrections: list[_WrittenCorrection]


def corrections_json(standards: Standards, practice: RuleSet | None = None) -> Json:
    """Compiles profiles/corrections/ into the contents of corrections.json.

    `practice` is that rule set, if the caller has it compiled already.
    """
    main = _FOLDER / "corrections.yaml"
    files = [file for part in (PROFILES / "checks", _FOLDER) for file in yaml_files(part)]
    shared = [file for file in files if file not in (main, PRACTICE_FILE)]
    names = built_in_patterns().extended([load_yaml(file, authoring.Shared) for file in shared])
    tests = TestResolver(names, standards.marc21.code_lists)
    written = load_yaml(main, _CorrectionsFile)
    with_terms = tests.resolve(written.terms_when)
    corrections = [_correction_json(correction, tests) for correction in written.corrections]
    for kind in written.types:
        terms = look_up(standards.marc21.rda_types, kind.list, "list", kind.place("list"))
        for code, proof in kind.proofs.items():
            look_up(terms, code, "code", kind.place("proofs"))
            tests.condition(proof, kind.place("proofs"))
        corrections += _rda_type_corrections(kind, terms, with_terms, "ab")
        corrections += _rda_type_corrections(kind, terms, {"not": with_terms}, "b")
    practice = practice or load_rule_set(rule_set_headers()["practice"], standards.marc21)
    of_practice = practice_corrections_json(practice)
    conditions = {name: asdict(condition) for name, condition in tests.resolved.items()}
    for correction in [*corrections, *of_practice["corrections"]]:
        correction["reads"] = sorted(set(_fixed_field_addresses(correction, conditions)))
    return {
        "format_version": 2,
        "id": "corrections",
        "corrections": corrections,
        "conditions": conditions,
        "code_lists": referenced_in([corrections, conditions], "list", standards.marc21.code_lists),
        # A corrector of version 2 does not know this key, and so never meets the edits under it.
        "practice": of_practice,
    }


def _correction_json(written: _WrittenCorrection, tests: TestResolver) -> Json:
    """Returns the published form of one correction."""
    published: Json = {
        "id": f"corrections/{written.id}",
        "when": tests.optional(written.when),
    }
    if written.add:
        case = {"when": True, "value": written.add[4:], "message": written.message}
        return published | {"tag": written.add[:3], "add": [case]}
    if not written.find or len(written.find.field) != 1:
        raise mistake(written.place(), "give `add`, or a `find` with one tag in `field`.")
    find = tests.resolve(written.find)
    published |= {"tag": find["field"][0], "find": find, "message": written.message}
    if written.set:
        return published | {
            "set": {"at": parse_address(written.set.at).start, "to": written.set.to}
        }
    if written.move:
        return published | {"move": written.move.model_dump()}
    raise mistake(written.place(), "`find` needs `set` or `move`.")


def _rda_type_corrections(
    kind: _RdaTypeField, terms: dict[str, str], language: Json, codes: str
) -> list[Json]:
    """Returns the two corrections for one of 336 to 338: adding it, and completing it.

    `codes` names the subfields that come before $2.
    """
    name = kind.id.replace("-", " ")
    rows = {code: [term, code][-len(codes) :] for code, term in terms.items()}

    def addition(code: str, proof: str) -> Json:
        """Returns the field to add for a code, and the condition under which it is added."""
        parts = zip([*codes, "2"], [*rows[code], kind.source], strict=True)
        return {
            "when": {"is": proof},
            "value": "  " + "".join(DELIMITER + one + text for one, text in parts),
            "message": f'Add the {name} "{terms[code]}", which the rest of the record shows.',
        }

    # With a URI and no $2, the term may be from another vocabulary that has the same words.
    of_this_source = {"any": [{"has": ["$2"]}, {"not": {"has": ["$0", "$1"]}}]}
    return [
        {
            "id": f"corrections/{kind.id}",
            "when": {"all": [{"not": {"field": [kind.tag], "where": True}}, language]},
            "tag": kind.tag,
            "add": [addition(code, proof) for code, proof in kind.proofs.items()],
        },
        {
            "id": f"corrections/{kind.id}-parts",
            "when": language,
            "tag": kind.tag,
            "find": {"field": [kind.tag], "where": of_this_source},
            "message": f"Supply the missing term, code or $2 of the {name}.",
            "complete": {"subfields": [*codes], "rows": [*rows.values()], "source": kind.source},
            "unasked": True,
        },
    ]


def _fixed_field_addresses(part: Any, conditions: dict[str, Json]) -> Iterator[str]:
    """Yields the leader and control field addresses that a correction reads.

    A pasted record may have lost these, and the correction is then not safe.
    """
    if isinstance(part, list):
        for item in part:
            yield from _fixed_field_addresses(item, conditions)
    elif isinstance(part, dict):
        for key, value in part.items():
            if key == "is":
                yield from _fixed_field_addresses(conditions[value], conditions)
            elif key in ("has", "at", "every", "field") and isinstance(value, list):
                yield from (text for text in value if text.startswith(("LDR", "00")))
            else:
                yield from _fixed_field_addresses(value, conditions)
