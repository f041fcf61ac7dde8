"""Warns of plain keys that are sound one by one, but not together or at this address."""

import re

from ..compile.constraints import Constraints
from ..compile.patterns import literal
from ..compile.wording import INDICATORS
from ..marc.address import Address, display, is_control, parse_address
from ..model.marc21 import Marc21
from ..schema.hints import quoted
from .messages import FACTS, Warnings, message

_SELECTING_KEYS = ("starts_with", "ends_with", "contains", "matches", *INDICATORS)


def plain_key_warnings(constraints: Constraints, marc21: Marc21) -> Warnings:
    """Yields every warning about one provision's plain keys."""
    if len(constraints.addresses) == 1 and constraints.addresses[0] in FACTS["control_numbers"]:
        yield from _control_number_sources(constraints)
    if "digits" in constraints.tests:
        yield from _digits_with_text(constraints)
    for key in constraints.cross_field.keys() - {"contains_value_of"}:
        yield from _whole_fields_compared(constraints, key)
    yield from _unrepeatable_with_filter(constraints, marc21)


def _control_number_sources(constraints: Constraints) -> Warnings:
    """Warns of a source such as (OCoLC) that is misspelled, or is given as the whole value."""
    for text in constraints.tests.get("values", ()):
        source = FACTS["sources"].get(text.strip("()").lower(), text)
        if re.fullmatch(r"\([\w-]+\)", source):
            yield "values", message("source-as-value", text=text, source=source)
    starts, loose = constraints.tests.get("starts_with", []), constraints.written.keys.loose
    loose = constraints.level == "forbidden" if loose is None else loose
    for text in starts:
        source = FACTS["sources"].get(text.strip("()").lower(), text)
        if not any(source.startswith(s) or (loose and source.lower() == s.lower()) for s in starts):
            yield "starts_with", message("misspelled-source", text=text, source=source)


def _digits_with_text(constraints: Constraints) -> Warnings:
    """Warns of `digits` beside a key that asks for something other than digits."""
    many = constraints.tests["digits"][0]
    digits = "[0-9]+" if many == "yes" else f"[0-9]{{{many.replace('-', ',')}}}"
    shapes = {"starts_with": "^{text}{digits}$", "ends_with": "^{digits}{text}$", "contains": ""}
    for key, shape in shapes.items():
        texts = constraints.tests.get(key, [])
        if other := next((text for text in texts if not text.isdigit()), ""):
            pattern = quoted(shape.format(text=literal(texts), digits=digits))
            name = "digits-with-affix" if shape else "digits-with-contains"
            yield "digits", message(name, text=other, pattern=pattern)


def _whole_fields_compared(constraints: Constraints, other_key: str) -> Warnings:
    """Warns where a key such as `agrees_with` compares a whole data field with a code or number."""
    if getattr(constraints.written.keys, other_key).take or constraints.comparing != "text":
        return
    ours = [*map(parse_address, constraints.addresses)]
    theirs = [*map(parse_address, constraints.cross_field[other_key])]
    for key, side, across in (("marc", ours, theirs), (other_key, theirs, ours)):
        other_is_partial = not all(map(_is_whole_data_field, across))
        for tag in (each.field for each in side if _is_whole_data_field(each)):
            has_codes = other_is_partial and tag in FACTS["fields_of_codes"]
            if has_codes or any(is_control(each.field) for each in across):
                yield key, message("whole-field-compared", tag=tag)


def _is_whole_data_field(address: Address) -> bool:
    return not address.code and not is_control(address.field)


def _unrepeatable_with_filter(constraints: Constraints, marc21: Marc21) -> Warnings:
    """Warns that `repeatable: no` counts every field, and not just those that other keys match."""
    written = constraints.written
    selects = any(written.gives(key) and written.is_local(key) for key in _SELECTING_KEYS)
    if constraints.repeatable or constraints.each is not None or not selects:
        return
    for address in constraints.addresses:
        field = marc21.fields.get(parse_address(address).field)
        if field and field.repeatable:
            about = {"address": display(address), "described": constraints.described(address)}
            yield "repeatable", message("counts-every-field", **about)
            return
