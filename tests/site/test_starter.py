"""Starter records: what they hold, and that they pass once a cataloger has filled them in."""

import io
import re

import pymarc
import pytest

from marc_profiles import Checker
from marc_profiles.marc import read_text, to_pymarc
from marc_profiles.site.catalog import Catalog
from marc_profiles.starters.starter import StarterBuilder

# What a cataloger would type into each empty subfield.
TEXTS = {
    "020": {"a": "9780306406157"},
    "022": {"a": "0378-5955"},
    "024": {"a": "499999001219"},
    "028": {"a": "QP-12", "b": "Quill Press"},
    "034": {"b": "24000"},
    "040": {"a": "XxEXL", "c": "XxEXL"},
    "043": {"a": "n-us-ny"},
    "050": {"a": "QL568"},
    "052": {"a": "3804"},
    "090": {"a": "QL568"},
    "100": {"a": "Quill, Ada,", "e": "author."},
    "110": {"a": "Quill Society,", "e": "author."},
    "245": {"a": "Bees /", "c": "Ada Quill."},
    "257": {"a": "United States"},
    "260": {"a": "Albany, N.Y. :", "b": "Quill Press,", "c": "2020."},
    "264": {"a": "Albany, New York :", "b": "Quill Press,", "c": "2020."},
    "310": {"a": "Annual"},
    "344": {"a": "analog"},
    "346": {"b": "NTSC"},
    "347": {"a": "text file", "b": "PDF", "e": "all regions"},
    "348": {"a": "score"},
    "362": {"a": "No. 1 (2020)-no. 4 (2023)."},
    "502": {"b": "Ph. D.", "c": "Quill University", "d": "2020."},
    "506": {"a": "Open for research."},
    "520": {"a": "Letters about bees."},
    "524": {"a": "Ada Quill papers, Example Library."},
    "538": {"a": "System requirements: Windows 11."},
    "588": {"a": "No. 4 (2023)."},
    "650": {"a": "Bees."},
    "651": {"a": "Albany (N.Y.)"},
    "700": {"a": "Quill, Ada,", "e": "film director."},
    "710": {"a": "Quill Society,", "e": "issuing body."},
    "752": {"a": "United States", "b": "New York", "c": "Albany", "d": "Albany."},
    "852": {"a": "Example Library", "e": "Albany, New York"},
    "856": {"3": "Full text", "u": "https://example.org/bees"},
    "949": {"i": "31234000000001", "l": "main"},
    "955": {"a": "QL568"},
}
# How the phrases that a starter begins would go on.
PHRASES = {
    r"\$a; title from": "$aNo. 1 (2020); title from",
    r"(?m)([Tt]itle from)$": r"\1 caption (viewed March 3, 2025).",
    r"viewed on ;": "viewed on March 3, 2025;",
    r"(?m)Began with$": "Began with: No. 1 (2020).",
    r"(?m)\$aScale$": "$aScale 1:24,000.",
    r"(?m)\(OCoLC\)$": "(OCoLC)1234",
}
EXTENTS = {
    "archival": "2 boxes",
    "audio": "1 audio disc ;",
    "cartographic": "1 map ;",
    "graphic": "1 print ;",
    "moving-image": "1 videodisc ;",
    "music": "1 score (12 pages) ;",
    "serial": "4 volumes ;",
    "integrating": "1 volume (loose-leaf) ;",
}
POSITIONS = {"00-05": "250303", "07-10": "2020", "11-14": "2023", "15-17": "nyu", "35-37": "eng"}
LABELS = {"Time": "090", "Freq": "a", "Regl": "r", "Comp": "zz"}
LAYOUTS = {
    "a[is]": "continuing-resources",
    "[at]": "books",
    "[cij]": "music",
    "e": "maps",
    "[gk]": "visual-materials",
    "m": "computer-files",
    "p": "mixed-materials",
}


def is_starter(name):
    return "/starter-" in name and name.endswith(".mrk")


def coded(data, *layouts):
    """Every fill character replaced by a code that says little."""
    for layout in layouts:
        for key, position in layout.positions.items():
            start, end = int(key[:2]), int(key[-2:]) + 1
            if "|" in data[start:end]:
                quiet = [c for c in ("#", "##", "0", "n", "u", "z") if c in position.codes]
                value = POSITIONS.get(key) or LABELS.get(position.mnemonic)
                value = value or next(iter(quiet or position.codes), "-")
                data = data[:start] + (value * 6)[: end - start].replace("#", "\\") + data[end:]
    return data


