"""A layout is read rightly or refused with a way out. It is never misread, or called damaged."""

import json
import re

from marc_profiles.marc import subfields
from readers.reading import FIELDS, LEADER, fields, read_in_both, read_in_python, sample

ISO, XML = sample("reference.mrc"), sample("marcxml.xml").decode()
RECORD = read_in_python(ISO).record

# How a line starts, given the tag, both indicators, each of them, and the line's number.
USUAL_STARTS = ["{0} {1} ", "{0}{1}"]
ODD_STARTS = [
    *["{0}: {1} ", "{0}:{1}: ", "{0} [{1}] ", "{0} ({1}) ", "[{0}] {1} ", "<{0}> {1} "],
    *["{0} - {1} - ", "{0},{1},", "{0}|{1}|", "{0}.{1} ", "{0}_{1} ", "{0} {2}/{3} ", "{0} "],
    *["{0} ind1={2} ind2={3} ", "- {0} {1} ", "{4}. {0} {1} ", "{4:03} {0} {1} ", "{1} {0} "],
    *["**{0}** {1} ", "Tag {0} {1} ", "{0} {1} Field name: ", '"{0}","{2}","{3}","'],
]
# How a subfield is written, given its code and text.
USUAL_SUBFIELDS = ["${0}{1}", "ǂ{0} {1} "]
ODD_SUBFIELDS = [
    *["^{0}{1}", "\\{0}{1}", "#{0} {1} ", "@{0} {1} ", "[{0}] {1} ", "({0}) {1} ", "{0}: {1} "],
    *["{0} {1} ", "{1} ", "$ {0} {1} ", "†{0} {1} ", "\ufffd{0}{1}", "Ç\u201a{0} {1} ", "_{0}{1}"],
    *["\t{0}\t{1}", "${0}: {1} ", "${0}={1} ", "\\${0}{1}", "|{0}|{1}", "&#36;{0}{1}"],
]


def display(start, subfield, blank, shows_first_code):
    lines = [f"LDR {LEADER}"]
    for number, (tag, value) in enumerate(zip(RECORD.tags, RECORD.values, strict=True)):
        if tag < "010":
            lines.append(f"{tag} {value}")
            continue
        parts = [subfield.format(*each) for each in subfields(value)]
        if not shows_first_code:
            parts[0] = subfields(value)[0][1] + " " * subfield.endswith(" ")
        marks = value[:2].replace(" ", blank)
        lines.append((start.format(tag, marks, *marks, number) + "".join(parts)).rstrip())
    return "\n".join(lines)


def test_displays():
    layouts = [(start, subfield) for start in ODD_STARTS for subfield in USUAL_SUBFIELDS]
    layouts += [(start, subfield) for start in USUAL_STARTS for subfield in ODD_SUBFIELDS]
    choices = [(*layout, blank, first) for layout in layouts for blank in " #" for first in (0, 1)]
    for key, outcome in read_in_both({key: display(*key) for key in choices}).items():
        assert outcome.codes == ["error:unknown-layout"] or fields(outcome.record) == FIELDS, key


def in_json(field):
    pairs = zip(RECORD.tags[3:], RECORD.values[3:], strict=True)
    listed = [field(tag, value[0], value[1], subfields(value)) for tag, value in pairs]
    return json.dumps({"leader": LEADER, "fields": listed})


def with_subfields(written):
    return in_json(lambda tag, one, two, pairs: {tag: {"ind1": one, "ind2": two} | written(pairs)})


FILES = {
    "ISO 2709 with $": ISO.replace(b"\x1f", b"$"),
    "ISO 2709 of ISIS": ISO.translate(bytes.maketrans(b"\x1d\x1e\x1f", b"##^")),
    "ISO 2709 without its marks": ISO.translate(None, b"\x1d\x1e\x1f"),
    "ISO 2709 from a web page": ISO.replace(b" ", "\xa0".encode()),
    "other elements": XML.replace("datafield", "dataField"),
    "other names of codes": XML.replace("code=", "name="),
    "other names of indicators": re.sub("ind([12])", r"i\1", XML),
    "other names of tags": XML.replace("tag=", "id="),
    "fields as lists": in_json(lambda tag, one, two, pairs: [tag, one + two, *pairs[0]]),
    "fields as text": in_json(lambda tag, one, two, pairs: {tag: f"{one}{two}$a{pairs[0][1]}"}),
    "subfields as an object": with_subfields(lambda pairs: {"subfields": dict(pairs)}),
    "subfields as members": with_subfields(dict),
    "codes as values": with_subfields(
        lambda pairs: {"subfields": [{"code": code, "value": text} for code, text in pairs]}
    ),
    "the source of a mail": sample("marcedit.mrk").replace(b"=", b"=3D"),
}


def test_files():
    for name, outcome in read_in_both(FILES).items():
        assert outcome.codes == ["error:unknown-layout"], name
        assert "export the record as MARC" in outcome.error.message, name


def test_the_records_around_one_in_an_unknown_layout_are_read():
    odd = FILES["ISO 2709 with $"]
    outcome = read_in_both({"mixed": odd + ISO + odd})["mixed"]
    assert outcome.codes == ["unknown-layout", "record", "unknown-layout"]
