"""Compiles the rule language's tests of records (docs/manual/rule-language.md)."""

from collections.abc import Mapping, Sequence

from ..marc.address import Address, parse_address
from . import batch_predicates
from .batch_predicates import (
    BatchPredicate,
    Conjunction,
    all_of,
    any_of,
    as_predicate,
    in_some_field,
    negated,
)
from .columns import ColumnBatch, Indicators, RecordMask
from .field_tests import (
    FieldTests,
    counter,
    in_bounds,
    is_coded,
    value_test_key,
)
from .prefilter import Prefilter
from .rules import Json, JsonTest
from .values import Fields, duplicates
from .walk import needed_tags, tags_at
from .walk import parts as parts_of


class Compiler:
    """Compiles the tests of one profile or rule set into predicates on a batch of records.

    `fixed_answers` makes named conditions true or false whatever the record says.
    """

    def __init__(self, profile: Json, fixed_answers: Mapping[str, bool]) -> None:
        self.conditions: dict[str, JsonTest] = {
            name: fixed_answers.get(name, condition["test"])
            for name, condition in profile["conditions"].items()
        }
        self._compiled: dict[str, Conjunction] = {}
        self._needed_tags: dict[tuple[str, bool], frozenset[str] | None] = {}
        self._in_field = FieldTests(profile)
        self.field_filter, self.comparisons = (
            self._in_field.field_filter,
            self._in_field.comparisons,
        )

    def predicate(self, test: JsonTest) -> BatchPredicate:
        """Compiles a test into a function that returns the records of a batch that pass it."""
        return as_predicate(self._conjunction(test))

    def find_predicate(self, test: Json) -> BatchPredicate:
        """Compiles a step's `find`, a `field` test that few records are expected to pass."""
        prefilter = Prefilter(tags_at(test["field"]), _indicators(test), self._in_field)
        quick = [] if test.get("duplicate") else prefilter.could_answer(test["where"], True)
        return as_predicate(all_of([quick, self._conjunction(test)]))

    def tags_for_condition(self, name: str, answer: bool) -> frozenset[str] | None:
        """Returns tags of which a record must have one for a named condition to give this answer.

        Returns None if it needs no tag. The result is cached, because many steps share a condition.
        """
        if (name, answer) not in self._needed_tags:
            tags = needed_tags(self.conditions[name], answer, self.tags_for_condition)
            self._needed_tags[name, answer] = tags
        return self._needed_tags[name, answer]

    def _conjunction(self, test: JsonTest) -> Conjunction:
        """Compiles a test into a list of predicates that must all hold."""
        if isinstance(test, bool):
            return all_of([]) if test else any_of([])
        if "not" in test:
            return negated(self._conjunction(test["not"]))
        if "all" in test:
            return all_of([*map(self._conjunction, test["all"])])
        if "any" in test:
            return any_of([*map(self._conjunction, test["any"])])
        if "of" in test:
            return batch_predicates.at_least(test["at_least"], [*map(self.predicate, test["of"])])
        # The materials of a profile have most of their tests in common.
        key = repr(test)
        if key not in self._compiled:
            self._compiled[key] = self._simple_test(test)
        return self._compiled[key]

    def _simple_test(self, test: Json) -> Conjunction:
        """Compiles a test other than `not`, `all`, `any` and `of`."""
        if "is" in test:
            return batch_predicates.cached_per_batch(self.predicate(self.conditions[test["is"]]))
        if "field" in test:
            return self._field(test)
        if "count" in test:
            return self._count(test)
        if "compare" in test:
            return [(self.comparisons.predicate(test), True)]
        key = value_test_key(test)
        found = any_of([self._at_address(parse_address(text), key, test) for text in test[key]])
        return negated(found) if key == "every" else found

    def _field(self, test: Json) -> Conjunction:
        """Compiles `field`, which holds if one of a record's fields meets its `where`."""
        tags, indicators, inner = (
            tags_at(test["field"]),
            _indicators(test),
            {"where": test["where"]},
        )
        if test.get("duplicate"):
            return self._duplicate(test)
        if any(part.get("part") == "tag" for part in parts_of(test)):
            return any_of(
                [in_some_field([t], indicators, self.field_filter(inner, t)) for t in tags]
            )
        return in_some_field(tags, indicators, self.field_filter(inner))

    def _duplicate(self, test: Json) -> Conjunction:
        """Compiles `field` with `duplicate`, which asks for a copy of an earlier field."""
        tags = frozenset(tags_at(test["field"]))

        def has_duplicate(fields: Fields) -> bool:
            record = fields.record
            return len(set(record.values)) < len(record.values) and any(
                record.tags[at] in tags
                and self.field_filter(test, record.tags[at])(record.values[at])
                for at in duplicates(record)
            )

        return batch_predicates.of_each_record(has_duplicate)

    def _at_address(self, address: Address, key: str, test: Json) -> Conjunction:
        """Finds the records with a value that passes `has` or `at`, or that fails `every`."""
        if not address.end or len(address.tags) > 1 or test.keys() & {"ind1", "ind2"}:
            field_predicate = self._in_field.field_predicate(address, key, test)
            return in_some_field(address.tags, _indicators(test), field_predicate)
        span = (address.field, address.start, address.end)
        fits = is_coded if key == "has" else self._in_field.value_test(address, test)
        return batch_predicates.at_positions(
            span, (lambda text: not fits(text)) if key == "every" else fits
        )

    def _count(self, test: Json) -> Conjunction:
        """Compiles `count`, which limits the number of a record's fields or subfields."""
        if test.keys() == {"count", "at_most"} and "$" not in "".join(test["count"]):
            return _at_most(test["at_most"], tags_at(test["count"]))
        sources = [
            (tag, self.field_filter(test, tag), counter(address))
            for address in map(parse_address, test["count"])
            for tag in address.tags
        ]

        def total(fields: Fields) -> int:
            return sum(
                count(field) for tag, fits, count in sources for field in fields[tag] if fits(field)
            )

        return batch_predicates.of_each_record(in_bounds(test, total))


def _indicators(test: Json) -> Indicators:
    """Returns the indicator values that a test's `ind1` and `ind2` allow."""
    named = enumerate([test.get("ind1"), test.get("ind2")])
    return tuple((at, frozenset(values)) for at, values in named if values)


def _at_most(most: int, tags: Sequence[str]) -> Conjunction:
    """Compiles a limit on the number of fields, which is quick where no record has two."""
    each = as_predicate(
        batch_predicates.of_each_record(lambda one: sum(len(one[tag]) for tag in tags) <= most)
    )

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        return among if most and not batch.has_two(tags) else each(batch, among)

    return [(predicate, True)]
