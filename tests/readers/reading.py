"""Runs both readers on the same bytes, and insists that they agree."""

import base64
import io
import unicodedata
from pathlib import Path
from typing import NamedTuple

from marc_profiles.marc import InputError, Record, keep, read_sourced
from support import ROOT, run_node

INPUTS = ROOT / "tests/inputs"
HERE = Path(__file__).parent


class Outcome(NamedTuple):
    results: list
    error: InputError | None
    sourced: list

    @property
    def kept(self):
        return [keep(each) for each in self.sourced]

    @property
    def record(self):
        """The one record of an input that should have nothing else."""
        [record] = self.results
        assert isinstance(record, Record) and self.error is None, self
        return record

    @property
    def codes(self):
        """For each result "record" or why it is unreadable, then the error if there is one."""
        codes = ["record" if isinstance(each, Record) else each.code for each in self.results]
        return codes + ([f"error:{self.error.code}"] if self.error else [])


def read_in_python(data):
    found, error = [], None
    try:
        for each in read_sourced(io.BytesIO(data)):
            found.append(each)
    except InputError as refused:
        error = refused
    return Outcome([each.result for each in found], error, found)


def read_in_both(inputs, keeping=False):
    """The outcome for each value of a dict of bytes or text. One Node.js process reads them all."""
    inputs = {key: data.encode() if isinstance(data, str) else data for key, data in inputs.items()}
    lines = "".join(base64.b64encode(data).decode() + "\n" for data in inputs.values())
    in_javascript = run_node(HERE / "read.js", *["keep"] * keeping, stdin=lines)
    outcomes = {key: read_in_python(data) for key, data in inputs.items()}
    for (key, outcome), theirs in zip(outcomes.items(), in_javascript, strict=True):
        error, kept = outcome.error, outcome.kept if keeping else []
        ours = {
            "results": [as_in_javascript(result) for result in outcome.results],
            "kept": [[suffix, data.decode("latin-1"), cause] for suffix, data, cause in kept],
            "error": error and {"code": error.code, "message": error.message},
        }
        if ours != theirs:
            raise AssertionError(f"the readers differ on {key}: {_difference(ours, theirs)}")
    return outcomes


def _difference(ours, theirs):
    if isinstance(ours, dict) and isinstance(theirs, dict) and ours.keys() == theirs.keys():
        return next(_difference(ours[key], theirs[key]) for key in ours if ours[key] != theirs[key])
    if isinstance(ours, list) and isinstance(theirs, list) and len(ours) == len(theirs):
        return next(
            _difference(*pair) for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]
        )
    return f"Python {ours!a:.600}, JavaScript {theirs!a:.600}"


def as_in_javascript(result):
    if not isinstance(result, Record):
        return {"unreadable": True, **result._asdict()}
    return result._asdict() | {
        "notices": [notice._asdict() for notice in result.notices],
        "losses": [loss._asdict() for loss in result.losses],
    }


def fields(record):
    """Each field as "245 10‡aTitle", in composed Unicode."""
    return [
        unicodedata.normalize("NFC", f"{tag} {value}").replace("\x1f", "‡")
        for tag, value in zip(record.tags, record.values, strict=True)
    ]


def notices(record):
    return [notice.code for notice in record.notices]


def losses(record):
    return [loss.address for loss in record.losses]


def sample(name):
    return (INPUTS / name).read_bytes()


def iso2709(*given, leader=b"00000nam a2200000 i 4500"):
    """A record from fields such as b"24510\\x1faTitle", with its lengths worked out."""
    directory = body = b""
    for field in given:
        directory += b"%s%04d%05d" % (field[:3], len(field) - 2, len(body))
        body += field[3:] + b"\x1e"
    base = 25 + len(directory)
    head = b"%05d%s%05d%s" % (base + len(body) + 1, leader[5:12], base, leader[17:])
    return head + directory + b"\x1e" + body + b"\x1d"


# The invented record of tests/inputs.
LEADER = "00730nam a2200217 i 4500"
FIELDS = [
    "001 ex0000001",
    "005 20240315101500.0",
    "008 240315s2024    mnu           000 0 eng c",
    "020   ‡a9781234567897‡qpaperback",
    "040   ‡aXxEXL‡beng‡erda‡cXxEXL",
    "042   ‡apcc",
    "050  4‡aSF523‡b.Q48 2024",
    "100 1 ‡aQuévandel, Ilse,‡eauthor.",
    "245 10‡aKeeping bees on cold rooftops :‡ba season-by-season handbook for northern cities /"
    "‡cIlse Quévandel.",
    "264  1‡aDuluth, Minnesota :‡bLarchgate Hollow Press,‡c2024.",
    "300   ‡axii, 184 pages ;‡c23 cm",
    "336   ‡atext‡btxt‡2rdacontent",
    "337   ‡aunmediated‡bn‡2rdamedia",
    "338   ‡avolume‡bnc‡2rdacarrier",
    "500   ‡aPrice printed on back cover: $24.95.",
    "650  0‡aBee culture.",
]
