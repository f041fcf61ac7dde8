"""Gzip as zlib writes it, whole and damaged."""

import gzip
import io
import random
import zlib

import pytest

from readers.reading import iso2709, read_in_both, sample

ISO = sample("reference.mrc")


def named(data):
    file = io.BytesIO()
    with gzip.GzipFile("records.mrc", "wb", fileobj=file) as packed:
        packed.write(data)
    return file.getvalue()


def compressed(data, level, strategy=zlib.Z_DEFAULT_STRATEGY):
    compressor = zlib.compressobj(level, wbits=31, strategy=strategy)
    return compressor.compress(data) + compressor.flush()


def test_every_kind_of_block_over_several_chunks():
    chance = random.Random(1952)
    words = [chance.randbytes(chance.randint(1, 200)).hex().encode() for _ in range(3000)]
    notes = [b"".join(chance.choices(words, k=15)) + b"-" * run for run in range(300)]
    data = b"".join(iso2709(b"500  \x1fa" + note) for note in notes)
    inputs = {
        "stored": compressed(data, 0),
        "fixed codes": compressed(data, 6, zlib.Z_FIXED),
        "dynamic codes": compressed(data, 9),
        "members with names and padding": named(data[:5000]) + named(data[5000:]) + b"\0" * 512,
    }
    for name, (results, error, _) in read_in_both(inputs).items():
        assert [record.values[0][4:].encode() for record in results] == notes, name
        assert error is None, name


PACKED = gzip.compress(ISO * 3)
DAMAGED = {
    "cut in the header": (PACKED[:5], []),
    "cut in a record": (compressed(ISO * 3, 0)[:-400], ["record", "record", "truncated"]),
    "cut before the checksum": (PACKED[:-8], ["record"] * 3),
    "wrong checksum": (PACKED[:-8] + b"\0\0\0\0" + PACKED[-4:], ["record"] * 3),
    "text after the end": (PACKED + b"\r\n", ["record"] * 3),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_records_before_the_damage_are_read(name):
    data, codes = DAMAGED[name]
    assert read_in_both({name: data})[name].codes == [*codes, "error:damaged-gzip"]
