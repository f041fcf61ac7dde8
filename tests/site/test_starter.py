"""Starter records have the values that the sources fix, at the positions that MARC 21 gives."""

import pytest

from marc_profiles.marc import read_text, to_pymarc


@pytest.fixture
def starter(files):
    def read(profile, material, view=""):
        path = f"profiles/{profile}/{material}/starter-{material}{view}.mrk"
        (record,) = read_text(files[path].decode())
        return to_pymarc(record)

    return read


def test_streaming_video(starter):
    record = starter("bsr-2020", "moving-image", "-online")
    assert (record.leader[6:8], record.leader[17:19]) == ("gm", " i")
    assert sorted(field.data[:2] for field in record.get_fields("007")) == ["cr", "v|"]
    assert (record["008"].data[23], record["008"].data[29]) == (" ", "o")
    assert record["338"]["a"] == "online resource"
    assert "588" in record


def test_a_printed_book_gets_nothing_that_only_some_books_have(starter):
    record = starter("bsr-2020", "textual")
    assert record.leader[6:9] == "am "
    assert "007" not in record
    assert record["008"].data[23] == "|"


def test_rare_conventions_follow_the_language_of_cataloging(files):
    text = files["profiles/csr-2016/rare-serial/starter-rare-serial.mrk"].decode()
    assert "$beng$erda$edcrms" in text
    assert text.count("=040") == 1


def test_ohiolink_has_its_006(starter):
    record = starter("ohiolink-databases-2017", "database", "-online")
    assert (record["006"].data[0], record["006"].data[6], record.leader[7]) == ("m", "o", "i")


def test_every_starter_has_fixed_fields_of_the_right_length(files):
    starters = [text.decode() for name, text in files.items() if "/starter-" in name]
    assert len(starters) >= 17
    for text in starters:
        lengths = {line[1:4]: len(line[6:]) for line in text.splitlines()}
        assert (lengths["LDR"], lengths["008"], lengths.get("006", 18)) == (24, 40, 18)
