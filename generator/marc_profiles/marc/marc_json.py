"""One record to and from MARC-in-JSON."""

from typing import Any

from .encoding import decode_escaped
from .messages import damaged, unknown_layout
from .record import DELIMITER, Notice, Record, Result, is_control_field, subfields
from .repair import finish_record, indicator_pair, repair_code, repair_tag

_CODES = " 0123456789abcdefghijklmnopqrstuvwxyz"
_PAIRS = {one: {two: one + two for two in _CODES} for one in _CODES}
_DELIMITED = {code: DELIMITER + code for code in _CODES + _CODES.upper()}


class _WrongShape(Exception):
    pass


def to_json(record: Record) -> dict[str, Any]:
    """The record as a MARC-in-JSON object, ready for `json.dumps`."""
    fields: list[dict[str, Any]] = []
    for tag, value in zip(record.tags, record.values, strict=True):
        if is_control_field(tag, value):
            fields.append({tag: value})
        else:
            parts = [{code: text} for code, text in subfields(value)]
            fields.append({tag: {"ind1": value[:1], "ind2": value[1:2], "subfields": parts}})
    return {"leader": record.leader, "fields": fields}


def from_json(data: object) -> Result:
    """The record in a parsed MARC-in-JSON object, or an Unreadable that says what is wrong."""
    if not isinstance(data, dict):
        return damaged("json-shape")
    fields = data.get("fields")
    if not isinstance(fields, list) or (fields and not any(map(_has_one_item, fields))):
        return unknown_layout("json")
    notices: list[Notice] = []
    tags, values = [], []
    try:
        leader = _text(data.get("leader"))
        for field in fields:
            tag, content = _only_item(field)
            tags.append(repair_tag(tag, notices))
            values.append(_field_value(content, notices))
    except _WrongShape:
        # Where no data field has the usual shape, it is another dialect.
        return damaged("json-shape") if any(map(_is_usual, fields)) else unknown_layout("json")
    leader, *values = decode_escaped([leader or "", *values], "", notices)
    return finish_record(leader, tags, values, notices)


def from_plain_json(data: dict[str, Any]) -> Result | None:
    """The direct way, for a record with nothing to repair in its shape. Else None."""
    tags, values = [], []
    try:
        for field in data["fields"]:
            [tag] = field
            content = field[tag]
            tags.append(tag)
            if type(content) is dict:
                value = _PAIRS[content["ind1"]][content["ind2"]]
                for subfield in content["subfields"] or [None]:
                    [code] = subfield
                    value += _DELIMITED[code] + subfield[code]
                values.append(value)
            else:
                values.append(content)
        if {*map(len, tags)} != {3}:
            return None
        notices: list[Notice] = []
        leader, *values = decode_escaped([data["leader"], *values], "", notices)
    except (KeyError, TypeError, ValueError):
        return None
    return finish_record(leader, tags, values, notices)


def _field_value(content: object, notices: list[Notice]) -> str:
    if not isinstance(content, dict):
        return _text(content) or ""
    parts = [indicator_pair(_text(content.get("ind1")), _text(content.get("ind2")), notices)]
    listed = content.get("subfields", [] if content.keys() <= {"ind1", "ind2"} else None)
    if not isinstance(listed, list):
        raise _WrongShape
    for subfield in listed:
        code, text = _only_item(subfield)
        parts.append(repair_code(code, notices) + (_text(text) or ""))
    return DELIMITER.join(parts)


def _is_usual(field: Any) -> bool:
    content = _only_item(field)[1] if _has_one_item(field) else None
    listed = content.get("subfields") if isinstance(content, dict) else None
    return isinstance(listed, list) and any(map(_has_one_item, listed))


def _has_one_item(data: object) -> bool:
    return isinstance(data, dict) and len(data) == 1


def _only_item(data: Any) -> tuple[str, object]:
    if not _has_one_item(data):
        raise _WrongShape
    [(key, value)] = data.items()
    return str(key), value


def _text(value: object) -> str | None:
    """Converters from tables write indicators, years and identifiers as numbers."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _WrongShape
    if not abs(value) < 2**53 or value != int(value):
        raise _WrongShape
    return str(int(value))
