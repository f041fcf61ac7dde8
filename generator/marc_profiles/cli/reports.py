"""The forms of `check --output`.

`describe` runs in a worker, which does not know where its records stand in the file; `place` then
adds the source and position, and must be cheap.
"""

import json
from collections import Counter
from typing import Any

from ..engine.results import STATUSES, Result
from ..marc import Record, Unreadable, to_json
from ..marc.address import display
from ..safe_text import csv_cell, csv_line, printable

_CSV_COLUMNS = "source,position,id,title,profile,materials,verdict,rule,status,marc,message"
_VERDICT_WORDS = {
    "passes": "no failures found",
    "fails": "fails",
    "out-of-scope": "out of scope",
    "unreadable": "unreadable",
}
_BAR_WIDTH = 20
_encode = json.JSONEncoder(check_circular=False).encode


class Report:
    opening = ""

    def describe(self, result: Result, record: Record | Unreadable) -> Any:
        raise NotImplementedError

    def place(self, source: str, position: int, description: Any) -> str:
        raise NotImplementedError

    def closing(self, verdicts: Counter[str]) -> str:
        return ""


class JsonLines(Report):
    def __init__(self, with_record: bool) -> None:
        self._with_record = with_record

    def describe(self, result: Result, record: Record | Unreadable) -> str:
        data = result.to_json()
        if self._with_record:
            data["record"] = to_json(record) if isinstance(record, Record) else None
        return _encode(data)[1:]

    def place(self, source: str, position: int, description: str) -> str:
        return f'{{"source": {_encode(source)}, "position": {position}, {description}\n'


class Csv(Report):
    # Without the byte order mark, Excel reads UTF-8 as the local code page.
    opening = f"\ufeff{_CSV_COLUMNS}\r\n"

    def describe(self, result: Result, record: Record | Unreadable) -> list[str]:
        head = (result.id, result.title, result.profile or "", " ".join(result.materials))
        rows = [("", "notice", "", notice.message) for notice in result.notices]
        rows += [(f.rule, f.status, " ".join(f.marc), f.message) for f in result.findings]
        return [csv_line((*head, result.verdict, *row)) for row in rows or [("", "", "", "")]]

    def place(self, source: str, position: int, description: list[str]) -> str:
        return "".join(f"{csv_cell(source)},{position},{row}" for row in description)


class Text(Report):
    def describe(self, result: Result, record: Record | Unreadable) -> str:
        checked = f" ({result.profile}: {' + '.join(result.materials)})" if result.profile else ""
        lines = [
            "".join(f"  {part}" for part in (result.id, result.title) if part),
            f"  {_VERDICT_WORDS[result.verdict]}{checked}",
        ]
        lines += [f"  {'notice':11} {notice.message}" for notice in result.notices]
        for finding in sorted(result.findings, key=lambda f: STATUSES.index(f.status)):
            where = ", ".join(map(display, finding.marc))
            lines.append(f"  {finding.status:11} {finding.message}")
            lines.append(f"  {'':11} {finding.rule}{f' at {where}' if where else ''}")
        return "\n".join(map(printable, lines))

    def place(self, source: str, position: int, description: str) -> str:
        return f"{printable(source)}, record {position}{description}\n\n"

    def closing(self, verdicts: Counter[str]) -> str:
        return _totals(verdicts)


class Summary(Report):
    """Ranks the rules by how many records break them."""

    def __init__(self) -> None:
        self._records: Counter[tuple[str, str]] = Counter()

    def describe(self, result: Result, record: Record | Unreadable) -> list[tuple[str, str]]:
        return [(finding.rule, finding.status) for finding in result.findings]

    def place(self, source: str, position: int, description: list[tuple[str, str]]) -> str:
        self._records.update(description)
        return ""

    def closing(self, verdicts: Counter[str]) -> str:
        ranked = sorted(self._records.items(), key=lambda item: (-item[1], item[0]))
        if not ranked:
            return _totals(verdicts)
        lines = [f"\n{'records':>9}  {'':{_BAR_WIDTH}}  {'status':11}  rule\n"]
        for (rule, status), count in ranked:
            bar = "#" * max(1, round(_BAR_WIDTH * count / ranked[0][1]))
            lines.append(f"{count:9}  {bar:{_BAR_WIDTH}}  {status:11}  {printable(rule)}\n")
        return _totals(verdicts) + "".join(lines)


def _totals(verdicts: Counter[str]) -> str:
    if not verdicts:
        return ""
    words = _VERDICT_WORDS | {"passes": "with no failures found", "fails": "with failures"}
    counts = ", ".join(f"{verdicts[v]} {word}" for v, word in words.items() if verdicts[v])
    return f"{verdicts.total()} record{'s' if verdicts.total() > 1 else ''}: {counts}.\n"
