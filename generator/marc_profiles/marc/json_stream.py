"""MARC-in-JSON as one object, an array, lines, or inside a wrapper object.

The text is cut where a record starts, which cannot be inside a JSON string. So an array streams,
and a record with a lost bracket or quotation mark does not take its neighbours with it.
"""

import json
import re
from collections.abc import Iterator
from itertools import accumulate

from .limits import MAX_DEPTH, MAX_RECORD_SIZE
from .marc_json import from_json
from .messages import damaged, error, not_marc, refusal, unreadable
from .record import Result, Sourced, from_text

_GAP = r"[ \t\r\n]{0,100}"
_SMALL_VALUE = r'(?:"[^"]{0,200}"|[-+.0-9a-z]{1,30}|\{[^{}]{0,200}\})'
_OTHER_MEMBER = rf'"[^"]{{1,40}}"{_GAP}:{_GAP}{_SMALL_VALUE}{_GAP},{_GAP}'
_RECORD_START = re.compile(
    rf'\{{{_GAP}(?:{_OTHER_MEMBER}){{0,8}}?"(?:leader"{_GAP}:|fields"{_GAP}:{_GAP}\[{_GAP}\{{)'
)
_LONGEST_START = 8192
_RECORD_PART = re.compile(r'"(?:leader|subfields)"')
_OBJECT_PART = re.compile(r'[{}"]')
_NOT_BRACKETS = re.compile(r'(?s)(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.?)*+"?)++')
_STEPS = {"[": 1, "{": 1, "]": -1, "}": -1}


def _refuse_constant(name: str) -> None:
    raise ValueError(name)


_DECODER = json.JSONDecoder(parse_constant=_refuse_constant)


def read_json(texts: Iterator[str]) -> Iterator[Sourced]:
    pieces = _pieces(texts)
    opening, is_last = next(pieces)
    _depths(opening)
    starts_damaged = bool(_RECORD_PART.search(opening))
    if starts_damaged:
        yield _sourced(damaged("json"), opening)
    elif is_last:
        raise not_marc("json") if opening.strip(" \t\r\n[]") else refusal("empty")
    wrapped = "{" in opening and not starts_damaged
    closer = "" if starts_damaged else {"[": "]", "{": "}"}.get(opening.lstrip(" \t\r\n")[:1], "")
    for piece, is_last in pieces:
        depths = _depths(piece)
        try:
            data, end = _DECODER.raw_decode(piece)
        except ValueError:
            cut_short = is_last and 0 not in depths
            yield _sourced(unreadable("truncated") if cut_short else damaged("json"), piece)
            continue
        yield _sourced(from_json(data), piece[:end])
        rest = piece[end:]
        if is_last and (closer not in rest or rest.count("{") > rest.count("}")):
            yield _sourced(unreadable("truncated"), rest)
        elif (_RECORD_PART if wrapped else _OBJECT_PART).search(rest):
            yield _sourced(damaged("json-shape"), rest)


def _sourced(result: Result, text: str) -> Sourced:
    return from_text(result, "json", [text])


def _pieces(texts: Iterator[str]) -> Iterator[tuple[str, bool]]:
    """What precedes the first record, then each record with what follows it; True for the last."""
    held: list[str] = []
    size = 0
    window = ""
    searched = 0
    for text in texts:
        window += text
        start = 0
        for match in _RECORD_START.finditer(window, searched):
            yield _joined([*held, window[start : match.start()]]), False
            held, size = [], 0
            start, searched = match.span()
        cut = max(start, len(window) - _LONGEST_START)
        held.append(window[start:cut])
        size += cut - start
        window, searched = window[cut:], max(0, searched - cut)
        if size > MAX_RECORD_SIZE:
            _joined(held)
    yield _joined([*held, window]), True


def _joined(parts: list[str]) -> str:
    piece = "".join(parts)
    if len(piece) > MAX_RECORD_SIZE:
        _depths(piece[:_LONGEST_START])
        raise error("record-too-large")
    return piece


def _depths(piece: str) -> list[int]:
    """The depth after each bracket. Raises InputError beyond the limit."""
    depths = [*accumulate(map(_STEPS.__getitem__, _NOT_BRACKETS.sub("", piece)))]
    if max(depths, default=0) > MAX_DEPTH:
        raise error("too-deep")
    return depths
