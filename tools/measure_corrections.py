"""Takes 336, 337 and 338 out of real records, and counts how many the corrections put back.

Usage: python tools/measure_corrections.py [--list] FILE...
"""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from marc_profiles import Checker
from marc_profiles.corrections import Corrector
from marc_profiles.marc import Record, read, subfields

TAGS = ("336", "337", "338")
OUTCOMES = ("same", "different", "none")


def outcomes(records: Iterable[Record]) -> Iterator[tuple[str, bool, str, str]]:
    """For each 33X tag of each record: the tag, whether it is single, the outcome, and details."""
    typed = [record for record in records if set(TAGS) & set(record.tags)]
    results, corrections = Checker().check_all(typed), Corrector().correct_all(map(_bare, typed))
    for record, result, (corrected, _) in zip(typed, results, corrections, strict=True):
        for tag in TAGS:
            had, got = _types(record, tag), _types(corrected, tag)
            if had:
                same = got and any(one <= got[0] or got[0] <= one for one in had)
                outcome = "same" if same else "different" if got else "none"
                outcome = outcome if result.profile else "unchecked"
                extent = [v for t, v in zip(record.tags, record.values, strict=True) if t == "300"]
                details = f"{result.id}: had {had}, got {got}; 300 {extent}".replace("\\x1f", "$")
                yield tag, len(had) == 1, outcome, details


def _bare(record: Record) -> Record:
    kept = [pair for pair in zip(record.tags, record.values, strict=True) if pair[0] not in TAGS]
    return record._replace(tags=[tag for tag, _ in kept], values=[value for _, value in kept])


def _types(record: Record, tag: str) -> list[set[str]]:
    """The term and the code of each field."""
    return [
        {text.lower().strip(" .") for code, text in subfields(value) if code in "ab"}
        for other, value in zip(record.tags, record.values, strict=True)
        if other == tag
    ]


def main(arguments: list[str]) -> None:
    files = [Path(name) for name in arguments if name != "--list"]
    records = (one for file in files for one in read(file) if isinstance(one, Record))
    counts: Counter[tuple[str, bool, str]] = Counter()
    for tag, single, outcome, details in outcomes(records):
        counts[tag, single, outcome] += 1
        if "--list" in arguments and outcome != "same":
            print(outcome, tag, details)
    print("| Field | Records | Came back | Came back differently | Left alone | Out of scope |")
    print("|---|--:|--:|--:|--:|--:|")
    for single in (True, False):
        for tag in TAGS:
            row = [counts[tag, single, outcome] for outcome in OUTCOMES]
            if total := sum(row):
                shares = " | ".join(f"{count:,} ({count / total:.1%})" for count in row)
                name = f"{'One' if single else 'Several'} {tag}"
                print(f"| {name} | {total:,} | {shares} | {counts[tag, single, 'unchecked']} |")


if __name__ == "__main__":
    main(sys.argv[1:])
