"""The compiled rules for one material and its supplements, and how they are run."""

from collections.abc import Collection, Iterator, Sequence

from ..marc.address import marc_order
from ..marc.record import Loss, Record
from .branches import RecordTest
from .losses import Doubt
from .messages import COMPARED, fill
from .predicates import Compiler, tags_at
from .results import Finding
from .rules import Json, Test, naming
from .values import Fields
from .walk import parts

PASS_MESSAGE = "Met, as far as a record can show."


Causes = list[tuple[RecordTest, Json]]
Step = tuple[RecordTest | None, RecordTest | None, Causes, Json]  # when, expect, causes, as written
Rule = tuple[str, list[Json], list[str]]  # id, steps, marc


class Plan:
    def __init__(
        self,
        profile: Json,
        compiler: Compiler,
        materials: Sequence[str],
        losses: Sequence[Loss],
        show: Collection[str],
        ignored: Collection[str],
    ) -> None:
        self._compiler = compiler
        self._show_passes = "pass" in show
        # Failures decide the verdict, whether or not they are shown.
        self._wanted = {"fail", *show}
        self._rules: list[tuple[RecordTest, Rule]] = []  # with whether it may have a finding
        self._steps: dict[str, list[Step]] = {}  # of the rules that have had a finding
        doubt = Doubt(compiler.conditions, losses)
        for rule, written in _provisions(profile, materials):
            provision = doubt.provision(written) if losses else written
            steps = provision["steps"]
            while steps and not self._show_passes and not self._can_be_wanted(steps[-1]):
                steps = steps[:-1]
            if steps and rule not in ignored:
                with naming(rule):
                    due = [provision.get("applies", True)]
                    if not self._show_passes:
                        due.append({"any": [*map(_broken, steps)]})
                    is_due = compiler.record_test({"all": due})
                self._rules.append((is_due, (rule, steps, provision["marc"])))

    def run(self, record: Record, fields: Fields) -> list[Finding]:
        findings: dict[object, Finding] = {}
        for rule, steps, marc in [rule for is_due, rule in self._rules if is_due(fields)]:
            if rule not in self._steps:
                with naming(rule):
                    self._steps[rule] = [*map(self._step, steps)]
            for when, expect, causes, step in self._steps[rule]:
                if (when and not when(fields)) or (expect and expect(fields)):
                    continue
                if finding := self._finding(rule, causes, step, record, fields):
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
        causes = [(test(cause["when"]), cause) for cause in step.get("causes", ())]
        expect = test(step["expect"]) if "expect" in step else None
        if "find" in step:
            none_found = test({"not": step["find"]})  # quicker than looking for the field's place
            expect = expect if expect or causes else none_found
        return self._optional(step, "when"), expect, causes, step

    def _finding(
        self, rule: str, causes: Causes, step: Json, record: Record, fields: Fields
    ) -> Finding | None:
        for when, cause in causes:
            if when(fields):
                return record_finding(rule, cause, self._compiler, fields)
        if "find" in step:
            return next(findings_in_fields(rule, step, self._compiler, record, fields), None)
        return record_finding(rule, step, self._compiler, fields)


def _broken(step: Json) -> Test:
    """What a record must meet for the step to have a finding."""
    found = True if "causes" in step else step.get("find", True)
    return {"all": [step.get("when", True), {"not": step.get("expect", False)}, found]}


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


def record_finding(rule: str, step: Json, compiler: Compiler, fields: Fields) -> Finding:
    """That of a step without `find`, or of a cause."""
    test = _compared(step, step.get("expect", True))
    compared = compiler.sides.comparison(test).placeholders(fields) if test else None
    message = fill(step["message"], fields, compared=compared)
    return Finding(rule, step["status"], [*step["marc"]], message)


def findings_in_fields(
    rule: str,
    step: Json,
    compiler: Compiler,
    record: Record,
    fields: Fields,
    tags: Collection[str] = (),
) -> Iterator[Finding]:
    """One for each field that meets the step's `find`, whose tags the caller may narrow."""
    find = step["find"]
    tags, test = tags or set(tags_at(find["field"])), _compared(step, find["where"])
    for index, (tag, field) in enumerate(zip(record.tags, record.values, strict=True)):
        if tag in tags and compiler.field_filter(find, tag)(field):
            compared = compiler.sides.comparison(test, tag).placeholders(field) if test else None
            marc = [text.replace("{tag}", tag) for text in step["marc"]]
            message = fill(step["message"], fields, tag, field, compared)
            yield Finding(rule, step["status"], marc, message, field=index)


def _compared(step: Json, test: Test) -> Json | None:
    """The `compare` test that the step's message speaks of."""
    if not COMPARED.search(step["message"]):
        return None
    return next((part for part in parts(test) if "compare" in part), None)
