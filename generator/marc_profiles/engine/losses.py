"""What a paste has lost is nobody's fault: a step that depends on it can only ask for review."""

from collections.abc import Iterator, Mapping, Sequence

from ..marc.address import parse_address
from ..marc.record import Loss
from .rules import Json, Test
from .walk import addresses


class Doubt:
    def __init__(self, conditions: Mapping[str, Test], losses: Sequence[Loss]) -> None:
        self._conditions = conditions
        self._losses = losses
        self._lost = [parse_address(loss.address) for loss in losses]
        self._bounded: dict[tuple[str, bool], Test] = {}

    def provision(self, provision: Json) -> Json:
        """First the steps that fire whatever was lost, then those that might."""
        applies, steps = provision["applies"], provision["steps"]
        certain = [self.certain(step, applies) for step in steps]
        possible = [self._step(step, applies, certain=False) for step in steps]
        return provision | {"applies": self._bound(applies, True), "steps": certain + possible}

    def certain(self, step: Json, applies: Test) -> Json:
        """The step, firing only where it would whatever was lost."""
        return self._step(step, applies, certain=True)

    def _step(self, step: Json, applies: Test, certain: bool) -> Json:
        bounded = step | {
            "when": self._bound({"all": [applies, step.get("when", True)]}, not certain),
            "expect": self._bound(step.get("expect", False), certain),
            "causes": [*self._causes(step)] if certain else [],
        }
        if "find" in step and self._is_lost(step["find"]):
            del bounded["find"]
            bounded["when"] = bounded["when"] if not certain else False
        return bounded if certain else bounded | self._review()

    def _causes(self, step: Json) -> Iterator[Json]:
        for cause in step.get("causes", ()):
            yield cause | {"when": self._bound(cause["when"], False)}
            if cause["status"] not in ("fail", step["status"]):  # it may excuse the record
                yield {"when": self._bound(cause["when"], True), **self._review()}

    def _review(self) -> Json:
        reasons = " ".join(dict.fromkeys(loss.reason for loss in self._losses))
        return {
            "status": "review",
            "marc": [loss.address for loss in self._losses],
            "message": f"{reasons} Check what depends on it in your own system.",
        }

    def _bound(self, test: Test, assumed: bool) -> Test:
        """The test, with whatever is lost taken so as to favour the answer `assumed`."""
        if isinstance(test, bool):
            return test
        if "is" in test:
            return self._condition(test["is"], assumed)
        if "not" in test:
            return {"not": self._bound(test["not"], not assumed)}
        for key in ("all", "any", "of"):
            if key in test:
                return test | {key: [self._bound(part, assumed) for part in test[key]]}
        return assumed if self._is_lost(test) else test

    def _condition(self, name: str, assumed: bool) -> Test:
        """One that the losses leave alone keeps its name, and so is compiled once."""
        if (name, assumed) not in self._bounded:
            whole = self._conditions[name]
            bounded = self._bound(whole, assumed)
            self._bounded[name, assumed] = {"is": name} if bounded == whole else bounded
        return self._bounded[name, assumed]

    def _is_lost(self, test: Json) -> bool:
        # Fields can be counted although positions in them are lost.
        counts = "count" in test and "where" not in test
        losses = [lost for lost in self._lost if not (counts and lost.end)]
        return any(parse_address(text).overlaps(one) for text in addresses(test) for one in losses)
