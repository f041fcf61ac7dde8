"""A starter record in MarcEdit's text form, with what the profile fixes already filled in."""

from ..compare.columns import Column
from ..marc.address import is_control, marc_order, parse_address
from ..model.marc21 import Marc21, span
from ..model.standards import Provision

# Stands where the cataloger has a code to supply. The checker reports each required one.
FILL = "|"
_LEADER = f"00000n{FILL}{FILL} a2200000{FILL}{FILL} 4500"


def starter_record(marc21: Marc21, column: Column) -> str:
    provisions = [provision for _, provision in column.asked]
    required = [each for each in provisions if each.level == "required"]
    # A value asked only "if applicable" is safe where the alternative is the fill character.
    core = required + [each for each in provisions if each.level == "if-applicable"]
    additional = _filled(FILL * 18, "006", core)
    fields = [
        ("LDR", _filled(_LEADER, "LDR", required)),
        *([("006", additional)] if additional[0] != FILL else []),
        *(("007", text) for text in _physical_descriptions(marc21, column, required)),
        ("008", _filled(_unfilled(marc21, "008", column.material.layout, 40), "008", core)),
    ]
    written = _written(provisions)
    # A control field that the profile writes out stands in place of the one made here.
    starts = {(tag, text[:1] if tag == "007" else "") for tag, text in written}
    fields = [(t, text) for t, text in fields if (t, text[:1] if t == "007" else "") not in starts]
    fields = sorted(fields + written, key=lambda field: marc_order(field[0]))
    return "".join(f"={tag}  {_blanks_shown(tag, text)}\r\n" for tag, text in fields)


def _blanks_shown(tag: str, text: str) -> str:
    return text.replace(" ", "\\") if is_control(tag) else text


def _written(provisions: list[Provision]) -> list[tuple[str, str]]:
    """The profile's own starter lines. Those with the same tag and indicators are one field."""
    merged: dict[tuple[str, str], list[str]] = {}
    lines = [line for provision in provisions for line in provision.starter]
    for line in lines + _implied(provisions, lines):
        tag, text = line[1:4], line[6:]
        head, *subfields = [text] if is_control(tag) else text.split("$")
        known = merged.setdefault((tag, head), [])
        known += [subfield for subfield in subfields if subfield not in known]
    return [(tag, "$".join([head, *subfields])) for (tag, head), subfields in merged.items()]


def _implied(provisions: list[Provision], lines: list[str]) -> list[str]:
    """An empty field for each required tag that no starter line has."""
    tags = {line[1:4] for line in lines}
    required = (p.marc[0] for p in provisions if p.level == "required" and len(p.marc) == 1)
    return [
        f"={address.field}  \\\\${address.code or 'a'}"
        for address in map(parse_address, required)
        if address.field.isdigit() and not is_control(address.field) and address.field not in tags
    ]


def _unfilled(marc21: Marc21, tag: str, layout: str, length: int = 0) -> str:
    """The fill character in every position that MARC 21 defines, and blanks between."""
    layouts = marc21.layouts[tag]
    if layout not in layouts:
        return FILL * length
    spans = [
        span(key) for name in ("all", layout) if name in layouts for key in layouts[name].positions
    ]
    defined = {place for first, last in spans for place in range(first, last + 1)}
    return "".join(FILL if n in defined else " " for n in range(length or max(defined) + 1))


def _filled(text: str, tag: str, provisions: list[Provision]) -> str:
    # Backwards, so that the first requirement to give a value has the last word.
    for provision in reversed(provisions):
        for address in map(parse_address, provision.marc[:1] if provision.values else ()):
            value = provision.values[0]
            if address.field == tag and len(value) == address.end - address.start:
                text = text[: address.start].ljust(address.start) + value + text[address.end :]
    return text


def _physical_descriptions(marc21: Marc21, column: Column, required: list[Provision]) -> list[str]:
    by_category: dict[str, list[Provision]] = {}
    for provision in required:
        if provision.marc and provision.marc[0].startswith("007/"):
            fixed = provision.values if provision.marc[0] == "007/00" else ()
            categories = fixed or provision.categories or column.material.categories
            if categories and categories[0] in marc21.layouts["007"]:
                by_category.setdefault(categories[0], []).append(provision)
    return [
        _filled(category + _unfilled(marc21, "007", category)[1:], "007", provisions)
        for category, provisions in by_category.items()
    ]
