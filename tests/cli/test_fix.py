"""`marc-profiles fix`, and the whole way from a vendor's file to loadable records."""

import csv
import io
import json

import pytest

from cli.vendor_file import INPUTS, MIXED, MRK, contents, iso2709, joined, without
from marc_profiles.marc import read
from support import run_command


def fix(source, out, *options):
    return run_command("fix", source, "--out", out, *options)


def verdicts(file):
    lines = run_command("check", "--output", "jsonl", file).stdout.splitlines()
    return [json.loads(line)["verdict"] for line in lines]


def test_a_mixed_file_goes_through_check_fix_split_and_report(tmp_path):
    vendor, fixed, again = (tmp_path / f"{name}.mrc" for name in ("vendor", "fixed", "again"))
    vendor.write_bytes(joined())
    assert verdicts(vendor) == ["passes", "fails", "passes", "unreadable", "fails", "out-of-scope"]

    done = fix(vendor, fixed)
    assert (done.returncode, done.stderr.split(": ")[1]) == (2, "record 4")
    assert [line.strip() for line in done.stdout.splitlines() if line.startswith("    ")] == [
        r"+ =337  \\$aunmediated$bn$2rdamedia",
        r"+ =338  \\$avolume$bnc$2rdacarrier",
    ]
    assert done.stdout.endswith("6 records: 1 corrected (2 changes), 4 unchanged, 1 unreadable.\n")
    mended = iso2709(MRK, "mendable")
    assert fixed.read_bytes() == joined().replace(MIXED["mendable"], mended)
    assert vendor.read_bytes() == joined()
    assert fix(fixed, again, "--jobs", "2").stdout == "6 records: 5 unchanged, 1 unreadable.\n"
    assert again.read_bytes() == fixed.read_bytes()

    report = run_command("check", "--split", tmp_path / "out", "--output", "html", fixed).stdout
    assert contents(tmp_path / "out") == {
        "passes.mrc": MIXED["sound"] + mended + MIXED["marc-8"],
        "fails.mrc": MIXED["german"],
        "out-of-scope.mrc": MIXED["kit"],
        "unreadable.mrc": MIXED["damaged"],
    }
    for count in ("3</b> with no fail", "1</b> with fail", "1</b> out of scope", "1</b> unread"):
        assert count in report
    assert ">german<" in report and ">kit<" in report and ">mendable<" not in report


@pytest.mark.parametrize(
    "name", ["marcedit-crlf.mrk", "marcedit-mnemonics.mrk", "marcedit-windows1252.mrk"]
)
def test_marcedit_text_keeps_every_other_byte(tmp_path, name):
    sound = (INPUTS / name).read_bytes()
    lines = [line for line in sound.splitlines(True) if not line.startswith(b"=337")]
    flawed = b"".join(lines).replace(b"$beng$erda", b"$erda$beng")
    assert b"$erda$beng" in flawed
    (tmp_path / "in.mrk").write_bytes(flawed + b"\n\n" + sound)
    assert fix(tmp_path / "in.mrk", tmp_path / "out.mrk").returncode == 0
    assert (tmp_path / "out.mrk").read_bytes() == sound + b"\n\n" + sound


@pytest.mark.parametrize("suffix", [".mrc", ".mrk", ".xml", ".json", ".jsonl"])
def test_the_ending_gives_the_form_and_what_it_cannot_hold_is_kept_beside_it(tmp_path, suffix):
    text = (INPUTS / "marcxml-damaged-middle.xml").read_text("utf-8")
    (tmp_path / "in").write_text(text.replace(">rdamedia<", "><"), "utf-8")
    out = tmp_path / f"out{suffix}"
    done = fix(tmp_path / "in", out)
    [sound] = read(INPUTS / "reference.mrc")
    assert [record.values[1:] for record in read(out)] == [sound.values[1:]] * 2
    assert out.read_bytes()[:1] in {".mrc": b"0", ".mrk": b"=", ".xml": b"<"}.get(suffix, b"[{")
    assert done.returncode == 2 and f"{out}.rest.txt" in done.stderr
    assert b"<leader>" in (tmp_path / f"{out.name}.rest.txt").read_bytes()


def test_changes_can_be_listed_as_csv_and_rules_or_corrections_set_aside(tmp_path):
    text = without("336", without("337")).replace("$bnc", "")
    options = ("--output", "csv", "--ignore", "bsr-2020/media-type,corrections/carrier-type-parts")
    done = run_command("fix", "-", "--out", tmp_path / "out.mrc", *options, stdin=text)
    [row] = csv.DictReader(io.StringIO(done.stdout[1:]))
    assert (row["position"], row["correction"]) == ("1", "corrections/content-type")
    assert (row["before"], row["after"]) == ("", r"336  \\$atext$btxt$2rdacontent")
    assert "bsr-2020/media-type" in done.stderr


@pytest.mark.parametrize("suffix", [".mrk", ".xml", ".json"])
def test_several_jobs_fix_and_split_each_form_alike(tmp_path, suffix):
    (tmp_path / "in.mrc").write_bytes(joined("sound", "german", "mendable") * 90)
    fixed = tmp_path / f"fixed{suffix}"
    assert "90 corrected" in fix(tmp_path / "in.mrc", fixed, "--jobs", "2").stdout
    run_command("check", "--jobs", "2", "--split", tmp_path / "out", fixed)
    assert contents(tmp_path / "out") == {
        "passes.mrc": (MIXED["sound"] + iso2709(MRK, "mendable")) * 90,
        "fails.mrc": MIXED["german"] * 90,
    }


def test_check_can_say_what_fix_would_do():
    text = run_command("check", "--with-corrections", "-", stdin=without("338")).stdout
    assert 'fix: Add the carrier type "volume"' in text
