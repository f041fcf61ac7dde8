"""Ways to meet a local requirement and to break it, as edits for overrides/js/exercises/edits.js.

The edits are candidates: the page uses one only if the checker confirms its effect.
"""

import re
from collections.abc import Iterable, Iterator

from ..compile.patterns import literal
from ..marc import DELIMITER
from ..marc.address import is_control, parse_address
from ..model.provision import Json, Provision
from ..model.standards import Requirement
from .lines import Line, readable_lines

_INDICATORS = r"^(\d{3} )(.)(.)"


def repairs(requirement: Requirement) -> list[Json]:
    """Lists edits that may make a record meet a requirement."""
    placeholder = f"\u2039{requirement.name}\u203a"
    return _distinct(e for p in requirement.provisions.values() for e in _repairs(p, placeholder))


def mistakes(requirement: Requirement, typical: dict[str, Json]) -> list[Json]:
    """Lists edits that may break a requirement. `typical` has a sample field for each tag."""
    return _distinct(e for p in requirement.provisions.values() for e in _mistakes(p, typical))


def _repairs(provision: Provision, placeholder: str) -> Iterator[Json]:
    """Yields edits that may make a record meet a provision, the smallest first."""
    if provision.level == "forbidden" or not provision.content.repeatable:
        yield from ({"omit": [address]} for address in provision.marc)
    if provision.level == "forbidden":
        yield from _examples(provision, passes=True)
        return
    values, ind1, ind2 = provision.content.values, provision.content.ind1, provision.content.ind2
    for address in filter(_is_one_value, provision.marc):
        yield from ({"at": address, "becomes": value} for value in values)
    if ind1 or ind2:
        indicators = (ind1[0] if ind1 else r"\2") + (ind2[0] if ind2 else r"\3")
        yield from _with_indicators(provision, indicators.replace(" ", "#"))
    yield from _examples(provision, passes=True)
    text = values[0] if values else _sample_text(provision, placeholder)
    for address in provision.marc:
        if parse_address(address).code:
            yield {"at": address, "becomes": text}
    for line in readable_lines(provision.starter):
        filled = tuple(part if part[1:] else part + text for part in line.subfields)
        yield {"add": [field_json(line.with_subfields(filled))]}
    for field in [*_fields_holding(provision, text), *_field_with_every_subfield(provision, text)]:
        yield from ({"add": [field]}, {"put": [field]})


def _mistakes(provision: Provision, typical: dict[str, Json]) -> Iterator[Json]:
    """Yields edits that may make a record break a provision."""
    yield from _examples(provision, passes=False)
    if provision.level == "forbidden":
        for value in provision.content.forbidden_values:
            for address in filter(_is_one_value, provision.marc):
                yield {"at": address, "becomes": value}
        texts = provision.content.forbidden_values or [_sample_text(provision, "Local data")]
        for field in (field for text in texts for field in _fields_holding(provision, text)):
            if provision.content.forbids_field:
                yield {"add": [typical.get(field["tag"], field)]}
            # A known field made of one stray subfield would be wrong in more ways than one.
            elif field["tag"] not in typical or f"{DELIMITER}a" in field["value"]:
                yield {"add": [field]}
        return
    if not provision.content.repeatable:
        yield from ({"repeat": parse_address(address).field} for address in provision.marc)
    if provision.content.ind1 or provision.content.ind2:
        yield from _with_indicators(provision, "##")
    for address in (each for each in provision.marc if parse_address(each).code):
        for fragment in filter(None, provision.content.fragments):
            yield {"at": address, "was": literal([fragment]), "becomes": ""}
        if provision.content.values:  # Two letters are swapped, as in a typing error.
            yield {"at": address, "was": "(.)(.)$", "becomes": r"\2\1"}


def _examples(provision: Provision, passes: bool) -> Iterator[Json]:
    """Yields an edit that puts in each of a provision's passing, or failing, examples."""
    for example in provision.check.examples:
        fields = [line.strip() for line in example.fields]
        lines = readable_lines(line for line in fields if re.match("=[0-9]{3}  .", line))
        if example.passes == passes and len(lines) == len(fields):
            yield {"put": [*map(field_json, lines)]}


def _with_indicators(provision: Provision, indicators: str) -> Iterator[Json]:
    """Yields an edit that sets the indicators of each field that a provision names."""
    for address in provision.marc:
        tag = parse_address(address).field
        yield {"at": tag, "was": _INDICATORS, "becomes": rf"\1{indicators}"}


def _fields_holding(provision: Provision, text: str) -> Iterator[Json]:
    """Yields a new field with `text` for each address that is not a position or a range."""
    for address in map(parse_address, provision.marc):
        tag = address.tags[0]
        if address.end or tag != address.field:
            continue
        if is_control(tag):
            yield {"tag": tag, "value": text}
        else:
            yield field_json(Line(tag, _indicators(provision), ((address.code or "a") + text,)))


def _field_with_every_subfield(provision: Provision, text: str) -> Iterator[Json]:
    """Yields one field with `text` in every subfield, if a provision names several."""
    addresses = [address for address in map(parse_address, provision.marc) if address.code]
    if len(addresses) > 1:
        subfields = tuple(address.code + text for address in addresses)
        yield field_json(Line(addresses[0].tags[0], _indicators(provision), subfields))


def _indicators(provision: Provision) -> str:
    """Returns the first allowed value of each indicator, or a blank."""
    return "".join((*wanted, " ")[0] for wanted in (provision.content.ind1, provision.content.ind2))


def _sample_text(provision: Provision, placeholder: str) -> str:
    """Builds a text with the start, middle and end that a provision names."""
    start, middle, end = provision.content.fragments
    return f"{start}{middle}{' ' * bool(middle)}{placeholder}{end}"


def _is_one_value(text: str) -> bool:
    """Tells whether an address is a subfield, a position or a control field."""
    address = parse_address(text)
    return bool(address.code or address.end or is_control(address.field))


def field_json(line: Line) -> Json:
    """Converts a field to the form that the exercises' script uses."""
    return {"tag": line.tag, "value": line.value}


def _distinct(edits: Iterable[Json]) -> list[Json]:
    """Removes duplicate edits, keeping the order."""
    return [*{repr(edit): edit for edit in edits}.values()]
