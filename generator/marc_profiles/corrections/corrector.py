"""Offers the proved changes that a profile calls for, which it finds by trying each one."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, reduce
from operator import or_
from pathlib import Path
from typing import Any

from ..checker import Checker, StrPath
from ..engine.columns import Columns
from ..engine.predicates import Compiler
from ..engine.results import Result
from ..engine.rules import Json, RulesError, read_file
from ..marc.address import parse_address
from ..marc.record import Record
from ..rule_store import RuleStore
from .proposals import Correction, Proposer, applied

_FILE = "corrections.json"
_FAULTS = ("fail", "warning", "recommended")


class Corrector:
    """Takes the arguments of `Checker`, but for `show`. `ignore` may also name corrections."""

    def __init__(
        self, profile: str = "auto", *, ignore: str | Iterable[str] = (), **options: Any
    ) -> None:
        self.ignored = sorted(ignore.split(",") if isinstance(ignore, str) else ignore)
        written = _read_corrections(options.get("rules"))
        own = {one["id"] for one in written["corrections"]}
        rules = [name for name in self.ignored if name not in own]
        if wrong := [name for name in rules if name.startswith(f"{written['id']}/")]:
            choices = ", ".join(sorted(own))
            raise RulesError(f'There is no correction "{wrong[0]}". Choose from {choices}.')
        self.checker = Checker(profile, show="all", ignore=rules, **options)
        wanted = [one for one in written["corrections"] if one["id"] not in self.ignored]
        self._rules = written | {"corrections": wanted}

    @cached_property
    def _proposers(self) -> list[Proposer]:
        compiler = Compiler(self._rules, {})
        return [Proposer(written, compiler) for written in self._rules["corrections"]]

    def offers(self, record: Record) -> list[Correction]:
        """Each is a change to the record as it stands: after one is applied, ask again."""
        return [offer for offer, _ in self._offers(record, None)]

    def correct(self, record: Record) -> tuple[Record, list[Correction]]:
        """Applies corrections until none is left, and gives them in the order of their making."""
        made: list[Correction] = []
        result = None
        # Rules that undo each other's work must not go round for ever.
        while step := next((s for s in self._offers(record, result) if s[0] not in made), None):
            offer, result = step
            record = applied(record, offer)
            made.append(offer)
        return record, made

    def correct_all(self, records: Sequence[Record]) -> list[tuple[Record, list[Correction]]]:
        """The same as `correct` for each, and quicker where few need it."""
        batch = Columns([*records])
        due = reduce(or_, (proposer.concerns(batch) for proposer in self._proposers), 0)
        return [self.correct(r) if due >> at & 1 else (r, []) for at, r in enumerate(records)]

    def attach(self, record: Record, result: Result) -> None:
        """Gives each finding the first of the offers that mends it, as its `correction`."""
        offers = self.offers(record)
        for finding in result.findings:
            mending = (one.to_json() for one in offers if finding.rule in one.rules)
            finding.correction = next(mending, None)

    def _offers(self, record: Record, result: Result | None) -> Iterator[tuple[Correction, Result]]:
        """Each with the result of the record that it makes."""
        alone = Columns([record])
        for proposer in self._proposers:
            for proposal in proposer.proposals(alone):
                result = result or self.checker.check(record)
                # The profile may say nothing of this field, or the user may have set it aside.
                if before := _statuses(result, proposal.tag):
                    changed = self.checker.check(applied(record, proposal))
                    after = _statuses(changed, proposal.tag)
                    if changed.profile == result.profile and not _breaks(before, after):
                        mended = _mended(before, after)
                        if mended or proposer.is_unasked:
                            yield proposal._replace(rules=mended), changed

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_proposers"}


def _read_corrections(exported: StrPath | None) -> Json:
    """Exported rules that have none, such as those of version 1, get the package's."""
    file = Path(exported or "", _FILE)
    if exported is None or not file.is_file():
        return RuleStore().file(_FILE)
    return read_file(file, ("id", "corrections", "conditions", "code_lists"))


def _breaks(before: dict[str, str], after: dict[str, str]) -> bool:
    return any(status == "fail" != before.get(rule, "fail") for rule, status in after.items())


def _mended(before: dict[str, str], after: dict[str, str]) -> tuple[str, ...]:
    return tuple(
        rule
        for rule, status in before.items()
        if status != "pass" and after.get(rule) not in (status, *_FAULTS)
    )


def _statuses(result: Result, tag: str) -> dict[str, str]:
    """By rule, for the findings that concern this tag."""
    return {
        rule: finding.status
        for finding in result.findings
        if any(tag in parse_address(address).tags for address in finding.marc)
        for rule in (finding.rule, *finding.also)
    }
