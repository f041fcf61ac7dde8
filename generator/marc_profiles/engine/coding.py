"""Runs a rule set, such as marc21, beside a profile: every step, on every field at fault."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from operator import add, attrgetter

from ..marc.address import marc_order, parse_address
from ..marc.record import DELIMITER, Loss, Record
from .branches import FieldTest, RecordTest
from .losses import Doubt
from .plan import findings_in_fields, record_finding
from .predicates import Compiler, tags_at
from .results import Finding
from .rules import Json, Test, naming
from .values import Fields
from .walk import addresses, parts

_APART = DELIMITER + "\x1e"
_SHAPE_PARTS = re.compile(f"{DELIMITER}(?:\x1e[^{DELIMITER}]{{0,5}}|6[0-9]{{3}}|[^{DELIMITER}])")
_MOST_SHAPES = 20_000


class _Step:
    """Compiled when a record first needs it: most are for faults that a batch does not have."""

    def __init__(self, order: int, rule: Json, written: Json, compiler: Compiler) -> None:
        self.order, self.rule, self.written, self._compiler = order, rule, written, compiler
        self.is_by_shape = False
        self._filters: dict[str, FieldTest] = {}

    def compiled(self, test: Test) -> RecordTest:
        with naming(self.rule["id"]):
            return self._compiler.record_test(test)

    @cached_property
    def trigger(self) -> Json | None:
        """A `field` test that must hold for the step to fire."""
        test = self.written.get("find", self.written.get("when", True))
        return test if isinstance(test, dict) and "field" in test else None

    @cached_property
    def _reads_shape(self) -> bool:
        inner = parts(self.trigger["where"] if self.trigger else True)
        return not any(addresses(part) or "sequence" in part for part in inner)

    def suits(self, shape: str) -> bool:
        """Whether a field of this shape could meet the trigger."""
        test, tag = self.trigger or {}, shape[:3]
        if tag not in self._filters:
            with naming(self.rule["id"]):
                known = test if self._reads_shape else test | {"where": True}
                self._filters[tag] = self._compiler.field_filter(known, tag)
        fits = self._filters[tag](shape[3:])
        return bool(fits) and (self._reads_shape or _may_be(True, test["where"], shape))

    @property
    def test(self) -> Test:
        step = self.written
        # Where shapes lead to the step, they may have shown already that there is such a field.
        found = True if self.is_by_shape and self._reads_shape else step.get("find", True)
        return {"all": [step.get("when", True), {"not": step.get("expect", False)}, found]}

    @cached_property
    def fires(self) -> RecordTest:
        return self.compiled(self.test)

    def findings(self, record: Record, fields: Fields, tags: Collection[str]) -> Iterator[Finding]:
        rule, step = self.rule["id"], self.written
        if "find" in step:
            yield from findings_in_fields(rule, step, self._compiler, record, fields, tags)
        else:
            yield record_finding(rule, step, self._compiler, fields)


class _Gate:
    """Steps that share a rule's `applies`."""

    def __init__(self, applies: RecordTest, compiler: Compiler) -> None:
        self.applies, self._compiler = applies, compiler
        self.steps: list[_Step] = []

    @cached_property
    def groups(self) -> list[tuple[RecordTest, "_Group"]]:
        groups: dict[RecordTest, _Group] = {}
        for step in self.steps:
            when = step.compiled(step.written.get("when", True))
            groups.setdefault(when, _Group(self._compiler)).steps.append(step)
        return [*groups.items()]


class _Group:
    """Steps that share a `when` too."""

    def __init__(self, compiler: Compiler) -> None:
        self._compiler = compiler
        self.steps: list[_Step] = []

    @cached_property
    def some_step_fires(self) -> RecordTest:
        for step in self.steps:
            step.compiled(step.test)  # so that an error names its rule
        return self._compiler.record_test({"any": [step.test for step in self.steps]})


