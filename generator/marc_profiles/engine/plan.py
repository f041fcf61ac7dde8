"""The compiled rules for one material and its supplements, and how they are run."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ..marc.address import marc_order
from ..marc.record import Loss, Record
from .losses import Doubt
from .messages import fill
from .predicates import Compiler, FieldTest, RecordTest, tags_at
from .results import Finding, Status
from .rules import Json
from .values import Fields

PASS_MESSAGE = "Met, as far as a record can show."


class Outcome(NamedTuple):
    status: Status
    marc: list[str]
    message: str


class Fault(NamedTuple):
    """What a step reports when it is not met."""

    causes: list[tuple[RecordTest, Outcome]]
    find: tuple[frozenset[str], FieldTest] | None
    outcome: Outcome


Step = tuple[RecordTest | None, RecordTest | None, Fault]  # when, expect, and what if not
Rule = tuple[str, RecordTest | None, list[Step], list[str]]  # id, applies, steps, marc


class Plan:
    def __init__(
        self,
        profile: Json,
        compiler: Compiler,
        materials: Sequence[str],
        losses: Sequence[Loss],
        show: Collection[str],
    ) -> None:
        self._compiler = compiler
        self._show_passes = "pass" in show
        # Failures decide the verdict, whether or not they are shown.
        self._wanted = {"fail", *show}
        self._rules: list[Rule] = []
        doubt = Doubt(compiler.conditions, losses)
        for rule, written in _provisions(profile, materials):
            provision = doubt.provision(written) if losses else written
            steps = provision["steps"]
            while steps and not self._show_passes and not self._can_be_wanted(steps[-1]):
                steps = steps[:-1]
            if steps:
                applies = self._optional(provision, "applies")
                self._rules.append((rule, applies, [*map(self._step, steps)], provision["marc"]))

    def run(self, record: Record, fields: Fields) -> list[Finding]:
        findings: dict[object, Finding] = {}
        for rule, applies, steps, marc in self._rules:
            if applies and not applies(fields):
                continue
            for when, expect, fault in steps:
                if (when and not when(fields)) or (expect and expect(fields)):
                    continue
                if finding := _finding(rule, fault, record, fields):
                    # One cause gives one finding, however many rules it breaks.
                    first = findings.setdefault((finding.status, finding.message), finding)
                    if first is not finding:
                        first.also += (rule,)
                    break
            else:
                if self._show_passes:
                    findings[rule] = Finding(rule, "pass", [*marc], PASS_MESSAGE)
        return [*findings.values()]

    def _can_be_wanted(self, step: Json) -> bool:
        return any(part["status"] in self._wanted for part in [step, *step.get("causes", ())])

    def _optional(self, holder: Json, key: str) -> RecordTest | None:
        test = holder.get(key, True)
        return None if test is True else self._compiler.record_test(test)

    def _step(self, step: Json) -> Step:
        test = self._compiler.record_test
        causes = [(test(cause["when"]), _outcome(cause)) for cause in step.get("causes", ())]
        find = None
        if "find" in step:
            tags = tags_at(step["find"]["field"])
            find = frozenset(tags), self._compiler.field_filter(step["find"])
        expect = test(step["expect"]) if "expect" in step else None
        if find and not expect and not causes:
            expect = test({"not": step["find"]})  # quicker than looking for the field's place
        return self._optional(step, "when"), expect, Fault(causes, find, _outcome(step))


def _provisions(profile: Json, materials: Sequence[str]) -> Iterator[tuple[str, Json]]:
    """Those with steps, in MARC order."""
    found = {}
    replaced = set()
    for requirement in profile["requirements"]:
        stated = (p for m in materials for p in requirement["provisions"] if m in p["materials"])
        if provision := next(stated, None):
            found[requirement["id"]] = provision
            replaced.update(requirement["replaces"])
    checked = [pair for pair in found.items() if pair[1]["steps"] and pair[0] not in replaced]
    yield from sorted(
        checked, key=lambda pair: marc_order([*pair[1]["steps"][-1]["marc"], "999"][0])
    )


def _outcome(part: Json) -> Outcome:
    return Outcome(part["status"], part["marc"], part["message"])


def _finding(rule: str, fault: Fault, record: Record, fields: Fields) -> Finding | None:
    for when, (status, marc, message) in fault.causes:
        if when(fields):
            return Finding(rule, status, [*marc], fill(message, fields))
    status, marc, message = fault.outcome
    if not fault.find:
        return Finding(rule, status, [*marc], fill(message, fields))
    tags, fits = fault.find
    for index, tag in enumerate(record.tags):
        if tag in tags and fits(record.values[index]):
            message = fill(message, fields, tag, record.values[index])
            return Finding(rule, status, [*marc], message, field=index)
    return None
