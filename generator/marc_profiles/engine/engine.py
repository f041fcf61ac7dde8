"""Runs exported rules on records."""

from collections.abc import Collection, Sequence

from ..marc.address import parse_address
from ..marc.record import Loss, Notice, Record, Unreadable
from .coding import CodingPlan
from .messages import fill
from .plan import Plan
from .predicates import Compiler
from .results import STATUSES, Result
from .rules import RULE_SET, Json, RulesError
from .selection import Candidate, candidates, ignored_rules
from .values import SPACE, Fields, fields_of, value_reader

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
        if isinstance(record, Unreadable):
            return Result("", "", None, [], "unreadable", [Notice(*record)], [])
        fields = fields_of(record)
        result = Result(*_identity(fields), None, [], "out-of-scope", [*record.notices], [])
        if any(notice.code == "non-bibliographic" for notice in record.notices):
            return result
        has_leader = not any(loss.address == "LDR" for loss in record.losses)
        candidate = self._choose(fields) if has_leader else self._fallback
        if candidate is None:
            return _unchecked(result, _NO_PROFILE if has_leader else _ASK)
        if has_leader and (reasons := candidate.out_of_scope(fields)):
            return _unchecked(result, reasons[0])
        materials = candidate.materials(fields)
        if not materials:
            no_material = Notice("no-material", fill(_NO_MATERIAL, fields))
            return _unchecked(result, no_material if has_leader else _ASK)
        findings = self._plan(candidate, materials, record.losses).run(record, fields)
        if self._coding or candidate.demands_coding:
            plan = self._coding_plan(candidate.demands_coding, record.losses)
            findings += plan.run(record, fields, findings)
        result.profile, result.materials = candidate.id, materials
        result.verdict = "fails" if "fail" in [f.status for f in findings] else "passes"
        result.notices += candidate.notices(fields)
        result.findings = [finding for finding in findings if finding.status in self._show]
        return result

    def _choose(self, fields: Fields) -> Candidate | None:
        for candidate in self._candidates:
            if candidate.fits(fields):
                return candidate
        return self._fallback

    def _plan(self, candidate: Candidate, materials: list[str], losses: tuple[Loss, ...]) -> Plan:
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


def _unchecked(result: Result, reason: Notice) -> Result:
    result.verdict = "unreadable" if reason is _ASK else "out-of-scope"
    result.notices.append(reason)
    return result


def _identity(fields: Fields) -> tuple[str, str]:
    titles = _read_title(fields["245"][0]) if "245" in fields else None
    number = fields["001"][0].strip(SPACE) if "001" in fields else ""
    return number, titles[0].rstrip(" /:;=,.") if titles else ""