def filled(text, material, layouts):
    extent = next((e for m, e in EXTENTS.items() if material.endswith(m)), "120 pages ;")
    if material.endswith("cartographic") and "$avolume" in text:
        extent = "1 atlas (40 pages) ;"
    size = "sheet 30 x 20 cm" if material == "rare-graphic" else "30 cm"
    layout = next(name for begun, name in LAYOUTS.items() if re.match(begun, text[12:14]))
    lines = []
    for line in text.splitlines():
        tag, data = line[1:4], line[6:]
        if tag == "001":
            data = "on0000000001"
        elif tag == "006":
            data = coded(data, layouts[tag]["computer-files"])
        elif tag == "007":
            data = coded(data, layouts[tag][data[0]])
        elif tag == "008":
            data = coded(data, layouts[tag]["all"], layouts[tag][layout])
        elif tag != "LDR":
            texts = {"a": extent, "c": size} if tag == "300" else TEXTS.get(tag, {})
            head, *subfields = data.split("$")
            data = "$".join([head, *(s if s[1:] else s + texts.get(s, "|") for s in subfields)])
        lines.append(f"={tag}  {data}")
    text = "\n".join(lines)
    for begun, whole in PHRASES.items():
        text = re.sub(begun, whole, text)
    return text


def faults_when_filled(files, standards, **options):
    """Each starter's failures and warnings. Its format is told from the record, as a user's is."""
    checkers, found = {}, {}
    for path in (name for name in files if is_starter(name)):
        _, profile, material, name = path.split("/")
        if profile not in checkers:
            checkers[profile] = Checker(profile, coding=True, practice=True, **options)
        text = filled(files[path].decode(), material, standards.marc21.layouts)
        assert "|" not in text, text
        (result,) = checkers[profile].check_text(text)
        assert (result.materials[0], result.verdict != "out-of-scope") == (material, True), path
        found[f"{profile}/{name}"] = [f"{each.rule}: {each.message}" for each in result.findings]
    return found


@pytest.fixture
def starter(files):
    def read(profile, material, view=""):
        path = f"profiles/{profile}/{material}/starter-{material}{view}.mrk"
        (record,) = read_text(files[path].decode())
        return to_pymarc(record)

    return read


def test_every_starter_passes_once_its_blanks_are_filled(files, standards):
    found = faults_when_filled(files, standards)
    assert len(found) > 100
    assert [(name, fault) for name, faults in found.items() for fault in faults] == []


def test_so_does_that_of_a_local_profile(local_files, local_keys, standards):
    found = faults_when_filled(local_files, standards, profiles=local_keys)
    assert "shelf/starter-moving-image-dvd.mrk" in found
    assert [(name, fault) for name, faults in found.items() for fault in faults] == []


def test_no_finding_calls_a_starters_empty_field_absent(files):
    checker, said = Checker(show="all"), set()
    for text in (files[name].decode() for name in files if is_starter(name)):
        (result,) = checker.check_text(text)
        present = [f for f in result.findings if f.marc and f"={f.marc[0][:3]}" in text]
        said |= {finding.message for finding in present}
    assert any("588" in message for message in said)
    assert [each for each in said if re.search(r"Add one|there is no \d", each)] == []


def test_a_local_starter_follows_the_plain_keys(local_files):
    lines = local_files["profiles/shelf/textual/starter-textual.mrk"].decode().splitlines()
    wanted = {r"=035  \\$a(OCoLC)", r"=090  \\$a", r"=949  \1$i$l", r"=981  \\$bgen"}
    assert wanted | {"=003  XxEXL", "=245  10$a$c"} <= set(lines)
    tags = [line[1:4] for line in lines]
    assert (tags.count("245"), {"099", "506", "520"} & set(tags)) == (1, set())


CONTROL_FIELDS = """
id: own
name: Own
{head}
requirements:
  - {{id: has-agency, name: Any agency, marc: "003", level: required}}
  - {{id: agency, name: Our agency, marc: "003", level: required, values: OCoLC}}
  - {{id: number, name: Our number, marc: "001", level: required, starts_with: ocn}}
"""


@pytest.mark.parametrize("head", ["extends: ohiolink-databases-2017", "materials: [textual]"])
def test_a_local_starter_has_its_control_fields_and_a_title(tmp_path, head):
    (tmp_path / "own.yaml").write_text(CONTROL_FIELDS.format(head=head))
    catalog = Catalog([tmp_path])
    column = next(each for each in catalog.columns.values() if each.profile.local)
    heads = {line.tag: line.head for line in StarterBuilder(catalog.default_coding, column).build()}
    assert (heads["001"], heads["003"], "245" in heads) == ("ocn|", "OCoLC", True)


