"""Builds the fields 336 to 338, and keeps them consistent with each other in a starter record."""

from ..marc.facts import RDA_TYPE_FIELDS, media_of_carrier
from ..model.marc21 import Marc21
from .lines import Line


def rda_type_field(tag: str, term: str, code: str) -> Line:
    """Builds a 336, 337 or 338 for a term, and for its code if it has one."""
    coded = [f"b{code}"] if code else []
    return Line(tag, "  ", (f"a{term}", *coded, f"2rda{RDA_TYPE_FIELDS[tag]}"))


def reconcile_rda_types(marc21: Marc21, fields: list[Line], before: list[Line]) -> list[Line]:
    """Makes each term match its code, and the media type match a changed carrier type.

    `before` has the fields as they were before the profile's values were put in.
    """
    types = marc21.rda_types
    fields = [
        _match_term_and_code(line, before, types[RDA_TYPE_FIELDS[line.tag]])
        if line.tag in RDA_TYPE_FIELDS and line not in before
        else line
        for line in fields
    ]
    changed = [line for line in fields if line not in before]
    carriers = [line.text("b") for line in changed if RDA_TYPE_FIELDS.get(line.tag) == "carrier"]
    if len(carriers) != 1 or carriers[0] not in types["carrier"]:
        return fields
    code = media_of_carrier(carriers[0])
    media = {"a": types["media"].get(code, ""), "b": code}
    return [
        _with_texts(f, media) if RDA_TYPE_FIELDS.get(f.tag) == "media" and f in before else f
        for f in fields
    ]


def _match_term_and_code(line: Line, before: list[Line], terms: dict[str, str]) -> Line:
    """If only the term or only the code was changed, changes the other to match."""
    kept = {each for old in before if old.tag == line.tag for each in old.subfields}
    term, code = line.text("a"), line.text("b")
    if f"b{code}" in kept and f"a{term}" not in kept and terms.get(code) != term.lower():
        return _with_texts(line, {"b": next((c for c in terms if terms[c] == term.lower()), "")})
    if f"a{term}" in kept and f"b{code}" not in kept and code:
        return _with_texts(line, {"a": terms.get(code, "")})
    return line


def _with_texts(line: Line, texts: dict[str, str]) -> Line:
    """Returns a copy of a field with new text in the subfields whose codes are given."""
    return line.with_subfields(each[0] + texts.get(each[0], each[1:]) for each in line.subfields)
