"""Rewrites rules for a pasted record that lacks a part, such as its leader or 008.

The gap is not the cataloger's fault, so a step that depends on it can only ask for review.
"""

from collections.abc import Iterator, Mapping, Sequence

from ..marc.address import parse_address
from ..marc.record import Loss
from .rules import Json, JsonTest
from .walk import addresses


class MissingDataRewriter:
    """Rewrites steps so that they report no fault that depends on the missing parts."""

    def __init__(self, conditions: Mapping[str, JsonTest], losses: Sequence[Loss]) -> None:
        self._conditions = conditions
        self._losses = losses
        self._lost = [parse_address(loss.address) for loss in losses]
        self._rewritten: dict[tuple[str, bool], JsonTest] = {}

    def provision(self, provision: Json) -> Json:
        """Rewrites a provision: first the steps that are certain to fire, then those that might."""
        applies, steps = provision["applies"], provision["steps"]
        certain = [self.certain(step, applies) for step in steps]
        possible = [self._step(step, applies, certain=False) for step in steps]
        return provision | {"applies": self._assuming(applies, True), "steps": certain + possible}

    def certain(self, step: Json, applies: JsonTest) -> Json:
        """Rewrites a step to fire only if it would whatever the missing parts held."""
        return self._step(step, applies, certain=True)

    def _step(self, step: Json, applies: JsonTest, certain: bool) -> Json:
        """Rewrites a step to fire when it is certain to, or to ask for review when it might."""
        rewritten = step | {
            "when": self._assuming({"all": [applies, step.get("when", True)]}, not certain),
            "expect": self._assuming(step.get("expect", False), certain),
            "causes": [*self._causes(step)] if certain else [],
        }
        if "find" in step and self._is_lost(step["find"]):
            del rewritten["find"]
            rewritten["when"] = rewritten["when"] if not certain else False
        return rewritten if certain else rewritten | self._review()

    def _causes(self, step: Json) -> Iterator[Json]:
        """Rewrites a step's causes. One that might excuse the record also gets a review."""
        for cause in step.get("causes", ()):
            yield cause | {"when": self._assuming(cause["when"], False)}
            if cause["status"] not in ("fail", step["status"]):  # it may excuse the record
                yield {"when": self._assuming(cause["when"], True), **self._review()}

    def _review(self) -> Json:
        """Returns the status, addresses and message that ask for a review of the gaps."""
        reasons = " ".join(dict.fromkeys(loss.reason for loss in self._losses))
        return {
            "status": "review",
            "marc": [loss.address for loss in self._losses],
            "message": f"{reasons} Check what depends on it in your own system.",
        }

    def _assuming(self, test: JsonTest, assumed: bool) -> JsonTest:
        """Replaces each test of a missing part with the answer that favours `assumed`."""
        if isinstance(test, bool):
            return test
        if "is" in test:
            return self._condition(test["is"], assumed)
        if "not" in test:
            return {"not": self._assuming(test["not"], not assumed)}
        for key in ("all", "any", "of"):
            if key in test:
                return test | {key: [self._assuming(part, assumed) for part in test[key]]}
        return assumed if self._is_lost(test) else test

    def _condition(self, name: str, assumed: bool) -> JsonTest:
        """Rewrites a named condition. If nothing in it changes, it keeps its name."""
        if (name, assumed) not in self._rewritten:
            whole = self._conditions[name]
            rewritten = self._assuming(whole, assumed)
            self._rewritten[name, assumed] = {"is": name} if rewritten == whole else rewritten
        return self._rewritten[name, assumed]

    def _is_lost(self, test: Json) -> bool:
        """Tells whether a test reads one of the missing parts."""
        # Fields can be counted although positions in them are lost.
        counts = "count" in test and "where" not in test
        losses = [lost for lost in self._lost if not (counts and lost.end)]
        return any(parse_address(text).overlaps(one) for text in addresses(test) for one in losses)
