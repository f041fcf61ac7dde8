"""Reads an input of any form: the way in to the other modules."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from itertools import chain

from . import iso2709
from .batch import Batch, in_batches
from .detect import declared_encoding, detect_form, wide_encoding
from .encoding import SURROGATES
from .record import InputError, Result, Sourced
from .source import Readable, Source, open_input

Input = str | os.PathLike[str] | Readable

# These need no decoder of their own: each record's bytes show which of them it is in.
_DETECTED_ENCODINGS = r"|utf.*|ucs.*|unicode|(?:us-)?ascii|marc-?8"
_WESTERN_ENCODINGS = r"iso-?8859-1|latin-?1|(?:windows-|cp)1252"


def read(file: Input) -> Iterator[Result]:
    """Yields each record of a path or a binary stream, or an Unreadable in its place.

    Raises InputError when the input, or the rest of it, cannot be read.
    """
    for batch in read_batches(file):
        yield from batch.records()


def read_sourced(file: Input) -> Iterator[Sourced]:
    """Like `read`, with what each record was read from."""
    for batch in read_batches(file):
        yield from batch.sourced()


def read_text(text: str) -> Iterator[Result]:
    """Like `read`, for text that is already decoded, such as a paste."""
    data = SURROGATES.sub("\ufffd", text).encode()
    # The byte order mark overrules whatever encoding an XML declaration in the text names.
    return read(io.BytesIO(codecs.BOM_UTF8 + data.removeprefix(codecs.BOM_UTF8)))


def read_batches(file: Input) -> Iterator[Batch]:
    """Like `read`, in batches that another process can parse."""
    if isinstance(file, str | os.PathLike):
        with open_input(file) as stream:
            yield from read_batches(stream)
        return
    source = Source(file)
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
        return in_batches(_read_xml(chunks, declared))
    if form == "json":
        from .json_stream import read_json

        return in_batches(read_json(_as_text(chunks)))
    from .text import read_lines

    return in_batches(read_lines(_as_text(chunks)))


def _read_xml(chunks: Iterator[bytes], declared: str) -> Iterator[Sourced]:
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
