"""Runs a rule set, such as marc21, beside a profile: every step, on every field at fault."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ..marc.address import marc_order
from ..marc.record import DELIMITER, Loss, Record
from .branches import RecordTest
from .losses import Doubt
from .plan import findings_in_fields, record_finding
from .predicates import Compiler, tags_at
from .results import Finding
from .rules import Json, Test, naming
from .values import Fields
from .walk import addresses, parts

_CODES = re.compile(f"{DELIMITER}[^{DELIMITER}]?").findall
_MOST_SHAPES = 20_000


class _Step(NamedTuple):
    order: int
    rule: str
    when: RecordTest
    written: Json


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
        self._compiler = compiler
        self._gated: dict[RecordTest, list[_Step]] = {}
        self._by_tag: dict[str, list[_Step]] = {}
        self._by_shape: dict[str, list[_Step]] = {}
        self._shapes: dict[tuple[str, ...], list[_Step]] = {}
        doubt, order = Doubt(compiler.conditions, losses), 0
        for rule in rule_set["rules"]:
            for step in () if rule["id"] in ignored else rule["steps"]:
                order += 1
                if is_binding and rule["kind"] == "coding" and step["status"] == "warning":
                    step = step | {"status": "fail"}
                applies = rule["applies"]
                if losses:
                    step, applies = doubt.certain(step, applies), True
                with naming(rule["id"]):
                    self._add(order, rule["id"], applies, step)

    def _add(self, order: int, rule: str, applies: Test, step: Json) -> None:
        compiled = self._compiler.record_test
        when = [step.get("when", True), {"not": step.get("expect", False)}]
        find = step.get("find")
        if find and _reads_shape(find):
            index, tags = self._by_shape, tags_at(find["field"])
        elif find and applies is True:
            index, tags, when = self._by_tag, tags_at(find["field"]), [find, *when]
        else:
            gated = self._gated.setdefault(compiled(applies), [])
            gated.append(_Step(order, rule, compiled({"all": [*when, find or True]}), step))
            return
        entry = _Step(order, rule, compiled({"all": [applies, *when]}), step)
        for tag in tags:
            index.setdefault(tag, []).append(entry)

    def run(self, record: Record, fields: Fields) -> list[Finding]:
        steps = [
            step for applies, gated in self._gated.items() if applies(fields) for step in gated
        ]
        for tag in self._by_tag.keys() & fields.keys():
            steps += self._by_tag[tag]
        steps += self._of_shapes(record)
        findings: list[Finding] = []
        for _, rule, when, step in sorted({step.order: step for step in steps}.values()):
            if not when(fields):
                continue
            if "find" in step:
                findings += findings_in_fields(rule, step, self._compiler, record, fields)
            else:
                findings.append(record_finding(rule, step, self._compiler, fields))
        return sorted(findings, key=lambda finding: marc_order([*finding.marc, "999"][0])[:2])

    def _of_shapes(self, record: Record) -> Iterator[_Step]:
        if len(self._shapes) > _MOST_SHAPES:
            self._shapes.clear()
        for tag, field in zip(record.tags, record.values, strict=True):
            shape = (tag, field[:2], *_CODES(field))
            if shape not in self._shapes:
                self._shapes[shape] = [
                    step
                    for step in self._by_shape.get(tag, ())
                    if self._compiler.field_filter(step.written["find"], tag)(field)
                ]
            yield from self._shapes[shape]


def _reads_shape(find: Json) -> bool:
    """Whether a field's tag, indicators and subfield codes are all that the test looks at."""
    return not any(addresses(part) or "sequence" in part for part in parts(find["where"]))
