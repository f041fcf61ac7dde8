"""Each text layout still reads after what editors, mail and web pages do to text."""

import re
import unicodedata

import pytest

from readers.reading import INPUTS, fields, read_in_both

TEXTS = {
    path.name: path.read_bytes().decode().replace("\r\n", "\n")
    for path in sorted(INPUTS.iterdir())
    if path.suffix in (".txt", ".seq") or path.name == "marcedit.mrk"
}


def each_line(change):
    return lambda text: "\n".join(line and change(line) for line in text.split("\n"))


def lower_case_labels(text):
    return re.sub(
        r"(?m)^=?(LDR|LEADER)|\b[A-Za-z]{4,5}:(?= |$)(?<!cover:)", lambda m: m[0].lower(), text
    )


SAME_RECORDS = {
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "CR CR LF": lambda text: text.replace("\n", "\r\r\n"),
    "double spacing": lambda text: text.replace("\n", "\n\n"),
    "no last line end": lambda text: text.rstrip("\n"),
    "blank lines around": lambda text: f"\n \n\t\n{text}\n  \n",
    "trailing spaces": each_line(lambda line: line + "  "),
    "trailing tab": each_line(lambda line: line + "\t"),
    "trailing spaces trimmed": each_line(str.rstrip),
    "indented": each_line(lambda line: "    " + line),
    "indented but for the first line": lambda text: text.replace("\n", "\n    "),
    "indented by a tab": each_line(lambda line: "\t" + line),
    "tab after the tag": lambda text: re.sub(
        r"(?m)^(=?\d{3}|=?LDR|LEADER) (?=.*[^ ])", "\\1\t", text
    ),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "lower-case labels": lower_case_labels,
    "a heading and a footer": lambda text: f"Staff view\n\n{text}\n\nBack to results\n",
    "in a code fence": lambda text: f"```\n{text.rstrip()}\n```\n",
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16LE": lambda text: ("\ufeff" + text).encode("utf-16-le"),
    "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "Windows-1252": lambda text: unicodedata.normalize("NFC", text).encode("cp1252", "replace"),
}
REPEATED = {
    "with a blank line": lambda text: "\n".join([text] * 3),
    "without a blank line": lambda text: (text.rstrip("\n") + "\n") * 3,
    "files joined with their marks": lambda text: ("\ufeff" + text) * 3,
}


def contents(outcome):
    assert set(outcome.codes) == {"record"}
    return [(record.leader, fields(record), record.losses) for record in outcome.results]


@pytest.fixture(scope="module")
def outcomes():
    changes = {"": str} | SAME_RECORDS | REPEATED
    inputs = {(name, how): changes[how](text) for name, text in TEXTS.items() for how in changes}
    return read_in_both(inputs)


@pytest.mark.parametrize("how", SAME_RECORDS)
def test_the_records_are_the_same(how, outcomes):
    for name in TEXTS:
        assert contents(outcomes[name, how]) == contents(outcomes[name, ""]), name


@pytest.mark.parametrize("how", REPEATED)
def test_several_records_in_one_paste(how, outcomes):
    for name in TEXTS:
        assert contents(outcomes[name, how]) == contents(outcomes[name, ""]) * 3, name


def test_data_fields_survive_collapsed_blanks(outcomes):
    collapsed = read_in_both({name: re.sub("[ \t]+", " ", text) for name, text in TEXTS.items()})
    for name, outcome in collapsed.items():
        for record, whole in zip(outcome.results, outcomes[name, ""].results, strict=True):
            assert [field for field in fields(record) if "010" <= field < "999"] == [
                field for field in fields(whole) if "010" <= field < "999"
            ], name
            assert record.leader[5:] == whole.leader[5:], name
