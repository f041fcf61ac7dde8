"""Offers the proved changes that a profile calls for, which it finds by trying each one."""

from typing import Any

from ..checker import Checker
from ..engine.predicates import Compiler
from ..engine.results import Result
from ..engine.rules import Json
from ..engine.values import fields_of
from ..marc.address import parse_address
from ..marc.record import Record
from .proposals import Correction, Proposer, applied

_FAULTS = ("fail", "warning", "recommended")


class Corrector:
    """Takes the arguments of `Checker`, but for `show`. `ignore` may also name corrections."""

    def __init__(self, profile: str = "auto", **options: Any) -> None:
        from ..export.corrections import corrections_json
        from ..model import load_standards

        rules = corrections_json(load_standards())
        self.__setstate__((Checker(profile, show="all", **options), rules))

    def offers(self, record: Record) -> list[Correction]:
        """Each is a change to the record as it stands: after one is applied, ask again."""
        fields = fields_of(record)
        proposals = [
            (proposal, proposer.is_unasked)
            for proposer in self._proposers
            for proposal in proposer.proposals(record, fields)
        ]
        if not proposals:
            return []
        result = self._checker.check(record)
        tried = (self._tried(record, result, *proposal) for proposal in proposals)
        return [correction for correction in tried if correction]

    def correct(self, record: Record) -> tuple[Record, list[Correction]]:
        """Applies corrections until none is left, and gives them in the order of their making."""
        made: list[Correction] = []
        # Rules that undo each other's work must not go round for ever.
        while offer := next((one for one in self.offers(record) if one not in made), None):
            record = applied(record, offer)
            made.append(offer)
        return record, made

    def _tried(
        self, record: Record, result: Result, proposal: Correction, is_unasked: bool
    ) -> Correction | None:
        before = _statuses(result, proposal.tag)
        if not before:  # The profile says nothing of this field, or the user has set it aside.
            return None
        changed = self._checker.check(applied(record, proposal))
        after = _statuses(changed, proposal.tag)
        if changed.profile != result.profile or any(
            status == "fail" != before.get(rule, "fail") for rule, status in after.items()
        ):
            return None
        mended = [
            rule
            for rule, status in before.items()
            if status != "pass" and after.get(rule) not in (status, *_FAULTS)
        ]
        return proposal._replace(rules=tuple(mended)) if mended or is_unasked else None

    def __getstate__(self) -> tuple[Checker, Json]:
        return self._checker, self._rules

    def __setstate__(self, state: tuple[Checker, Json]) -> None:
        self._checker, self._rules = state
        compiler = Compiler(self._rules, {})
        self._proposers = [Proposer(written, compiler) for written in self._rules["corrections"]]


def _statuses(result: Result, tag: str) -> dict[str, str]:
    """By rule, for the findings that concern this tag."""
    return {
        rule: finding.status
        for finding in result.findings
        if any(tag in parse_address(address).tags for address in finding.marc)
        for rule in (finding.rule, *finding.also)
    }
