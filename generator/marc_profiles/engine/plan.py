"""The compiled rules for one material and its supplements, and how they are run."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

from ..marc.address import marc_order
from ..marc.record import Loss
from .columns import Columns, Which
from .losses import Doubt
from .predicates import Compiler
from .results import Finding
from .rules import Json, naming
from .sieves import Sieve
from .steps import Step

PASS_MESSAGE = "Met, as far as a record can show."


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
        self._show_passes = "pass" in show
        # Failures decide the verdict, whether or not they are shown.
        self._wanted = {"fail", *show}
        self._rules: list[tuple[Sieve | None, list[Step], list[str]]] = []  # applies, steps, marc
        doubt = Doubt(compiler.conditions, losses)
        for rule, written in _provisions(profile, materials):
            provision = doubt.provision(written) if losses else written
            steps, applies = provision["steps"], provision.get("applies", True)
            while steps and not self._show_passes and not self._can_be_wanted(steps[-1]):
                steps = steps[:-1]
            if steps and rule not in ignored:
                with naming(rule):
                    sieve = None if applies is True else compiler.sieve(applies)
                ready = [Step(rule, step, compiler) for step in steps]
                self._rules.append((sieve, ready, provision["marc"]))

    def run(self, batch: Columns, among: Which) -> dict[int, list[Finding]]:
        """The findings of the records that have any, by their places in the batch."""
        found: defaultdict[int, dict[object, Finding]] = defaultdict(dict)
        for applies, steps, marc in self._rules:
            left = applies(batch, among) if applies else among
            for step in steps:
                if not left:
                    break
                if unmet := step.unmet(batch, left):
                    for bit, place, finding in _firing(step, batch, unmet):
                        left ^= bit
                        # One cause gives one finding, however many rules it breaks.
                        first = found[place].setdefault((finding.status, finding.message), finding)
                        if first is not finding:
                            first.also += (step.rule,)
            if self._show_passes:
                rule = steps[0].rule
                for _, place, _ in batch.members(left):
                    found[place][rule] = Finding(rule, "pass", [*marc], PASS_MESSAGE)
        return {place: [*findings.values()] for place, findings in found.items()}

    def _can_be_wanted(self, step: Json) -> bool:
        return any(part["status"] in self._wanted for part in [step, *step.get("causes", ())])


def _firing(step: Step, batch: Columns, unmet: Which) -> Iterator[tuple[Which, int, Finding]]:
    for when, cause in step.causes:
        if caused := unmet and when(batch, unmet):
            unmet ^= caused
            for bit, place, fields in batch.members(caused):
                yield bit, place, step.record_finding(cause, fields)
    for bit, place, fields in batch.members(step.find(batch, unmet)):
        yield bit, place, next(step.findings(fields))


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
