"""Runs exported rules on records."""

from collections.abc import Collection, Sequence

from ..marc.address import parse_address
from ..marc.record import Loss, Notice, Record, Unreadable
from .coding import CodingPlan
from .columns import Columns, Which
from .messages import fill
from .plan import Plan
from .predicates import Compiler
from .results import STATUSES, Finding, Result
from .rules import RULE_SET, Json, RulesError
from .selection import Candidate, candidates, ignored_rules
from .values import SPACE, value_reader

_AUTHENTICATING: dict[str, dict[str, bool]] = {
    "auto": {},
    "yes": {"authenticating": True},
    "no": {"authenticating": False},
}
_ASK = Notice(
    "choose-profile",
    "With no leader, the profile and format cannot be told from the record. Choose them.",
)
_NO_PROFILE = Notice("no-profile", "None of the profiles is meant for this record. Choose one.")
_NO_MATERIAL = "Ldr/06 is {LDR/06} and Ldr/07 is {LDR/07}. The profile has no format for that."
# Damaged pastes could each lose something different.
_MOST_PLANS = 200
_read_title = value_reader(parse_address("245$a"))


class Engine:
    def __init__(
        self,
        rules: Sequence[Json],
        profile: str,
        materials: Sequence[str],
        authenticating: str,
        show: Collection[str],
        coding: bool = False,
        ignore: Collection[str] = (),
    ) -> None:
        """`rules` holds profiles, and the rule set too where it is to be run."""
        if authenticating not in _AUTHENTICATING:
            raise RulesError(f'authenticating is "{authenticating}"; use auto, yes or no.')
        for status in show:
            if status not in STATUSES:
                raise RulesError(
                    f'There is no status "{status}". Use all, or {", ".join(STATUSES)}.'
                )
        profiles = [known for known in rules if "rules" not in known]
        self._candidates = [
            Candidate(known, materials, _AUTHENTICATING[authenticating])
            for known in candidates(profiles, profile, materials)
        ]
        # A user's choice holds even where the record would not lead to it.
        last = self._candidates[-1]
        is_chosen = profile != "auto" or materials or not last.rules["auto"] or last.is_default
        self._fallback = last if is_chosen else None
        self._show = frozenset(show)
        self._plans: dict[object, Plan] = {}
        self._ignored = ignored_rules(rules, ignore)
        self._coding = coding
        self._coding_plans: dict[object, CodingPlan] = {}
        if coding or any(candidate.demands_coding for candidate in self._candidates):
            rule_set = next((known for known in rules if "rules" in known), None)
            if rule_set is None:
                raise RulesError(f"Coding cannot be checked: the rules lack {RULE_SET}.json.")
            self._rule_set = rule_set, Compiler(rule_set, {})

    def check(self, record: Record | Unreadable) -> Result:
        return self.check_all([record])[0]

    def check_all(self, records: Sequence[Record | Unreadable]) -> list[Result]:
        batch = Columns([record for record in records if isinstance(record, Record)])
        results = []
        by_losses: dict[tuple[Loss, ...], Which] = {}
        for place, record in enumerate(batch.records):
            notices = [*record.notices]
            results.append(Result(*_identity(record), None, [], "out-of-scope", notices, []))
            if not notices or all(notice.code != "non-bibliographic" for notice in notices):
                by_losses[record.losses] = by_losses.get(record.losses, 0) | 1 << place
        for losses, among in by_losses.items():
            self._check(batch, among, losses, results)
        checked = iter(results)
        return [next(checked) if isinstance(r, Record) else _unreadable(r) for r in records]

    def _check(
        self, batch: Columns, among: Which, losses: tuple[Loss, ...], results: list[Result]
    ) -> None:
        """Completes the results of records that have all lost the same, as a rule nothing."""
        has_leader = not any(loss.address == "LDR" for loss in losses)
        chosen = self._choose(batch, among) if has_leader else {self._fallback: among}
        for candidate, left in chosen.items():
            if candidate is None:
                for _, place, _ in batch.members(left):
                    _stop(results[place], _NO_PROFILE if has_leader else _ASK)
                continue
            for place, reason in candidate.out_of_scope(batch, left if has_leader else 0).items():
                _stop(results[place], reason)
                left ^= 1 << place
            by_materials = candidate.materials(batch, left)
            checked = sum(by_materials.values())
            for _, place, fields in batch.members(left ^ checked):
                no_material = Notice("no-material", fill(_NO_MATERIAL, fields))
                _stop(results[place], no_material if has_leader else _ASK)
            found = self._findings(batch, candidate, by_materials, losses)
            for materials, which in by_materials.items():
                for _, place, _ in batch.members(which):
                    result, findings = results[place], found.get(place, ())
                    result.profile, result.materials = candidate.id, [*materials]
                    result.verdict = "fails" if "fail" in [f.status for f in findings] else "passes"
                    result.findings = [f for f in findings if f.status in self._show]
            for place, notice in candidate.notices(batch, checked):
                results[place].notices.append(notice)

    def _choose(self, batch: Columns, among: Which) -> dict[Candidate | None, Which]:
        chosen: dict[Candidate | None, Which] = {}
        for candidate in self._candidates:
            if taken := among and candidate.fits(batch, among):
                chosen[candidate] = taken
                among ^= taken
        if among:
            chosen[self._fallback] = chosen.get(self._fallback, 0) | among
        return chosen

    def _findings(
        self,
        batch: Columns,
        candidate: Candidate,
        by_materials: dict[tuple[str, ...], Which],
        losses: tuple[Loss, ...],
    ) -> dict[int, list[Finding]]:
        found: dict[int, list[Finding]] = {}
        for materials, which in by_materials.items():
            found |= self._plan(candidate, materials, losses).run(batch, which)
        if by_materials and (self._coding or candidate.demands_coding):
            plan = self._coding_plan(candidate.demands_coding, losses)
            for place, findings in plan.run(batch, sum(by_materials.values()), found).items():
                found.setdefault(place, []).extend(findings)
        return found

    def _plan(
        self, candidate: Candidate, materials: Sequence[str], losses: tuple[Loss, ...]
    ) -> Plan:
        key = (candidate.id, *materials, *losses)
        if key not in self._plans:
            if len(self._plans) == _MOST_PLANS:
                self._plans.clear()
            self._plans[key] = Plan(
                candidate.rules, candidate.compiler, materials, losses, self._show, self._ignored
            )
        return self._plans[key]

    def _coding_plan(self, is_binding: bool, losses: tuple[Loss, ...]) -> CodingPlan:
        key = (is_binding, *losses)
        if key not in self._coding_plans:
            if len(self._coding_plans) == _MOST_PLANS:
                self._coding_plans.clear()
            self._coding_plans[key] = CodingPlan(*self._rule_set, losses, self._ignored, is_binding)
        return self._coding_plans[key]


def _unreadable(record: Unreadable) -> Result:
    return Result("", "", None, [], "unreadable", [Notice(*record)], [])


def _stop(result: Result, reason: Notice) -> None:
    result.verdict = "unreadable" if reason is _ASK else "out-of-scope"
    result.notices.append(reason)


def _identity(record: Record) -> tuple[str, str]:
    _, tags, values, _, _ = record
    titles = _read_title(values[tags.index("245")]) if "245" in tags else None
    number = values[tags.index("001")].strip(SPACE) if "001" in tags else ""
    return number, titles[0].rstrip(" /:;=,.") if titles else ""
