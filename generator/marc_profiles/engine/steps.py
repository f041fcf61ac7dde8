"""One step of a rule: on which records it fires, and what it then says."""

from collections.abc import Collection, Iterator
from functools import cached_property

from .columns import Columns, FieldTest, Which
from .messages import COMPARED, fill
from .predicates import Compiler, tags_at
from .results import Finding
from .rules import Json, Test, naming
from .sieves import Sieve
from .values import Fields
from .walk import parts


class Step:
    """Each part is compiled when a record first reaches it: most faults are in no record."""

    def __init__(self, rule: str, written: Json, compiler: Compiler) -> None:
        self.rule, self.written, self._compiler = rule, written, compiler
        self._picks: dict[str, FieldTest] = {}

    @cached_property
    def trigger(self) -> Json:
        """The `field` test that must hold for the step to fire, or else nothing."""
        test = self.written.get("find", self.written.get("when"))
        return test if isinstance(test, dict) and "field" in test else {}

    @cached_property
    def tags(self) -> frozenset[str]:
        return frozenset(tags_at(self.trigger["field"]))

    def picks(self, tag: str) -> FieldTest:
        """Whether a field with one of those tags meets the trigger."""
        if tag not in self._picks:
            with naming(self.rule):
                self._picks[tag] = self._compiler.field_filter(self.trigger, tag)
        return self._picks[tag]

    def _sieve(self, test: Test) -> Sieve:
        with naming(self.rule):
            return self._compiler.sieve(test)

    @cached_property
    def _when(self) -> Sieve | None:
        return self._sieve(self.written["when"]) if "when" in self.written else None

    @cached_property
    def _expect(self) -> Sieve:
        return self._sieve(self.written.get("expect", False))

    @cached_property
    def causes(self) -> list[tuple[Sieve, Json]]:
        return [(self._sieve(cause["when"]), cause) for cause in self.written.get("causes", ())]

    @cached_property
    def find(self) -> Sieve:
        return self._sieve(self.written.get("find", True))

    def unmet(self, batch: Columns, among: Which) -> Which:
        if self._when and not (among := self._when(batch, among)):
            return 0
        return among ^ self._expect(batch, among)

    def findings(self, fields: Fields, tags: Collection[str] = ()) -> Iterator[Finding]:
        """One for each field that meets `find`, whose tags the caller may narrow; or else one."""
        step, compiler = self.written, self._compiler
        if "find" not in step:
            yield self.record_finding(step, fields)
            return
        record, tags = fields.record, tags or self.tags
        test = _compared(step, self.trigger["where"])
        for index, (tag, field) in enumerate(zip(record.tags, record.values, strict=True)):
            if tag in tags and self.picks(tag)(field):
                sides = (
                    compiler.sides.comparison(test, tag).placeholders(field)
                    if test
                    else self._sides_expected(step, fields)
                )
                marc = [text.replace("{tag}", tag) for text in step["marc"]]
                message = fill(step["message"], fields, tag, field, sides)
                yield Finding(self.rule, step["status"], marc, message, field=index)

    def record_finding(self, said: Json, fields: Fields) -> Finding:
        """`said` is the step as written, or one of its causes."""
        message = fill(said["message"], fields, compared=self._sides_expected(said, fields))
        return Finding(self.rule, said["status"], [*said["marc"]], message)

    def _sides_expected(self, said: Json, fields: Fields) -> dict[str, list[str]] | None:
        test = _compared(said, said.get("expect", True))
        return self._compiler.sides.comparison(test).placeholders(fields) if test else None


def _compared(step: Json, test: Test) -> Json | None:
    """The `compare` test that the step's message speaks of."""
    if not COMPARED.search(step["message"]):
        return None
    return next((part for part in parts(test) if "compare" in part), None)
