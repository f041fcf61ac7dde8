"""Runs exported rules on records."""

from collections.abc import Collection, Sequence
from functools import lru_cache

from ..marc.address import parse_address
from ..marc.record import Loss, Notice, Record, Unreadable
from .columns import ColumnBatch, RecordMask
from .messages import fill_message
from .plan import Plan
from .results import STATUSES, Finding, Result
from .rule_set_plan import RuleSetPlan
from .rule_sets import RuleSets
from .rules import Json, RulesError
from .selection import CandidateProfile, candidates, ignored_rules
from .steps import StepCache
from .values import SPACE, value_reader

_AUTHENTICATING: dict[str, dict[str, bool]] = {
    "auto": {},
    "yes": {"authenticating": True},
    "no": {"authenticating": False},
}
_CHOOSE_PROFILE = Notice(
    "choose-profile",
    "With no leader, the profile and format cannot be told from the record. Choose them.",
)
_NO_PROFILE = Notice("no-profile", "None of the profiles is meant for this record. Choose one.")
_NO_MATERIAL = "Ldr/06 is {LDR/06} and Ldr/07 is {LDR/07}. The profile has no format for that."
# Each damaged paste could need a plan of its own, so the cache of plans is limited.
_MAX_PLANS = 200
_read_title = value_reader(parse_address("245$a"))

_RecordsByProfile = dict[tuple[CandidateProfile, tuple[str, ...]], RecordMask]
"""The records that are to be checked against each profile and list of materials."""


