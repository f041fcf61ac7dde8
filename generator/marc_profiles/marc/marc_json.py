"""One record to and from MARC-in-JSON."""

from typing import Any

from .encoding import decode_escaped
from .messages import damaged
from .record import DELIMITER, Notice, Record, Result, is_control_field, subfields
from .repair import finish_record, indicator_pair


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
    if not isinstance(data, dict) or not isinstance(data.get("fields"), list):
        return damaged("json-shape")
    notices: list[Notice] = []
    tags, values = [], []
    try:
        leader = _text(data.get("leader"))
        for field in data["fields"]:
            tag, content = _only_item(field)
            if len(tag) != 3:
                return damaged("tag")
            tags.append(tag)
            values.append(_field_value(content, notices))
    except _WrongShape:
        return damaged("json-shape")
    decoded, *values = decode_escaped([leader or "", *values], "", notices)
    return finish_record(None if leader is None else decoded, tags, values, notices)


def _field_value(content: object, notices: list[Notice]) -> str:
    if not isinstance(content, dict):
        return _text(content) or ""
    parts = [indicator_pair(_text(content.get("ind1")), _text(content.get("ind2")), notices)]
    listed = content.get("subfields", [])
    if not isinstance(listed, list):
        raise _WrongShape
    for subfield in listed:
        code, text = _only_item(subfield)
        if len(code) != 1:
            raise _WrongShape
        parts.append(code + (_text(text) or ""))
    return DELIMITER.join(parts)


def _only_item(data: object) -> tuple[str, object]:
    if not isinstance(data, dict) or len(data) != 1:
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
