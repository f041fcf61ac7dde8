"""How `fix` writes a record: from its own bytes where the form stays the same, or else anew."""

import json
import re
from collections.abc import Callable, Iterator
from io import BytesIO
from typing import BinaryIO, NamedTuple

from ..corrections import Correction, corrected_bytes, corrected_mrk
from ..marc import (
    Batch,
    InputError,
    Record,
    Sourced,
    Unreadable,
    file_ends,
    read,
    to_iso2709,
    to_json,
    to_mrk,
    to_xml,
)
from ..marc.limits import CHUNK_SIZE, MAX_RECORD_SIZE
from ..marc.messages import error
from .output_files import Frame

MRK_START = re.compile(rb"(?:\xef\xbb\xbf)?\s*=LDR  [^\r\n]*\r?\n=")
_NEXT_MRK = re.compile(rb"(?<=\n)(?==LDR  )")


class Form(NamedTuple):
    write: Callable[[Record], bytes]
    """Raises Unwritable."""
    frame: Frame = Frame()
    copies: str = ""
    """The form of input whose bytes go into it as they are."""
    correct: Callable[[bytes, Record, list[Correction]], bytes | None] = corrected_bytes


def _mrk(record: Record) -> bytes:
    return f"{to_mrk(_in_unicode(record))}\n".encode()


def _xml(record: Record) -> bytes:
    return to_xml(_in_unicode(record)).encode()


def _json(record: Record) -> bytes:
    return json.dumps(to_json(_in_unicode(record)), ensure_ascii=False).encode()


def _in_unicode(record: Record) -> Record:
    return record._replace(leader=f"{record.leader[:9]}a{record.leader[10:]}")


FORMS = {
    ".mrc": Form(to_iso2709, copies="iso2709"),
    ".mrk": Form(_mrk, copies="mrk", correct=corrected_mrk),
    ".xml": Form(_xml, Frame(*file_ends("xml"))),
    ".json": Form(_json, Frame(b"[\n", b"\n]\n", b",\n")),
    ".jsonl": Form(_json, Frame(b"", b"\n", b"\n")),
}


def mrk_batches(stream: BinaryIO) -> Iterator[Batch]:
    """Batches of MarcEdit text that, unlike the readers', give each record's bytes."""
    held = b""
    while chunk := stream.read(CHUNK_SIZE):
        held += chunk
        cut = held.rfind(b"\n=LDR  ") + 1
        if cut > held.find(b"="):
            yield Batch(_mrk_records, held[:cut])
            held = held[cut:]
        if len(held) > MAX_RECORD_SIZE:
            raise error("record-too-large")
    yield Batch(_mrk_records, held)


def _mrk_records(data: bytes) -> Iterator[Sourced]:
    pieces = _NEXT_MRK.split(data)
    if b"=" not in pieces[0]:
        pieces[:2] = [b"".join(pieces[:2])]
    for piece in pieces:
        try:
            results = [*read(BytesIO(piece))]
        except InputError as refused:
            results = [Unreadable(refused.code, refused.message)]
        # A record without a leader is copied along with the one before it.
        for number, result in enumerate(results):
            yield Sourced(result, "mrk", b"" if number else piece)
