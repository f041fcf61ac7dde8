"""Runs a rule set, such as marc21, after a profile, and reports every field that is at fault."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from itertools import groupby
from operator import or_

from ..marc.address import marc_order, parse_address
from ..marc.record import Loss
from ..marc.short_008 import remove_008_padding
from .batch_predicates import BatchPredicate
from .columns import ColumnBatch, RecordMask
from .missing_data import MissingDataRewriter
from .predicates import Compiler
from .results import Finding
from .rules import Json, errors_naming_rule
from .signatures import FieldSignatureIndex
from .steps import CompiledStep


class RuleSetPlan:
    """The compiled rules of one rule set, for records that lack the same parts.

    `binding` has the ids of the rules whose warnings are failures.
    """

    def __init__(
        self,
        rules: Sequence[Json],
        compiler: Compiler,
        losses: Sequence[Loss],
        binding: Collection[str],
    ) -> None:
        self._rules: list[tuple[BatchPredicate | None, list[list[CompiledStep]]]] = []
        """Each rule's `applies`, if it has one, and its steps that are not indexed, in groups."""
        self._order: dict[CompiledStep, int] = {}
        self._index = FieldSignatureIndex()
        self._rules_that_give_way = {rule["id"] for rule in rules if rule.get("gives_way")}
        rewriter = MissingDataRewriter(compiler.conditions, losses)
        for rule in rules:
            with errors_naming_rule(rule["id"]):
                written, applies = rule["steps"], rule["applies"]
                if rule["id"] in binding:
                    written = [*map(_as_failure, written)]
                if losses:
                    written, applies = [rewriter.certain(step, applies) for step in written], True
                steps = [CompiledStep(rule["id"], step, compiler) for step in written]
                for step in steps:
                    self._order[step] = len(self._order)
                if applies is not True:
                    self._rules.append((compiler.predicate(applies), _grouped_by_when(steps)))
                elif unindexed := [step for step in steps if not self._index.add(step)]:
                    self._rules.append((None, _grouped_by_when(unindexed)))

    def run(
        self, batch: ColumnBatch, among: RecordMask, earlier: Mapping[int, Sequence[Finding]]
    ) -> dict[int, list[Finding]]:
        """Returns the findings by each record's index. `earlier` has those found so far."""
        received = [*map(remove_008_padding, batch.records)]
        batch = batch if received == batch.records else ColumnBatch(received)
        found: defaultdict[int, list[Finding]] = defaultdict(list)
        matches = self._index.matches_by_step(batch, among)
        firing = {step: step.unmet(batch, reduce(or_, matches[step].values())) for step in matches}
        for applies, groups in self._rules:
            applicable = applies(batch, among) if applies else among
            for steps in groups if applicable else ():
                left = None  # The shared `when` is tested for the first step that needs it.
                for step in steps:
                    if step.needed_tags is not None and step.needed_tags.isdisjoint(batch.tags):
                        continue
                    if left is None:
                        left = step.when(batch, applicable) if step.when else applicable
                    if not left:
                        break
                    unmet = left ^ step.expect(batch, left)
                    if unmet and (mask := step.find(batch, unmet)):
                        firing[step] = mask
        for step in sorted(firing, key=self._order.__getitem__):
            for _, index, fields in batch.members(firing[step]):
                found[index] += step.findings(fields, matches.get(step, ()))
        return {
            index: self._without_repeats(own, earlier.get(index, ()))
            for index, own in found.items()
        }

    def _without_repeats(
        self, findings: list[Finding], earlier: Sequence[Finding]
    ) -> list[Finding]:
        """Drops the findings that repeat an earlier one, and sorts the rest by tag."""
        kept = [
            f
            for f in findings
            if not (f.rule in self._rules_that_give_way and _is_reported(f, earlier))
        ]
        return sorted(kept, key=lambda finding: marc_order([*finding.marc, "999"][0])[:2])


def _grouped_by_when(steps: list[CompiledStep]) -> list[list[CompiledStep]]:
    """Groups neighbouring steps that have the same `when`, so that it is tested only once."""
    return [[*group] for _, group in groupby(steps, lambda step: step.written.get("when"))]


def _as_failure(step: Json) -> Json:
    """Returns the step with its warning raised to a failure."""
    return step | {"status": "fail"} if step["status"] == "warning" else step


def _is_reported(finding: Finding, earlier: Sequence[Finding]) -> bool:
    """Tells whether an earlier finding reports the same place, at least as severely."""
    reported = [
        text for one in earlier if one.status in ("fail", finding.status) for text in one.marc
    ]
    return any(_contains(theirs, own) for own in finding.marc for theirs in reported)


def _contains(outer: str, inner: str) -> bool:
    """Tells whether the address `outer` is `inner`, or includes its positions."""
    whole, part = parse_address(outer), parse_address(inner)
    is_within = not whole.end or (whole.start <= part.start and part.end <= whole.end)
    return outer == inner or bool(part.end and whole.field == part.field and is_within)