def test_only_an_authenticated_starter_claims_pcc(files):
    for name, content in files.items():
        if is_starter(name):
            text, stamped = content.decode(), name.endswith("-authenticated.mrk")
            source = re.search(r"=008  .{39}(.)", text)[1]
            assert ("$apcc" in text, source) == ((True, "c") if stamped else (False, "d")), name


def test_streaming_video(starter):
    record = starter("bsr-2020", "moving-image", "-online")
    assert (record.leader[6:8], record.leader[17:19]) == ("gm", " i")
    assert sorted(field.data[:2] for field in record.get_fields("007")) == ["cr", "vz"]
    assert (record["008"].data[23], record["008"].data[29]) == (" ", "o")
    assert [record[tag]["b"] for tag in ("336", "337", "338")] == ["tdi", "c", "cr"]


def test_a_starter_is_online_or_on_a_disc_and_not_half_of_each(files):
    seen = set()
    for name, content in files.items():
        if is_starter(name) and (access := re.search("=007  c(.)", text := content.decode())):
            online = access[1] == "r"
            seen.add(online)
            assert bool(re.search(r"=300.*\$c", text)) != online, name
            assert ("=856" in text) == online, name
            assert "=588" in text or not online or "aacr2" in name, name
    assert seen == {True, False}


def test_a_printed_book_has_places_for_its_author_and_nothing_that_few_books_have(starter):
    record = starter("bsr-2020", "textual")
    assert record.leader[6:9] == "am "
    assert [each.code for each in record["245"].subfields] == ["a", "c"]
    assert [tag in record for tag in ("100", "006", "007", "502")] == [True, False, False, False]


@pytest.mark.parametrize(
    ("material", "thing", "physical", "carrier"),
    [
        ("moving-image", "dvd", "vd cvaiz|", "videodisc"),
        ("moving-image", "blu-ray", "vd csaiz|", "videodisc"),
        ("audio", "cd", "sd fsngnnmmned", "audio disc"),
        ("audio", "lp", "sd b|mennmplue", "audio disc"),
        ("cartographic", "atlas", "ad canzn", "volume"),
        ("textual", "microfilm", "hd |f||||b|c|", "microfilm reel"),
        ("computer-file", "video-game", "co cga", "computer disc"),
    ],
)
def test_a_thing_has_its_usual_007_and_carrier(starter, material, thing, physical, carrier):
    record = starter("bsr-2020", material, f"-{thing}")
    assert (record["007"].data, record["338"]["a"]) == (physical, carrier)


def test_rare_conventions_follow_the_language_of_cataloging(files):
    text = files["profiles/csr-2016/rare-serial/starter-rare-serial.mrk"].decode()
    assert "$beng$erda$edcrms" in text
    assert text.count("=040") == 1


def test_ohiolink_has_its_006(starter):
    record = starter("ohiolink-databases-2017", "database", "-online")
    assert (record["006"].data[0], record["006"].data[6], record.leader[7]) == ("m", "o", "i")


def test_every_released_starter_is_still_there(files):
    formats = "archival audio cartographic graphic moving-image notated-music textual"
    formats += " rare-book rare-cartographic rare-graphic rare-music"
    released = [("bsr-2020", each, ("", "-digital", "-online")) for each in formats.split()] + [
        (profile, material, ("", "-online"))
        for profile, materials in {
            "bsr-2020": ["computer-file"],
            "csr-2016": ["serial", "rare-serial", "integrating"],
            "ohiolink-databases-2017": ["database"],
            "bsr-aacr2-electronic": ["computer-file"],
        }.items()
        for material in materials
    ]
    paths = {f"profiles/{p}/{m}/starter-{m}{v}.mrk" for p, m, views in released for v in views}
    assert (len(paths), paths - files.keys()) == (45, set())


def test_every_starter_is_the_same_record_in_iso_2709_and_marcxml(files):
    def fields(record):
        return [record.leader[5:12], record.leader[17:], *map(str, record.fields)]

    for name in filter(is_starter, files):
        (text,) = map(to_pymarc, read_text(files[name].decode()))
        (binary,) = pymarc.MARCReader(files[name.replace(".mrk", ".mrc")])
        (xml,) = pymarc.parse_xml_to_array(io.BytesIO(files[name.replace(".mrk", ".xml")]))
        assert fields(binary) == fields(xml) == fields(text), name


def test_only_an_online_pcc_starter_is_provider_neutral(files):
    for name in filter(is_starter, files):
        text = files[name].decode()
        is_pcc_rda = name.split("/")[1] in ("bsr-2020", "csr-2016")
        assert ("$epn$c" in text) == (is_pcc_rda and "=007  cr" in text), name
    assert (
        b"$erda$edcrmb$epn$c" in files["profiles/bsr-2020/rare-book/starter-rare-book-online.mrk"]
    )
