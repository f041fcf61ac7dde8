"""Reads an input of any form: the way in to the other modules."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple, Protocol

from . import iso2709
from .detect import declared_encoding, detect_form, wide_encoding
from .encoding import SURROGATES
from .limits import CHUNK_SIZE
from .record import InputError, Record, Result
from .source import Readable, Source

RECORDS_IN_BATCH = 100

# These need no decoder of their own: each record's bytes show which of them it is in.
_DETECTED_ENCODINGS = r"|utf.*|ucs.*|unicode|(?:us-)?ascii|marc-?8"
_WESTERN_ENCODINGS = r"iso-?8859-1|latin-?1|(?:windows-|cp)1252"


class Batch(Protocol):
    """Consecutive records, in a form that can be sent to another process."""

    def records(self) -> Iterable[Result]: ...


class ParsedBatch(NamedTuple):
    results: list[Result]

    def records(self) -> Iterable[Result]:
        return self.results


def read(stream: Readable) -> Iterator[Result]:
    """Yields each record of a binary stream, or an Unreadable in its place.

    Raises InputError when the input, or the rest of it, cannot be read.
    """
    for batch in read_batches(stream):
        yield from batch.records()


def read_text(text: str) -> Iterator[Result]:
    """Like `read`, for text that is already decoded, such as a paste."""
    data = SURROGATES.sub("\ufffd", text).encode()
    # The byte order mark overrules whatever encoding an XML declaration in the text names.
    return read(io.BytesIO(codecs.BOM_UTF8 + data.removeprefix(codecs.BOM_UTF8)))


def read_batches(stream: Readable) -> Iterator[Batch]:
    """Like `read`, in picklable batches. ISO 2709 is not parsed until `records()` is called."""
    source = Source(stream)
    try:
        yield from _batches(source.chunks())
    except InputError as refused:
        raise source.failure or refused from None
    if source.failure:
        raise source.failure


def _batches(chunks: Iterator[bytes]) -> Iterator[Batch]:
    head = next(chunks, b"")
    if encoding := wide_encoding(head):
        chunks = _as_utf8(chain([head], chunks), encoding)
        head = next(chunks, b"")
    declared = "" if encoding else declared_encoding(head)
    head = head.removeprefix(codecs.BOM_UTF8)
    form = detect_form(head)
    chunks = chain([head], chunks)
    if form == "iso2709":
        return iso2709.batches(chunks)
    if form == "xml":
        return _in_batches(_read_xml(chunks, declared))
    if form == "json":
        from .json_stream import read_json

        return _in_batches(read_json(_as_text(chunks)))
    from .text import read_lines

    return _in_batches(read_lines(_as_text(chunks)))


def _read_xml(chunks: Iterator[bytes], declared: str) -> Iterator[Result]:
    from .marcxml import read_xml

    western = bool(re.fullmatch(_WESTERN_ENCODINGS, declared))
    if not western and not re.fullmatch(_DETECTED_ENCODINGS, declared) and _is_known(declared):
        chunks = _as_utf8(chunks, declared)
    return read_xml(_as_text(chunks), "windows-1252" if western else "")


def _is_known(encoding: str) -> bool:
    try:
        return b"<".decode(encoding, "replace") == "<"
    except (LookupError, ValueError):
        return False


def _as_utf8(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    return (text.encode() for text in codecs.iterdecode(chunks, encoding, "replace"))


def _as_text(chunks: Iterator[bytes]) -> Iterator[str]:
    """Bytes that are not UTF-8 stay escaped until their record shows what they are."""
    return codecs.iterdecode(chunks, "utf-8", "surrogateescape")


def _in_batches(results: Iterator[Result]) -> Iterator[Batch]:
    batch: list[Result] = []
    size = 0
    try:
        for result in results:
            batch.append(result)
            size += sum(map(len, result.values)) if isinstance(result, Record) else 0
            if len(batch) == RECORDS_IN_BATCH or size > CHUNK_SIZE:
                yield ParsedBatch(batch)
                batch, size = [], 0
    except InputError:
        if batch:
            yield ParsedBatch(batch)
        raise
    if batch:
        yield ParsedBatch(batch)
