"""Compiles the rule language's tests into functions (docs/manual/rule-language.md)."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeVar
from unicodedata import normalize

from ..marc.address import Address, is_control, parse_address
from ..marc.record import DELIMITER
from .branches import (
    MET,
    UNMET,
    FieldTest,
    Maker,
    RecordTest,
    all_of,
    any_of,
    as_function,
    in_some_field,
    negated,
    of_record,
)
from .check_digits import check_digit
from .compare import Sides
from .patterns import searcher
from .rules import Json, RulesError, Test
from .values import SPACE, Fields, loosened, value_reader
from .walk import parts as parts_of

T = TypeVar("T")

_LOGIC = {"all", "any", "not", "of"}
# Fields with codes and terms are much the same from one record to the next.
_remembering = lru_cache(maxsize=32)


class Compiler:
    """Compiles the tests of one profile. `settled` gives conditions a fixed answer."""

    def __init__(self, profile: Json, settled: Mapping[str, bool]) -> None:
        self._id: str = profile["id"]
        self._code_lists: dict[str, list[str]] = profile["code_lists"]
        self.conditions: dict[str, Test] = {
            name: settled.get(name, condition["test"])
            for name, condition in profile["conditions"].items()
        }
        self._compiled: dict[str, RecordTest] = {}
        self._makers: dict[str, Maker] = {}
        self._filters: dict[tuple[str, str], FieldTest] = {}
        self.sides = Sides(profile.get("tables", {}), self.field_filter)

    def record_test(self, test: Test) -> RecordTest:
        key = repr(test)
        if key not in self._compiled:
            self._compiled[key] = as_function(self._maker(test)(MET, UNMET))
        return self._compiled[key]

    def _maker(self, test: Test) -> Maker:
        # The materials of a profile have most of their tests in common.
        key = repr(test)
        if key not in self._makers:
            self._makers[key] = self._new_maker(test)
        return self._makers[key]

    def _new_maker(self, test: Test) -> Maker:
        if isinstance(test, bool):
            return all_of([]) if test else any_of([])
        if "not" in test:
            return negated(self._maker(test["not"]))
        if "all" in test:
            return all_of([*map(self._maker, test["all"])])
        if "any" in test:
            return any_of([*map(self._maker, test["any"])])
        if "of" in test:
            return of_record(_logic(test, self.record_test))
        if "is" in test:
            return self._condition(test["is"])
        if "field" in test:
            return self._field(test)
        if "count" in test:
            return of_record(self._record_count(test))
        if "compare" in test:
            return negated(of_record(self.sides.comparison(test).at_fault))
        key = _atom_key(test)
        found = any_of([self._at_address(parse_address(text), key, test) for text in test[key]])
        return negated(found) if key == "every" else found

    def field_filter(self, test: Json, tag: str = "XXX") -> FieldTest:
        """Whether one field, with this tag, meets the `where` and the indicators of a test."""
        key = repr([test.get(key) for key in ("where", "ind1", "ind2")])
        tag = tag if "'tag'" in key else "XXX"
        if (key, tag) not in self._filters:
            inner = self._field_test(test.get("where", True), tag)
            self._filters[key, tag] = _with_indicators(test, inner)
        return self._filters[key, tag]

    def _field(self, test: Json) -> Maker:
        tags = tags_at(test["field"])
        if any(part.get("part") == "tag" for part in parts_of(test)):
            return any_of([in_some_field([tag], self.field_filter(test, tag)) for tag in tags])
        return in_some_field(tags, _remembering(self.field_filter(test)))

    def _record_count(self, test: Json) -> RecordTest:
        if test.keys() == {"count", "at_most"} and "$" not in "".join(test["count"]):
            tags, most = tags_at(test["count"]), test["at_most"]
            if len(tags) == 1:  # the commonest: a field that may not repeat
                [tag] = tags
                return lambda fields: tag not in fields or len(fields[tag]) <= most
            return lambda fields: sum([len(fields[t]) for t in tags if t in fields]) <= most
        sources = [
            (tag, self.field_filter(test, tag), _counter(address))
            for address in map(parse_address, test["count"])
            for tag in address.tags
        ]

        def total(fields: Fields) -> int:
            return sum(
                count(field)
                for tag, fits, count in sources
                for field in fields.get(tag, ())
                if fits(field)
            )

        return _in_bounds(test, total)

    def _field_test(self, test: Test, tag: str) -> FieldTest:
        if isinstance(test, bool) or test.keys() & _LOGIC:
            return _logic(test, lambda part: self._field_test(part, tag))
        if "sequence" in test:
            return _sequence(test["sequence"])
        if "count" in test:
            counters = [_counter(parse_address(text)) for text in test["count"]]
            return _in_bounds(test, lambda field: sum(count(field) for count in counters))
        if "compare" in test:
            return _negated(self.sides.comparison(test, tag).at_fault)
        key = _atom_key(test)
        found = _any([self._witness(parse_address(text), key, test) for text in test[key]])
        return _negated(found) if key == "every" else found

    def _condition(self, name: str) -> Maker:
        written = self.conditions[name]
        if isinstance(written, bool) or written.keys() <= {"has", "at", "in"}:
            return self._maker(written)  # as quick as looking up its answer
        test, key = self.record_test(written), f"{self._id}/{name}"

        def remembered(fields: Fields) -> object:
            if key in fields:
                return fields[key]
            answer = fields[key] = test(fields)
            return answer

        return of_record(remembered)

    def _at_address(self, address: Address, key: str, test: Json) -> Maker:
        if key == "at" and address.end and test.keys() in ({"at", "in"}, {"at", "list"}):
            span, allowed = slice(address.start, address.end), self._allowed(address, test)
            return in_some_field(address.tags, lambda field: field[span] in allowed)
        if address.end and test.keys() == {"at", "matches"}:
            # No two 008s are alike, but their positions often are.
            start, end, search = address.start, address.end, _remembering(searcher(test["matches"]))
            return in_some_field(address.tags, lambda f: len(f) >= end and search(f[start:end]))
        witness = _with_indicators(test, self._witness(address, key, test))
        return in_some_field(address.tags, witness if key == "has" else _remembering(witness))

    def _witness(self, address: Address, key: str, test: Json) -> FieldTest:
        """Whether a field has a value that proves `has` or `at`, or that disproves `every`."""
        if key == "has":
            return _presence(address)
        read, fits = value_reader(address), self._comparison(address, test)
        if key == "every":
            return lambda field: not all(map(fits, read(field)))

        def has_value(field: str) -> bool:
            for value in read(field):  # noqa: SIM110 - any() takes longer over one or two
                if fits(value):
                    return True
            return False

        return has_value

    def _comparison(self, address: Address, test: Json) -> Callable[[str], object]:
        if "matches" in test:
            return searcher(test["matches"])
        if "check_digit" in test:
            return check_digit(test["check_digit"])
        if "mentions" in test:
            search = searcher(test["mentions"])
            return lambda value: search(value.lower())
        allowed = self._allowed(address, test)
        if test.get("loose"):
            return lambda v: v in allowed or loosened(v) in allowed
        return allowed.__contains__

    def _allowed(self, address: Address, test: Json) -> frozenset[str]:
        values = test["in"] if "in" in test else self._code_lists[test["list"]]
        if test.get("loose"):
            return frozenset(map(loosened, values))
        return frozenset(value.ljust(address.end - address.start) for value in values)


def _atom_key(test: Json) -> str:
    for key in ("has", "at", "every"):
        if key in test:
            return key
    raise RulesError(f"The rules hold a test that this release does not know: {', '.join(test)}.")


def tags_at(addresses: Sequence[str]) -> list[str]:
    return [tag for text in addresses for tag in parse_address(text).tags]


def _counter(address: Address) -> Callable[[str], int]:
    """How many times a field counts: once for each of the subfields, or else once."""
    read = value_reader(address)
    return (lambda field: len(read(field))) if address.code else lambda _: 1


def _in_bounds(test: Json, count: Callable[[T], int]) -> Callable[[T], object]:
    least, most = test.get("at_least", 0), test.get("at_most", math.inf)
    return lambda subject: least <= count(subject) <= most


def _presence(address: Address) -> FieldTest:
    if address.end or is_control(address.field):
        read = value_reader(address)
        empty = SPACE + "|" if address.end else SPACE
        return lambda field: any(value.strip(empty) for value in read(field))
    code = address.code or f"[^{DELIMITER}]"
    return re.compile(f"{DELIMITER}{code}[{SPACE}]*[^{DELIMITER}{SPACE}]").search


def _with_indicators(test: Json, inner: FieldTest) -> FieldTest:
    first, second = test.get("ind1"), test.get("ind2")
    if not first and not second:
        return inner
    return lambda field: (
        (not first or field[:1] in first) and (not second or field[1:2] in second) and inner(field)
    )


def _sequence(written: list[str]) -> FieldTest:
    other, spaces = f"[^{DELIMITER}]", f"[{SPACE}]*"
    empty_subfields = f"(?:{DELIMITER}(?:{other}{spaces})?)*"
    parts = []
    for part in written:
        text = re.escape(part[3:]) + spaces if part[3:] else f"[^{DELIMITER}{SPACE}]{other}*"
        parts.append(f"{DELIMITER}{part[1]}{spaces}{text}(?!{other})")
    search = re.compile(empty_subfields.join(parts)).search
    return lambda field: search(normalize("NFC", field))


def _logic(
    test: Test, compile_part: Callable[[Any], Callable[[T], object]]
) -> Callable[[T], object]:
    if isinstance(test, bool):
        return lambda _: test
    if "not" in test:
        return _negated(compile_part(test["not"]))
    if "all" in test:
        return _all([compile_part(part) for part in test["all"]])
    if "any" in test:
        return _any([compile_part(part) for part in test["any"]])
    parts, needed = [compile_part(part) for part in test["of"]], test["at_least"]
    return lambda subject: len([part for part in parts if part(subject)]) >= needed


def _negated(test: Callable[[T], object]) -> Callable[[T], object]:
    return lambda subject: not test(subject)


def _all(parts: list[Callable[[T], object]]) -> Callable[[T], object]:
    if len(parts) < 2:
        return parts[0] if parts else lambda _: True
    first, rest = _all(parts[: len(parts) // 2]), _all(parts[len(parts) // 2 :])
    return lambda subject: first(subject) and rest(subject)


def _any(parts: list[Callable[[T], object]]) -> Callable[[T], object]:
    if len(parts) < 2:
        return parts[0] if parts else lambda _: False
    first, rest = _any(parts[: len(parts) // 2]), _any(parts[len(parts) // 2 :])
    return lambda subject: first(subject) or rest(subject)
