"""Seeded truncation and corruption: no crash, no lost neighbour, and both languages alike."""

import json
import random

import pymarc
import pytest

from marc_profiles.marc import Record, to_json, to_mrk, to_pymarc
from readers.reading import INPUTS, read_in_both, read_in_python
from support import ROOT

TROUBLE = b'\x00\x1b\x1d\x1e\x1f\n\r\t "$&<>/=[]{}|\\_#09az\xa0\xc3\xe2\xff'
# What opens a file, how a record is written, what separates two, and what closes the file.
WRITERS = {
    "iso2709": (b"", lambda record: to_pymarc(record).as_marc(), b"", b""),
    "xml": (
        b"<collection>",
        lambda each: pymarc.record_to_xml(to_pymarc(each)),
        b"\n",
        b"</collection>",
    ),
    "json": (b"[", lambda record: json.dumps(to_json(record)).encode(), b",", b"]"),
    "json lines": (b"", lambda record: json.dumps(to_json(record)).encode(), b"\n", b"\n"),
    "mrk": (b"", lambda record: to_mrk(record).encode(), b"\n\n", b""),
}


def damage(data, chance):
    at = chance.randrange(len(data))
    how = chance.choice(["cut", "remove", "overwrite", "insert", "scatter"])
    noise = bytes(chance.choices(TROUBLE, k=chance.randint(1, 6)))
    if how == "cut":
        return data[:at]
    if how == "remove":
        return data[:at] + data[at + chance.randint(1, 200) :]
    if how == "scatter":
        scattered = bytearray(data)
        for byte in noise:
            scattered[chance.randrange(len(data))] = byte
        return bytes(scattered)
    return data[:at] + noise + data[at + (len(noise) if how == "overwrite" else 0) :]


def content(result):
    return isinstance(result, Record) and (result.leader[5:9], result.tags, result.values)


@pytest.fixture(scope="module")
def records():
    paths = [INPUTS / "marcedit.mrk", *sorted((ROOT / "tests/samples").rglob("*.mrk"))]
    return [record for path in paths for record in read_in_python(path.read_bytes()).results]


def test_damaged_samples_are_read_alike():
    chance = random.Random(2709)
    # Python's zlib keeps back what it inflated in the call that met the damage; pako does not.
    paths = [path for path in sorted(INPUTS.rglob("*.*")) if path.suffix not in (".gz", ".zip")]
    inputs = {
        (path.name, turn): damage(data, chance)
        for path in paths
        if 0 < len(data := path.read_bytes()) < 10_000
        for turn in range(18)
    }
    for key, outcome in read_in_both(inputs).items():
        assert outcome.codes, key
        for record in filter(content, outcome.results):
            assert len(record.leader) == 24 and len(record.tags) == len(record.values), key
            assert json.dumps(to_json(record), ensure_ascii=False).encode(), key


@pytest.mark.parametrize("form", WRITERS)
def test_neighbours_of_a_damaged_record_are_whole(form, records):
    chance = random.Random(form)
    opening, write, separator, closing = WRITERS[form]
    trios = [chance.choices(records, k=3) for _ in range(120)]
    inputs = {
        turn: opening
        + separator.join([write(before), damage(write(middle), chance), write(after)])
        + closing
        for turn, (before, middle, after) in enumerate(trios)
    }
    for turn, (results, error, _) in read_in_both(inputs).items():
        before, _, after = trios[turn]
        assert error is None, turn
        assert content(results[0]) == content(before), turn
        assert content(results[-1]) == content(after), turn


def test_marcedit_records_stay_apart_whatever_befalls_a_leader_or_a_field(records):
    before, middle, after = (to_mrk(record).encode() for record in records[-3:])
    faults = [(b"=LDR", b"=LD/"), (b"=LDR", b"|LDR"), (b"=LDR", b"=\nDR"), (b"$a", b"$a\x1e\x1d")]
    inputs = {fault: b"\n".join([before, middle.replace(*fault, 1), after]) for fault in faults}
    for fault, (results, _, _) in read_in_both(inputs).items():
        assert len(results) == 3, fault
        assert list(map(content, results[::2])) == list(map(content, records[-3::2])), fault


@pytest.mark.parametrize("form", ["iso2709", "xml", "json", "json lines"])
def test_a_cut_file_gives_its_whole_records_and_reports_the_cut(form, records):
    chance = random.Random(form)
    opening, write, separator, _ = WRITERS[form]
    first, second = records[0], write(records[-1])
    cuts = [*range(1, 30), *chance.sample(range(30, len(second) - 2), 30)]
    outcomes = read_in_both(
        {cut: opening + write(first) + separator + second[:cut] for cut in cuts}
    )
    for cut, outcome in outcomes.items():
        assert outcome.codes == ["record", "truncated"], cut
        assert content(outcome.results[0]) == content(first), cut
