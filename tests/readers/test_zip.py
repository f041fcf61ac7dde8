"""Zip archives as programs write them, whole and damaged, and the limits on them."""

import gzip
import io
import zipfile

import pytest

from readers.reading import FIELDS, fields, read_in_both, sample

ISO, MRK = sample("reference.mrc"), sample("marcedit.mrk")
MEGABYTE = 1024 * 1024


class Pipe(io.BytesIO):
    """A writer that cannot seek puts each file's sizes after its data, as Java and macOS do."""

    def seek(self, *_):
        raise OSError


def zipped(files, method=zipfile.ZIP_DEFLATED, out=io.BytesIO, zip64=False):
    file = out()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in files.items():
            with archive.open(name, "w", force_zip64=zip64) as member:
                member.write(data)
    return file.getvalue()


DELIVERY = {
    "order 12/": b"",
    "order 12/invoice.pdf": b"%PDF-1.7" + bytes(range(256)) * 2000,
    "order 12/new.mrc": ISO * 400,
    "order 12/readme.txt": b"Load new.mrc first.",
    "order 12/titles.xlsx": zipped({"[Content_Types].xml": b"<Types/>"}),
    "order 12/deletes.mrc": b"",
    "order 12/données.mrk": MRK,
    "order 12/more.xml.gz": gzip.compress(sample("marcxml.xml")),
    "order 12/older.zip": zipped({"a.json": sample("mij-single.json")}),
    "__MACOSX/order 12/._new.mrc": b"\0\5\x16\7" + b"\0" * 200,
}


def test_every_file_of_records_is_read_however_it_was_zipped():
    inputs = {
        (method, out, zip64): zipped(DELIVERY, method, out, zip64)
        for method in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
        for out in (io.BytesIO, Pipe)
        for zip64 in (False, True)
    }
    inputs["gzipped"] = gzip.compress(zipped(DELIVERY))
    for key, outcome in read_in_both(inputs).items():
        assert outcome.error is None, key
        assert [fields(record) for record in outcome.results] == [FIELDS] * 403, key


def nested(layers):
    return zipped({"a": nested(layers - 1)}) if layers else ISO


TWO = zipped({"a.mrc": ISO, "b.mrc": ISO * 2}, zipfile.ZIP_STORED)
SECOND = TWO.rindex(b"PK\3\4")
CASES = {
    "no records": (zipped({"a.txt": b"Dear library,"}), ["error:not-marc"]),
    "no files": (zipped({}), ["error:not-marc"]),
    "a document": (zipped({"mimetype": b"text", "a.mrc": ISO}), ["error:not-marc"]),
    "a file that should hold records": (
        zipped({"a.mrc": b"<html>Not found</html>", "b.mrc": ISO}),
        ["unreadable-file", "record"],
    ),
    "a layout that is not understood": (
        zipped({"a.txt": sample("more/koha-labelled-view.txt"), "b.mrc": ISO}),
        ["unknown-layout", "record"],
    ),
    "cut short": (
        TWO[: SECOND + 1000],
        ["record", "record", "truncated", "error:damaged-zip"],
    ),
    "wrong checksum": (TWO.replace(b"Duluth", b"Dulwth", 1), ["record", "error:damaged-zip"]),
    "a password": (
        TWO[: SECOND + 6] + b"\1" + TWO[SECOND + 7 :],
        ["record", "error:locked-zip"],
    ),
    "bzip2": (zipped({"a.mrc": ISO}, zipfile.ZIP_BZIP2), ["error:locked-zip"]),
    "three layers": (nested(3), ["record"]),
    "four layers": (nested(4), ["error:too-many-layers"]),
}


@pytest.fixture(scope="module")
def outcomes():
    return read_in_both({name: data for name, (data, _) in CASES.items()})


@pytest.mark.parametrize("name", CASES)
def test_what_cannot_be_read_is_named(name, outcomes):
    assert outcomes[name].codes == CASES[name][1]


def test_a_small_archive_that_unpacks_to_a_huge_one_is_refused():
    zeros = b"%PDF-" + bytes(10 * MEGABYTE)
    inner = zipped({"a.pdf": zeros}, out=Pipe)
    inputs = {
        "one record": zipped({"a.mrc": ISO, "b.mrc": ISO[:300] + b"x" * 17 * MEGABYTE}),
        "in all": zipped({"a.mrc": ISO} | {f"{number}.zip": inner for number in range(11)}),
    }
    assert max(map(len, inputs.values())) < 50_000
    assert {name: outcome.codes for name, outcome in read_in_both(inputs).items()} == {
        "one record": ["record", "error:record-too-large"],
        "in all": ["record", "error:unpacks-too-large"],
    }
