"""Refusals, the limits, and reading as a stream."""

import gzip
import io
import itertools

import pytest

from marc_profiles.marc import InputError, open_input, read
from marc_profiles.marc.limits import CHUNK_SIZE
from readers.reading import FIELDS, LEADER, fields, read_in_both, sample

MEGABYTE = 1024 * 1024
WHOLE = sample("marcxml-no-namespace.xml")
# What opens each form, and one record with its separator.
FORMS = {
    "iso2709": (b"", sample("reference.mrc")),
    "iso2709 without terminators": (b"", sample("reference.mrc")[:-1]),
    "xml": (b"<records>", WHOLE[WHOLE.index(b"<record") : WHOLE.index(b"</record>") + 9]),
    "json": (b"[", sample("mij-single.json") + b","),
    "text": (b"", sample("marcedit.mrk").replace(b"\n", b"\r\n")),
}
REFUSALS = {
    "blank": (b"\xef\xbb\xbf \r\n", "empty", "no records"),
    "empty gzip": (gzip.compress(b""), "empty", "no records"),
    "empty array": (b"[]", "empty", "no records"),
    "empty collection": (b"<collection/>", "empty", "no records"),
    "pdf": (b"%PDF-1.7\n", "not-marc", "PDF"),
    "xlsx": (b"PK\x03\x04\x14\0", "not-marc", "spreadsheet"),
    "xls": (b"\xd0\xcf\x11\xe0\xa1\xb1", "not-marc", "spreadsheet"),
    "numbered rows": (b"id\ttitle\n100\tBees\n245\tWasps\n", "not-marc", "spreadsheet"),
    "screenshot": (b"\x89PNG\r\n", "not-marc", "image"),
    "web page": (b"<!DOCTYPE html><html><br><br>", "not-marc", "web page"),
    "mods": (b"<mods><titleInfo/></mods>", "not-marc", "XML of another kind"),
    "other json": (b'{"title": "Bees"}', "not-marc", "JSON of another kind"),
    "prose": (b"100 ways to keep bees\n245 of them die.", "not-marc", "text without"),
    "binary": (bytes(range(1, 28)) * 9, "not-marc", "binary"),
}


def test_a_refusal_is_one_line_with_the_cause_and_what_is_accepted():
    outcomes = read_in_both({name: case[0] for name, case in REFUSALS.items()})
    for name, (_, code, cause) in REFUSALS.items():
        message = str(outcomes[name].error)
        assert outcomes[name].codes == [f"error:{code}"], name
        assert cause in message and "MARCXML" in message and "\n" not in message, name


@pytest.mark.parametrize(("name", "code"), [("", "folder"), ("absent.mrc", "missing-file")])
def test_what_cannot_be_opened(name, code, tmp_path):
    with pytest.raises(InputError, match="Accepted") as refused:
        open_input(tmp_path / name)
    assert refused.value.code == code


def test_a_record_over_16_mb_is_refused_after_those_before_it():
    starts = {
        "iso2709": FORMS["iso2709"][1][:300],
        "xml": b"<record><leader>",
        "json": b'{"leader": "',
        "text": f"=LDR  {LEADER}\n=500  \\\\$a".encode(),
    }
    filler = b"x" * (16 * MEGABYTE + 1)
    inputs = {
        form: gzip.compress(b"".join(FORMS[form]) + start + filler, 1)
        for form, start in starts.items()
    }
    for form, outcome in read_in_both(inputs).items():
        assert outcome.codes == ["record", "error:record-too-large"], form


def test_depth_and_entities():
    xml, record = FORMS["xml"][1], sample("mij-single.json").rstrip()
    outcomes = read_in_both(
        {
            "xml 64": b"<a>" * 61 + xml,
            "xml 65": gzip.compress(b"<a>" * 62 + xml),
            "json 64": record[:-1] + b', "x": ' + b"[" * 63 + b"]" * 63 + b"}",
            "json 65": record[:-1] + b', "x": ' + b"[" * 64 + b"]" * 64 + b"}",
            "brackets": gzip.compress(b"[" * MEGABYTE),
            "entities": gzip.compress(b'<!DOCTYPE record [<!ENTITY a "b">]>' + xml),
        }
    )
    assert {name: outcome.codes for name, outcome in outcomes.items()} == {
        "xml 64": ["record"],
        "xml 65": ["error:too-deep"],
        "json 64": ["record"],
        "json 65": ["error:too-deep"],
        "brackets": ["error:too-deep"],
        "entities": ["error:xml-entities"],
    }


class Endless:
    """A pipe that cannot seek, gives few bytes at a time, and never ends."""

    def __init__(self, opening, record):
        self.parts = itertools.chain([opening + record], itertools.repeat(record))
        self.part = io.BytesIO()
        self.given = 0

    def read(self, size):
        data = self.part.read(size)
        if not data:
            self.part = io.BytesIO(next(self.parts))
            data = self.part.read(size)
        self.given += len(data)
        assert self.given < 4 * MEGABYTE, "the reader is holding its input"
        return data


@pytest.mark.parametrize("form", FORMS)
def test_records_come_while_the_input_goes_on(form):
    records = itertools.islice(read(Endless(*FORMS[form])), 400)
    assert [fields(record) for record in records] == [FIELDS] * 400


def test_a_chunk_may_end_anywhere():
    inputs = {}
    for form in ("iso2709", "xml", "json", "text"):
        opening, record = FORMS[form]
        accent = record.find("é".encode())
        for place in (3, 14, accent + 1, record.find(b"\r\n") + 1, len(record) - 1):
            padding = b"\n" * (CHUNK_SIZE - len(opening + record) - place)
            closing = b"]" if form == "json" else b""
            inputs[form, place] = gzip.compress(
                opening + record + padding + record * 2 + closing, 1
            )
    for key, outcome in read_in_both(inputs).items():
        assert [fields(record) for record in outcome.results] == [FIELDS] * 3, key
