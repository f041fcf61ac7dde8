"""Compiles and runs a profile's rules for one material and its supplements."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from ..marc.address import marc_order
from ..marc.record import Loss
from .batch_predicates import BatchPredicate
from .columns import ColumnBatch, RecordMask
from .locate import locate_field
from .missing_data import MissingDataRewriter
from .results import Finding
from .rules import Json, errors_naming_rule
from .steps import CompiledStep, StepCache

PASS_MESSAGE = "Met, as far as a record can show."
# If a plan is for less than this share of a batch, its records get a batch of their own.
_SMALL_SHARE = 0.4
_CompiledRule = tuple[BatchPredicate | None, list[CompiledStep], list[str]]
"""A rule's `applies` (None if it always does), its steps and its MARC addresses."""
_FindingsByRecord = defaultdict[int, dict[object, Finding]]


class Plan:
    """A profile's compiled rules for one material and its supplements, in MARC order."""

    def __init__(
        self,
        profile: Json,
        cache: StepCache,
        materials: Sequence[str],
        losses: Sequence[Loss],
        show: Collection[str],
        ignored: Collection[str],
    ) -> None:
        self._show_passes = "pass" in show
        # Failures decide the verdict, whether or not they are shown.
        self._wanted = {"fail", *show}
        self._rules: list[_CompiledRule] = []
        compiler = cache.compiler
        rewriter = MissingDataRewriter(compiler.conditions, losses)
        for rule, written in _provisions(profile, materials):
            provision = rewriter.provision(written) if losses else written
            steps, applies = provision["steps"], provision.get("applies", True)
            while steps and not self._show_passes and not self._can_be_wanted(steps[-1]):
                steps = steps[:-1]
            if steps and rule not in ignored:
                with errors_naming_rule(rule):
                    predicate = None if applies is True else compiler.predicate(applies)
                ready = [cache.compiled(rule, step) for step in steps]
                self._rules.append((predicate, ready, provision["marc"]))

    def run(self, batch: ColumnBatch, among: RecordMask) -> dict[int, list[Finding]]:
        """Runs the rules on the records in `among`, and returns the findings by record index."""
        if among.bit_count() < _SMALL_SHARE * len(batch.records):
            # Indexing a few records again is quicker than passing over all the others' fields.
            indexes = [index for _, index, _ in batch.members(among)]
            few = ColumnBatch([batch.records[index] for index in indexes])
            return {indexes[at]: own for at, own in self.run(few, few.all_records).items()}
        found: _FindingsByRecord = defaultdict(dict)
        for applies, steps, marc in self._rules:
            left = applies(batch, among) if applies else among
            for step in steps:
                if not left:
                    break
                if step.needed_tags is not None and step.needed_tags.isdisjoint(batch.tags):
                    continue
                if unmet := step.unmet(batch, left):
                    left ^= self._add_findings(step, batch, unmet, found)
            if self._show_passes:
                rule = steps[0].rule
                for _, index, _ in batch.members(left):
                    found[index][rule] = Finding(rule, "pass", [*marc], PASS_MESSAGE)
        return {index: [*findings.values()] for index, findings in found.items()}

    def _add_findings(
        self, step: CompiledStep, batch: ColumnBatch, unmet: RecordMask, found: _FindingsByRecord
    ) -> RecordMask:
        """Adds a step's wanted findings to `found`, and returns every record that it fires on."""
        fired = 0
        for outcome, test, mask in step.outcomes(batch, unmet):
            fired |= mask
            is_wanted = outcome["status"] in self._wanted
            for _, index, fields in batch.members(mask) if is_wanted else ():
                new = step.record_finding(outcome, fields) if test else next(step.findings(fields))
                # One cause gives one finding, however many rules it breaks.
                first = found[index].setdefault((new.status, new.message), new)
                if first is not new:
                    first.also += (step.rule,)
                elif test:
                    new.field = locate_field(outcome, fields.record, test)
        return fired

    def _can_be_wanted(self, step: Json) -> bool:
        """Tells whether a step can give a failure, or another status that is to be shown."""
        return any(part["status"] in self._wanted for part in [step, *step.get("causes", ())])


def _provisions(profile: Json, materials: Sequence[str]) -> Iterator[tuple[str, Json]]:
    """Yields the id and provision of each rule with steps for these materials, in MARC order."""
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
