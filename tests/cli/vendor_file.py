"""A vendor's file in small, made of the one invented record."""

import io

from marc_profiles.marc import read, to_iso2709
from support import ROOT

INPUTS = ROOT / "tests" / "inputs"
MRK = (INPUTS / "marcedit.mrk").read_text("utf-8")


def without(tag, text=MRK):
    return "".join(line for line in text.splitlines(True) if not line.startswith(f"={tag}"))


def iso2709(text, number="ex0000001"):
    [record] = read(io.BytesIO(text.replace("ex0000001", number).encode()))
    return to_iso2709(record)


MIXED = {
    "sound": iso2709(MRK, "sound"),
    "mendable": iso2709(without("338", without("337")), "mendable"),
    "marc-8": (INPUTS / "marc8.mrc").read_bytes(),
    "damaged": (INPUTS / "damaged-middle.mrc").read_bytes().split(b"\x1d")[1] + b"\x1d",
    "german": iso2709(MRK.replace("$beng", "$bger"), "german"),
    "kit": iso2709(MRK.replace("nam a", "nom a").replace("nam\\a", "nom\\a"), "kit"),
}


def joined(*names):
    return b"".join(MIXED[name] for name in names or MIXED)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}