class Engine:
    """Chooses each record's profile and materials, and runs their rules on it."""

    def __init__(
        self,
        rules: Sequence[Json],
        profile: str,
        materials: Sequence[str],
        authenticating: str,
        show: Collection[str],
        coding: bool = False,
        ignore: Collection[str] = (),
        practice: bool = False,
    ) -> None:
        """Takes the JSON of the profiles, and of the rule sets that are to be run."""
        if authenticating not in _AUTHENTICATING:
            raise RulesError(f'authenticating is "{authenticating}"; use auto, yes or no.')
        for status in show:
            if status not in STATUSES:
                raise RulesError(
                    f'There is no status "{status}". Use all, or {", ".join(STATUSES)}.'
                )
        profiles = [known for known in rules if "rules" not in known]
        self._candidates = [
            CandidateProfile(known, materials, _AUTHENTICATING[authenticating])
            for known in candidates(profiles, profile, materials)
        ]
        # A user's choice holds even where the record would not lead to it.
        last = self._candidates[-1]
        is_chosen = profile != "auto" or materials or not last.rules["auto"] or last.is_default
        self._fallback = last if is_chosen else None
        self._show = frozenset(show)
        self._ignored = ignored_rules(rules, ignore)
        rule_sets = RuleSets(
            rules,
            [candidate.rules for candidate in self._candidates],
            {"coding": coding, "practice": practice},
            self._ignored,
        )
        self._plan = lru_cache(_MAX_PLANS)(self._compile_plan)
        self._rule_set_plans = lru_cache(_MAX_PLANS)(rule_sets.plans)

    def check(self, record: Record | Unreadable) -> Result:
        """Checks one record, as a batch of one."""
        return self.check_all([record])[0]

    def check_all(self, records: Sequence[Record | Unreadable]) -> list[Result]:
        """Checks the records as one batch, and returns their results in the same order."""
        batch = ColumnBatch([record for record in records if isinstance(record, Record)])
        results = []
        by_losses: dict[tuple[Loss, ...], RecordMask] = {}
        for index, record in enumerate(batch.records):
            notices = [*record.notices]
            results.append(Result(*_id_and_title(record), None, [], "out-of-scope", notices, []))
            if not notices or all(notice.code != "non-bibliographic" for notice in notices):
                by_losses[record.losses] = by_losses.get(record.losses, 0) | 1 << index
        for losses, among in by_losses.items():
            self._check(batch, among, losses, results)
        checked = iter(results)
        return [next(checked) if isinstance(r, Record) else _unreadable(r) for r in records]

    def _check(
        self, batch: ColumnBatch, among: RecordMask, losses: tuple[Loss, ...], results: list[Result]
    ) -> None:
        """Fills in the results of the records that lack the same parts (usually none)."""
        has_leader = not any(loss.address == "LDR" for loss in losses)
        chosen = self._choose(batch, among) if has_leader else {self._fallback: among}
        groups: _RecordsByProfile = {}
        for candidate, left in chosen.items():
            if candidate is None:
                for _, index, _ in batch.members(left):
                    _mark_unchecked(results[index], _NO_PROFILE if has_leader else _CHOOSE_PROFILE)
                continue
            for index, reason in candidate.out_of_scope(batch, left if has_leader else 0).items():
                _mark_unchecked(results[index], reason)
                left ^= 1 << index
            by_materials = candidate.materials(batch, left)
            checked = sum(by_materials.values())
            for _, index, fields in batch.members(left ^ checked):
                no_material = Notice("no-material", fill_message(_NO_MATERIAL, fields))
                _mark_unchecked(results[index], no_material if has_leader else _CHOOSE_PROFILE)
            for index, notice in candidate.notices(batch, checked):
                results[index].notices.append(notice)
            for materials, mask in by_materials.items():
                groups[candidate, materials] = mask
        found = self._findings(batch, groups, losses)
        for (candidate, materials), mask in groups.items():
            for _, index, _ in batch.members(mask):
                result, findings = results[index], found.get(index, ())
                result.profile, result.materials = candidate.id, [*materials]
                result.verdict = "fails" if "fail" in [f.status for f in findings] else "passes"
                result.findings = [f for f in findings if f.status in self._show]

    def _choose(
        self, batch: ColumnBatch, among: RecordMask
    ) -> dict[CandidateProfile | None, RecordMask]:
        """Groups the records by the profile that applies to them, or under None if none does."""
        chosen: dict[CandidateProfile | None, RecordMask] = {}
        for candidate in self._candidates:
            if taken := among and candidate.fits(batch, among):
                chosen[candidate] = taken
                among ^= taken
        if among:
            chosen[self._fallback] = chosen.get(self._fallback, 0) | among
        return chosen

    def _findings(
        self, batch: ColumnBatch, groups: _RecordsByProfile, losses: tuple[Loss, ...]
    ) -> dict[int, list[Finding]]:
        """Runs the profiles and then the rule sets, and returns the findings by record index."""
        found: dict[int, list[Finding]] = {}
        # Most profiles have the same rule sets beside them, which then run only once.
        rule_sets: dict[RuleSetPlan, RecordMask] = {}
        for (candidate, materials), mask in groups.items():
            found |= self._plan(candidate, materials, losses).run(batch, mask)
            for plan in self._rule_set_plans(candidate.binding_rules, losses):
                rule_sets[plan] = rule_sets.get(plan, 0) | mask
        for plan, mask in rule_sets.items():
            for index, findings in plan.run(batch, mask, found).items():
                found.setdefault(index, []).extend(findings)
        return found

    def _compile_plan(
        self, candidate: CandidateProfile, materials: Sequence[str], losses: tuple[Loss, ...]
    ) -> Plan:
        """Compiles a profile's rules for these materials."""
        # Steps that are rewritten for losses are not shared, so that they go when their plan does.
        steps = StepCache(candidate.steps.compiler) if losses else candidate.steps
        return Plan(candidate.rules, steps, materials, losses, self._show, self._ignored)


def _unreadable(record: Unreadable) -> Result:
    """Makes the result for a record that could not be read."""
    return Result("", "", None, [], "unreadable", [Notice(*record)], [])


def _mark_unchecked(result: Result, reason: Notice) -> None:
    """Marks a result as out of scope or unreadable, and adds the reason to its notices."""
    result.verdict = "unreadable" if reason is _CHOOSE_PROFILE else "out-of-scope"
    result.notices.append(reason)


def _id_and_title(record: Record) -> tuple[str, str]:
    """Returns a record's 001 and its title proper, each "" if it is missing."""
    _, tags, values, _, _ = record
    titles = _read_title(values[tags.index("245")]) if "245" in tags else None
    number = values[tags.index("001")].strip(SPACE) if "001" in tags else ""
    return number, titles[0].rstrip(" /:;=,.") if titles else ""
