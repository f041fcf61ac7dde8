"""Compiles the rule language's tests of records (docs/manual/rule-language.md)."""

from collections.abc import Mapping, Sequence

from ..marc.address import Address, parse_address
from . import sieves
from .columns import Columns, Indicators, Which
from .field_tests import (
    FieldTests,
    atom_key,
    counter,
    in_bounds,
    is_coded,
)
from .rules import Json, Test
from .sieves import Sieve, Terms, all_of, any_of, as_sieve, in_some_field, negated
from .values import Fields
from .walk import parts as parts_of


class Compiler:
    """Compiles the tests of one profile. `settled` gives conditions a fixed answer."""

    def __init__(self, profile: Json, settled: Mapping[str, bool]) -> None:
        self.conditions: dict[str, Test] = {
            name: settled.get(name, condition["test"])
            for name, condition in profile["conditions"].items()
        }
        self._compiled: dict[str, Terms] = {}
        self._in_field = FieldTests(profile)
        self.field_filter, self.sides = self._in_field.field_filter, self._in_field.sides

    def sieve(self, test: Test) -> Sieve:
        return as_sieve(self._terms(test))

    def _terms(self, test: Test) -> Terms:
        if isinstance(test, bool):
            return all_of([]) if test else any_of([])
        if "not" in test:
            return negated(self._terms(test["not"]))
        if "all" in test:
            return all_of([*map(self._terms, test["all"])])
        if "any" in test:
            return any_of([*map(self._terms, test["any"])])
        if "of" in test:
            return sieves.at_least(test["at_least"], [*map(self.sieve, test["of"])])
        # The materials of a profile have most of their tests in common.
        key = repr(test)
        if key not in self._compiled:
            self._compiled[key] = self._atom(test)
        return self._compiled[key]

    def _atom(self, test: Json) -> Terms:
        if "is" in test:
            return sieves.remembered(self.sieve(self.conditions[test["is"]]))
        if "field" in test:
            return self._field(test)
        if "count" in test:
            return self._count(test)
        if "compare" in test:
            return [(self.sides.sieve(test), True)]
        key = atom_key(test)
        found = any_of([self._at_address(parse_address(text), key, test) for text in test[key]])
        return negated(found) if key == "every" else found

    def _field(self, test: Json) -> Terms:
        tags, indicators, inner = (
            tags_at(test["field"]),
            _indicators(test),
            {"where": test["where"]},
        )
        if any(part.get("part") == "tag" for part in parts_of(test)):
            return any_of(
                [in_some_field([t], indicators, self.field_filter(inner, t)) for t in tags]
            )
        return in_some_field(tags, indicators, self.field_filter(inner))

    def _at_address(self, address: Address, key: str, test: Json) -> Terms:
        """The records with a value that proves `has` or `at`, or that disproves `every`."""
        if not address.end or len(address.tags) > 1 or test.keys() & {"ind1", "ind2"}:
            witness = self._in_field.witness(address, key, test)
            return in_some_field(address.tags, _indicators(test), witness)
        span = (address.field, address.start, address.end)
        fits = is_coded if key == "has" else self._in_field.value_test(address, test)
        return sieves.at_positions(span, (lambda text: not fits(text)) if key == "every" else fits)

    def _count(self, test: Json) -> Terms:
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

        return sieves.of_each_record(in_bounds(test, total))


def _indicators(test: Json) -> Indicators:
    named = enumerate([test.get("ind1"), test.get("ind2")])
    return tuple((at, frozenset(values)) for at, values in named if values)


def _at_most(most: int, tags: Sequence[str]) -> Terms:
    """The commonest count, of fields that may not repeat. As a rule, no record has two."""
    each = as_sieve(sieves.of_each_record(lambda one: sum(len(one[tag]) for tag in tags) <= most))

    def sieve(batch: Columns, among: Which) -> Which:
        return among if most and not batch.has_two(tags) else each(batch, among)

    return [(sieve, True)]


def tags_at(addresses: Sequence[str]) -> list[str]:
    return [tag for text in addresses for tag in parse_address(text).tags]