class CodingPlan:
    """Most steps have nothing to say of most records, so each record meets few of them."""

    def __init__(
        self,
        rule_set: Json,
        compiler: Compiler,
        losses: Sequence[Loss],
        ignored: Collection[str],
        is_binding: bool,
    ) -> None:
        self._gates: dict[RecordTest, _Gate] = {}
        self._by_tag: dict[str, list[_Step]] = {}
        self._by_shape: dict[str, list[_Step]] = {}
        self._quiet_shapes: set[str] = set()
        doubt, order = Doubt(compiler.conditions, losses), 0
        for rule in rule_set["rules"]:
            with naming(rule["id"]):
                for step in () if rule["id"] in ignored else rule["steps"]:
                    order += 1
                    if is_binding and rule["kind"] == "coding" and step["status"] == "warning":
                        step = step | {"status": "fail"}
                    applies = rule["applies"]
                    if losses:
                        step, applies = doubt.certain(step, applies), True
                    self._add(_Step(order, rule, step, compiler), applies, compiler)

    def _add(self, step: _Step, applies: Test, compiler: Compiler) -> None:
        if step.trigger and applies is True:
            step.is_by_shape = True
            for tag in tags_at(step.trigger["field"]):
                self._by_tag.setdefault(tag, []).append(step)
        else:
            test = compiler.record_test(applies)
            self._gates.setdefault(test, _Gate(test, compiler)).steps.append(step)

    def run(self, record: Record, fields: Fields, earlier: Sequence[Finding]) -> list[Finding]:
        """`earlier` are the profile's findings."""
        suited = self._of_shapes(record)
        firing = [step for step in suited if step.fires(fields)]
        for gate in self._gates.values():
            if gate.applies(fields):
                for when, group in gate.groups:
                    if when(fields) and group.some_step_fires(fields):
                        firing += [step for step in group.steps if step.fires(fields)]
        if not firing:
            return []
        findings = [
            finding
            for step in sorted(firing, key=attrgetter("order"))
            for finding in step.findings(record, fields, suited.get(step, ()))
            if not (step.rule.get("gives_way") and _is_reported(finding, earlier))
        ]
        return sorted(findings, key=lambda finding: marc_order([*finding.marc, "999"][0])[:2])

    def _of_shapes(self, record: Record) -> dict[_Step, list[str]]:
        """The steps that the record's shapes suit, each with the tags of those shapes.

        A shape is a field's tag, indicators, subfield codes and linked tag. Few are new.
        """
        if len(self._by_shape) > _MOST_SHAPES:
            self._quiet_shapes.clear()
            self._by_shape.clear()
        whole = _APART + _APART.join(map(add, record.tags, record.values))
        steps: dict[_Step, list[str]] = {}
        for shape in set("".join(_SHAPE_PARTS.findall(whole)).split(_APART)) - self._quiet_shapes:
            tag = shape[:3]
            if shape not in self._by_shape:
                self._by_shape[shape] = [s for s in self._by_tag.get(tag, ()) if s.suits(shape)]
                if not self._by_shape[shape]:
                    self._quiet_shapes.add(shape)
            for step in self._by_shape[shape]:
                steps.setdefault(step, []).append(tag)
        return steps


def _may_be(answer: bool, test: Test, shape: str) -> bool:
    """Whether the test could have that answer for a field with the shape's subfield codes."""
    if isinstance(test, bool):
        return test is answer
    if "not" in test:
        return _may_be(not answer, test["not"], shape)
    for key in test.keys() & {"all", "any"}:
        needed = all if answer is (key == "all") else any
        return needed(_may_be(answer, part, shape) for part in test[key])
    needs_value = "every" in test if answer is False else test.keys() & {"has", "at"}
    codes = (parse_address(text).code for text in addresses(test))
    return not needs_value or any(not code or DELIMITER + code in shape for code in codes)


def _is_reported(finding: Finding, earlier: Sequence[Finding]) -> bool:
    """Whether the profile finds as grave a fault at one of the finding's addresses."""
    grave = [text for one in earlier if one.status in ("fail", finding.status) for text in one.marc]
    return any(_takes_in(theirs, own) for own in finding.marc for theirs in grave)


def _takes_in(outer: str, inner: str) -> bool:
    whole, part = parse_address(outer), parse_address(inner)
    is_within = not whole.end or (whole.start <= part.start and part.end <= whole.end)
    return outer == inner or bool(part.end and whole.field == part.field and is_within)
