"""One step of a rule: decides which records it fires on, and makes their findings."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property

from .batch_predicates import BatchPredicate
from .columns import ColumnBatch, FieldTest, RecordMask
from .locate import locate_field
from .messages import COMPARED, fill_message
from .predicates import Compiler
from .results import Finding
from .rules import Json, JsonTest, errors_naming_rule
from .values import Fields, duplicates
from .walk import needed_tags, parts, tags_at

_SUBFIELD = re.compile(r"\$[a-z0-9]")


class CompiledStep:
    """A step whose tests are each compiled on first use, since most are never needed."""

    def __init__(self, rule: str, written: Json, compiler: Compiler) -> None:
        self.rule, self.written, self._compiler = rule, written, compiler
        self._trigger_tests: dict[str, FieldTest] = {}

    @cached_property
    def needed_tags(self) -> frozenset[str] | None:
        """The step can be skipped for a batch that has none of these tags, unless this is None."""
        step = self.written
        unmet = [step.get("when", True), {"not": step.get("expect", False)}]
        fires = {"all": unmet if step.get("causes") else [*unmet, step.get("find", True)]}
        with errors_naming_rule(self.rule):
            return needed_tags(fires, True, self._compiler.tags_for_condition)

    @cached_property
    def trigger(self) -> Json:
        """The `field` test that must hold for the step to fire, or {} if it has none."""
        test = self.written.get("find", self.written.get("when"))
        return test if isinstance(test, dict) and "field" in test else {}

    @cached_property
    def tags(self) -> frozenset[str]:
        """The tags that the trigger looks at."""
        return frozenset(tags_at(self.trigger["field"]))

    @cached_property
    def reads_tag(self) -> bool:
        """Whether the trigger reads the field's tag, and so must be compiled for each tag."""
        return any(part.get("part") == "tag" for part in parts(self.trigger))

    def trigger_test(self, tag: str) -> FieldTest:
        """Returns a function that tells whether a field with this tag meets the trigger."""
        # A trigger that does not read the tag is compiled once, under a stand-in for all tags.
        tag = tag if self.reads_tag else "XXX"
        if tag not in self._trigger_tests:
            with errors_naming_rule(self.rule):
                self._trigger_tests[tag] = self._compiler.field_filter(self.trigger, tag)
        return self._trigger_tests[tag]

    def _predicate(self, test: JsonTest) -> BatchPredicate:
        with errors_naming_rule(self.rule):
            return self._compiler.predicate(test)

    @cached_property
    def when(self) -> BatchPredicate | None:
        """The step's compiled `when`, if it has one."""
        return self._predicate(self.written["when"]) if "when" in self.written else None

    @cached_property
    def expect(self) -> BatchPredicate:
        """The step's compiled `expect`. If it has none, no record passes."""
        return self._predicate(self.written.get("expect", False))

    @cached_property
    def causes(self) -> list[tuple[BatchPredicate, Json]]:
        """The step's causes, each with its compiled `when`."""
        return [(self._predicate(cause["when"]), cause) for cause in self.written.get("causes", ())]

    @cached_property
    def find(self) -> BatchPredicate:
        """The predicate for records that have a field that meets `find`; all, if there is none."""
        if "find" not in self.written:
            return self._predicate(True)
        with errors_naming_rule(self.rule):
            return self._compiler.find_predicate(self.written["find"])

    def unmet(self, batch: ColumnBatch, among: RecordMask) -> RecordMask:
        """Returns the records for which the step's `when` holds and its `expect` does not."""
        if self.when and not (among := self.when(batch, among)):
            return 0
        return among ^ self.expect(batch, among)

    def outcomes(
        self, batch: ColumnBatch, unmet: RecordMask
    ) -> Iterator[tuple[Json, BatchPredicate | None, RecordMask]]:
        """Shares out the records among the step's causes, and then the step itself.

        Yields each with its test and its records. The test is None if `find` picks out the field.
        """
        for when, cause in self.causes:
            if caused := unmet and when(batch, unmet):
                unmet ^= caused
                yield cause, when, caused
        yield self.written, None if "find" in self.written else self.unmet, self.find(batch, unmet)

    def findings(self, fields: Fields, tags: Collection[str] = ()) -> Iterator[Finding]:
        """Yields a finding for each field that meets `find`, or one for the record if it has none.

        If `tags` is given, only fields with those tags are tried.
        """
        step, compiler = self.written, self._compiler
        if "find" not in step:
            finding = self.record_finding(step, fields)
            finding.field = locate_field(step, fields.record, self.unmet)
            yield finding
            return
        record, tags = fields.record, tags or self.tags
        test = _quoted_comparison(step, self.trigger["where"])
        copies = duplicates(record) if self.trigger.get("duplicate") else None
        for index, (tag, field) in enumerate(zip(record.tags, record.values, strict=True)):
            if tag in tags and self.trigger_test(tag)(field):
                if copies is not None and index not in copies:
                    continue
                sides = (
                    compiler.comparisons.comparison(test, tag).placeholders(field)
                    if test
                    else self._expect_placeholders(step, fields)
                )
                marc = [text.replace("{tag}", tag) for text in step["marc"]]
                if test and sides and test["compare"].get("part", "").endswith("codes"):
                    codes = dict.fromkeys(sides["found"])
                    marc += [tag + code for code in codes if _SUBFIELD.fullmatch(code)]
                message = fill_message(step["message"], fields, tag, field, sides)
                yield Finding(self.rule, step["status"], marc, message, field=index)

    def record_finding(self, outcome: Json, fields: Fields) -> Finding:
        """Makes the finding of `outcome`, the step or one of its causes, without its field."""
        message = fill_message(
            outcome["message"], fields, compared=self._expect_placeholders(outcome, fields)
        )
        return Finding(self.rule, outcome["status"], [*outcome["marc"]], message)

    def _expect_placeholders(self, outcome: Json, fields: Fields) -> dict[str, list[str]] | None:
        """Returns the values for a message that quotes the `compare` test in `expect`."""
        test = _quoted_comparison(outcome, outcome.get("expect", True))
        return self._compiler.comparisons.comparison(test).placeholders(fields) if test else None


class StepCache:
    """The compiled steps of one profile. Its materials have most of their steps in common."""

    def __init__(self, compiler: Compiler) -> None:
        self.compiler = compiler
        self._by_rule: defaultdict[str, list[CompiledStep]] = defaultdict(list)

    def compiled(self, rule: str, written: Json) -> CompiledStep:
        """Returns the rule's step that is written in this way, and adds it if it is new."""
        known = self._by_rule[rule]
        for step in known:
            if step.written == written:
                return step
        known.append(CompiledStep(rule, written, self.compiler))
        return known[-1]


def _quoted_comparison(step: Json, test: JsonTest) -> Json | None:
    """Returns the `compare` test whose values the step's message quotes, if it quotes any."""
    if not COMPARED.search(step["message"]):
        return None
    return next((part for part in parts(test) if "compare" in part), None)
