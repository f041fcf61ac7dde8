"""Changes a record's fields so that they have the values that a profile requires or allows."""

from ..marc.address import Address, is_control, parse_address
from ..marc.facts import FIELD_LENGTHS
from ..marc.fixed_fields import FILL
from ..model.columns import Column
from ..model.provision import ExpectedContent, Provision
from .lines import Line


def categories(column: Column, provision: Provision) -> tuple[str, ...]:
    """Returns the values of 007/00 that a provision is about."""
    fixed = provision.content.values if provision.marc[0] == "007/00" else ()
    return fixed or provision.content.categories or column.material.categories


def is_selected(column: Column, line: Line, provision: Provision) -> bool:
    """Tells whether a field has the indicators or the category that a provision is limited to."""
    if category := line.kind.removeprefix(line.tag):
        return category in categories(column, provision)
    pairs = zip(line.head, provision.content.among, strict=False)
    return all(own in allowed for own, allowed in pairs if allowed)


def apply_values(column: Column, fields: list[Line], provision: Provision) -> list[Line]:
    """Puts in the values and indicators that a provision names, and drops forbidden repeats."""
    content = provision.content
    is_named = content.values or content.prefixes or content.ind1 or content.ind2
    if not provision.marc or (content.repeatable and not is_named):
        return fields
    address = parse_address(provision.marc[0])
    result, seen = [], False
    for line in fields:
        if line.has(address) and is_selected(column, line, provision):
            if seen and not (content.repeatable or address.code):
                continue
            seen = True
            if is_control(line.tag):
                line = _apply_to_control_field(line, address, content)
            else:
                line = apply_indicators(_apply_to_subfield(line, address, content), provision)
        result.append(line)
    return result


def _apply_to_control_field(line: Line, address: Address, content: ExpectedContent) -> Line:
    """Gives a position, or a control field without positions, an allowed value."""
    if address.end:
        values = [each for each in content.values if len(each) == address.end - address.start]
        is_allowed = not values or line.head[address.start : address.end] in values
        return line if is_allowed else line.with_code(address.start, values[0])
    if line.tag in FIELD_LENGTHS or line.kind != line.tag or line.head in content.values:
        return line
    if content.values:
        return Line(line.tag, content.values[0])
    prefixes = content.prefixes or ("",)
    return line if line.head.startswith(prefixes) else Line(line.tag, prefixes[0] + FILL)


def _apply_to_subfield(line: Line, address: Address, content: ExpectedContent) -> Line:
    """Gives the addressed subfield, or else the first, an allowed value or the required start."""
    if not line.subfields:
        return line
    code = address.code or line.codes[0]
    texts = {each[1:].rstrip(".") for each in line.subfields if each[0] == code}
    subfields = list(line.subfields)
    if content.values and texts.isdisjoint(value.rstrip(".") for value in content.values):
        subfields[line.codes.index(code)] = code + content.values[0]
    elif content.prefixes and not line.text(code).startswith(content.prefixes):
        subfields[line.codes.index(code)] = code + content.prefixes[0]
    return line.with_subfields(subfields)


def apply_indicators(line: Line, provision: Provision) -> Line:
    """Replaces each indicator that a provision does not allow with the first that it does."""
    pairs = zip(line.head, (provision.content.ind1, provision.content.ind2), strict=True)
    head = "".join(own if own in allowed or not allowed else allowed[0] for own, allowed in pairs)
    return line._replace(head=head)


def append_value(column: Column, fields: list[Line], text: str, value: str) -> list[Line]:
    """Repeats a subfield with one more value, unless the profile limits what may stand there."""
    address = parse_address(text)
    added = address.code + value
    is_limited = any(
        p.level == "forbidden" or p.content.each or not p.content.repeatable
        for _, p in column.asked
        if text in p.marc
    )
    result = []
    for line in fields:
        if line.has(address) and not is_limited and added not in line.subfields:
            after = len(line.codes) - line.codes[::-1].index(address.code)
            line = line.with_subfields([*line.subfields[:after], added, *line.subfields[after:]])
        result.append(line)
    return result


def without_forbidden(column: Column, fields: list[Line]) -> list[Line]:
    """Removes forbidden fields and subfields, and empties forbidden values."""
    for provision in (each for _, each in column.asked if each.level == "forbidden"):
        for address in map(parse_address, provision.marc):
            left = (_clear(f, address, provision.content) if f.has(address) else f for f in fields)
            fields = [line for line in left if line]
    return fields


def _clear(line: Line, address: Address, content: ExpectedContent) -> Line | None:
    """Takes what is forbidden at an address out of a field. Returns None if nothing is left."""
    if address.end:
        value = line.head[address.start : address.end]
        is_forbidden = value in content.forbidden_values
        return line.with_code(address.start, FILL * len(value)) if is_forbidden else line
    meant = [each for each in line.subfields if address.code in ("", each[0])]
    if content.forbids_field and line.tag != "LDR":  # No record can do without its leader.
        kept = [each for each in line.subfields if each not in meant]
        return line.with_subfields(kept) if kept else None
    forbidden = [each for each in meant if each[1:] in content.forbidden_values]
    return line.with_subfields(each[0] if each in forbidden else each for each in line.subfields)
