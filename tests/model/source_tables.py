"""Reads the tables of the five standards from their extracted texts, without the model's help."""

import re
from dataclasses import dataclass
from functools import cache

from support import SHARED

FILES = {
    "bsr-2020": "bsr-2020.txt",
    "bsr-earlier": "bsr-earlier-excerpt.txt",
    "csr-2016": "csr-2016.txt",
    "ohiolink-databases-2017": "ohiolink-databases-2017.txt",
    "bsr-aacr2-electronic": "bsr-aacr2-electronic.txt",
}
RARE = ("rare-book", "rare-cartographic", "rare-graphic", "rare-music")
# How the title above each of the BSR's non-RDA tables begins.
TABLES = {
    "Archival Materials": ("archival",),
    "Audio Recordings": ("audio",),
    "Cartographic Resources": ("cartographic",),
    "Electronic Resources": ("computer-file",),
    "Graphic Materials": ("graphic",),
    "Moving Images": ("moving-image",),
    "Notated Music": ("notated-music",),
    "Rare Materials": RARE,
    "Textual Monographs": ("textual",),
    "Supplemental Requirements": ("digital",),
}
_ADDRESS = re.compile(
    r"(?:Ldr|00[678])/\d\d(?:-\d\d)?|\b\d[\dX]{2}(?:-\d{3})?(?:\$\w)?", re.IGNORECASE
)
_SYMBOL = re.compile(r"\s*(\(T\)|\(R\)|\+|\*)")
_LEGEND = "* General instruction;"


@dataclass
class Row:
    line: int
    heading: str
    """The first cell, with its symbols."""
    note: str
    encoding: str
    rda: tuple[str, ...] = ()
    page: int = 0
    """Counted from the first page of the table of RDA elements, which is 0."""
    section: str = ""
    table: str = ""

    def __str__(self):
        return f"line {self.line} ({self.name})"

    @property
    def name(self):
        return _SYMBOL.sub("", self.heading)

    @property
    def symbols(self):
        return set(_SYMBOL.findall(self.heading))

    @property
    def marc(self):
        return addresses(self.encoding)


def addresses(cell):
    return [found.upper() if "$" not in found else found for found in _ADDRESS.findall(cell)]


def words(text):
    """The words of a text, without case, punctuation or the difference between apostrophes."""
    return re.findall(r"[^\W_]+(?:[.'/-][^\W_]+)*", text.lower().replace("’", "'"))


@cache
def text(profile):
    extracted = (SHARED / "sources" / FILES[profile]).read_text(encoding="utf-8")
    return re.sub(r"</?[a-z]+( [^<>\n]*|/)?>", " ", extracted).replace("\\$", "$")


def _lines(profile):
    """Each line's number and cells, whether the table is set with tabs or with bars."""
    for number, line in enumerate(text(profile).split("\n"), 1):
        cells = line.strip()[1:-1].split("|") if line.startswith("|") else line.split("\t")
        yield number, [" ".join(cell.split()) for cell in cells]


@cache
def rda_rows(profile):
    """The rows of the table of RDA elements, each joined up where a page break divides it."""
    rows, page, section = [], -1, ""
    for number, cells in _lines(profile):
        page += cells[0].startswith(_LEGEND)
        if len(cells) != 4 or cells[1] == "RDA NO." or cells[1].startswith("--"):
            continue
        heading, rda, note, encoding = cells
        if rda:
            rows.append(Row(number, heading, note, encoding, tuple(rda.split()), page, section))
        elif heading:
            section = heading
        elif rows[-1].section == section:
            rows[-1].note += f" {note}"
            rows[-1].encoding += f" {encoding}"
    return rows


@cache
def non_rda_rows(profile):
    """The rows of the tables of non-RDA data. The CSR's one table has no title."""
    rows, table = [], ""
    for number, cells in _lines(profile):
        if len(cells) == 1:
            table = next((title for title in TABLES if cells[0].startswith(title)), table)
        if len(cells) != 3:
            continue
        heading, note, encoding = cells
        if addresses(encoding):
            rows.append(Row(number, heading, note, encoding, table=table))
        elif not heading:
            rows[-1].note += f" {note}"
        elif heading[0].islower():
            rows[-1].heading += f" {heading}"
    return rows


def first_pages():
    """Where each part of the BSR begins, by its table of contents."""
    return {
        cells[0]: int(cells[1])
        for _, cells in _lines("bsr-2020")
        if len(cells) == 2 and cells[1].isdigit()
    }


@dataclass
class OhioRow:
    line: int
    field: str
    bsr: str
    note: str
    level: str

    def __str__(self):
        return f"line {self.line} ({self.field})"


def ohiolink_rows():
    look_alikes = str.maketrans("МО", "MO")
    rows = []
    for number, cells in _lines("ohiolink-databases-2017"):
        if len(cells) == 4 and re.match(r"\d|Leader|Display Code", cells[0]):
            level = "O" if cells[3] == "0" else cells[3].translate(look_alikes)
            rows.append(OhioRow(number, *cells[:3], level))
    return rows


def aacr2_entries():
    """The text of each entry of the AACR2 table, whose rows run over several lines, by address."""
    table = text("bsr-aacr2-electronic").split("Labels and notes")[1]
    entries, field, address = {}, "LDR", None
    for line in table.split("Implementation issues")[0].split("\n"):
        line = " ".join(line.split())
        start = re.match(r"(?:007-)?(\d\d(?:-\d\d)?) |(\d[\dX]{2})\b", line)
        if start and start[2] in ("007", "008"):
            field, address = start[2], None
        elif start or line.startswith("Title and statement"):
            # The tag 245 stands between the two rows of its entry.
            address = (start[2] or f"{field}/{start[1]}") if start else "245"
        if address:
            entries[address] = f"{entries.get(address, '')} {line}"
    return entries
