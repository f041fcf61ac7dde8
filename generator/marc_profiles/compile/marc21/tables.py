"""The tables that a rule can name with `table`, made from the definitions in profiles/marc21."""

from collections.abc import Iterable, Iterator, Mapping

from ...engine.compare import LookupTable
from ...marc.address import is_local
from ...marc.facts import media_of_carrier
from ...model.marc21 import FieldDefinition, Marc21
from ...model.vocabularies import AREA_CODE_LENGTH, Vocabularies
from ...schema.addresses import code
from ..wording import INDICATORS

Rows = Iterator[tuple[str, str, Iterable[str]]]
"""Each item is a table's name, a key, and values to add to the row of that key."""
_CONTINENTS = "aefnsu"
# A general relator code, such as that of "creator", contradicts no designator.
_GENERAL_CODES = ("cre", "ctb", "oth")


def derived_tables(marc21: Marc21, written: Mapping[str, LookupTable]) -> dict[str, LookupTable]:
    """Returns the tables by name. `written` are those that a rule set's own files have."""
    lists = marc21.vocabularies
    tables: dict[str, dict[str, list[str]]] = {}
    for name, key, values in (
        *_field_rows(marc21),
        *_type_rows(marc21.rda_types, written.get("record-types", {})),
        *_designator_rows(lists),
        *_characteristic_rows(lists),
        *_area_rows(lists),
    ):
        for value in values:
            tables.setdefault(name, {}).setdefault(key, []).append(value)
    return {**tables}


def checked_fields(marc21: Marc21) -> dict[str, FieldDefinition]:
    """Returns the data fields whose indicators and subfields MARC 21 lists in full."""
    fields = marc21.fields.items()
    return {tag: f for tag, f in fields if f.subfields and not f.open and not is_local(tag)}


def _field_rows(marc21: Marc21) -> Rows:
    """Yields each field's current and obsolete indicators and subfields."""
    for tag, field in checked_fields(marc21).items():
        for label, indicator in zip(INDICATORS.values(), field.indicators, strict=True):
            yield f"{label}-indicators", tag, map(code, [*indicator.codes, *indicator.oclc])
            yield f"obsolete-{label}-indicators", tag, map(code, indicator.obsolete)
        for name, codes in (
            ("subfields", {*field.subfields, *field.obsolete_subfields, *field.oclc_subfields}),
            ("obsolete-subfields", field.obsolete_subfields.keys() - field.oclc_subfields.keys()),
            ("single-subfields", field.subfields.keys() - field.repeats),
        ):
            yield name, tag, [f"${each}" for each in sorted(codes)]


def _type_rows(types: dict[str, dict[str, str]], leader_codes: LookupTable) -> Rows:
    """Yields the code, media type and Ldr/06 that go with each RDA type, by its term or code."""
    for kind, terms in types.items():
        for own, term in terms.items():
            for key in (own, term):
                yield f"{kind}-types", key, [own]
                if kind == "carrier" and term not in ("other", "unspecified"):
                    yield "definite-carriers", key, [own]
                    yield "media-of-carriers", key, [media_of_carrier(own)]
    for term, codes in leader_codes.items():
        for key in (term, *(own for own, each in types["content"].items() if each == term)):
            yield "record-types", key, codes


def _designator_rows(lists: Vocabularies) -> Rows:
    """Yields the $4 codes that fit each designator or relator code, with the broader ones."""
    codes = {term.rstrip("."): [own] for own, term in lists.relators.items()}
    for term, each in lists.designators.items():
        chain = [each.code]
        while each.broader:
            each = lists.designators[each.broader]
            chain.append(each.code)
        for form in lists.forms([term]) if any(chain) else ():
            codes[form] = list(dict.fromkeys(filter(None, [*chain, *codes.get(form, [])])))
    yield from (("codes-of-designator", term, row) for term, row in codes.items())
    for own, term in lists.relators.items():
        if own not in _GENERAL_CODES:
            yield "broader-relator-codes", own, [own, *codes[term.rstrip(".")]]


def _characteristic_rows(lists: Vocabularies) -> Rows:
    """Yields each 34X term's $2 codes, and each $2 code's terms, tag and subfields."""
    for source, vocabulary in lists.characteristics.items():
        for term in lists.spelled(vocabulary.terms):
            yield "terms-of-source", source, [term]
            for where in ("term", *vocabulary.marc):
                yield f"sources-of-{where.replace('$', '')}", term, [source]
        if not vocabulary.unconfirmed:
            yield "tags-of-source", source, [vocabulary.marc[0][:3]]
            yield "subfields-of-source", source, [address[3:] for address in vocabulary.marc]


def _area_rows(lists: Vocabularies) -> Rows:
    """Yields keys for places and for 043 codes, which meet if one area holds the other.

    A region, such as West Africa or New England, counts as its continent or country.
    """
    for padded, name in lists.names["geographic-areas"].items():
        area = padded.rstrip("-")
        if area[0] in _CONTINENTS:
            *larger, own = [area[:n] for n in (1, 4, AREA_CODE_LENGTH) if n <= len(area)]
            yield "areas-of-place", name.lower().rstrip("."), [own, *larger, f"in {own}"]
            yield "areas-of-code", padded, [own, *(f"in {each}" for each in larger)]
