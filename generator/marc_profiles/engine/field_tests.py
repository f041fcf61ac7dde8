"""Compiles the tests of one field, which stand inside `where`."""

import math
import re
from collections.abc import Callable
from typing import Any, TypeVar
from unicodedata import normalize

from ..marc.address import Address, is_control, parse_address
from ..marc.record import DELIMITER
from .check_digits import check_digit
from .columns import FieldTest
from .compare import Sides
from .patterns import searcher
from .rules import Json, RulesError, Test
from .values import SPACE, loosened, value_reader

T = TypeVar("T")

_LOGIC = {"all", "any", "not", "of"}


class FieldTests:
    def __init__(self, profile: Json) -> None:
        self._code_lists: dict[str, list[str]] = profile["code_lists"]
        self._filters: dict[tuple[str, str], FieldTest] = {}
        self.sides = Sides(profile.get("tables", {}), self.field_filter)

    def field_filter(self, test: Json, tag: str = "XXX") -> FieldTest:
        """Whether one field, with this tag, meets the `where` and the indicators of a test."""
        key = repr([test.get(key) for key in ("where", "ind1", "ind2")])
        tag = tag if "'tag'" in key else "XXX"
        if (key, tag) not in self._filters:
            inner = self._field_test(test.get("where", True), tag)
            self._filters[key, tag] = _with_indicators(test, inner)
        return self._filters[key, tag]

    def _field_test(self, test: Test, tag: str) -> FieldTest:
        if isinstance(test, bool) or test.keys() & _LOGIC:
            return _logic(test, lambda part: self._field_test(part, tag))
        if "sequence" in test:
            return _sequence(test["sequence"])
        if "count" in test:
            counters = [counter(parse_address(text)) for text in test["count"]]
            return in_bounds(test, lambda field: sum(count(field) for count in counters))
        if "compare" in test:
            return _negated(self.sides.comparison(test, tag).at_fault)
        key = atom_key(test)
        found = _any([self.witness(parse_address(text), key, test) for text in test[key]])
        return _negated(found) if key == "every" else found

    def witness(self, address: Address, key: str, test: Json) -> FieldTest:
        """Whether a field has a value that proves `has` or `at`, or that disproves `every`."""
        if key == "has":
            return _presence(address)
        read, fits = value_reader(address), self.value_test(address, test)
        if key == "every":
            return lambda field: not all(map(fits, read(field)))

        def has_value(field: str) -> bool:
            for value in read(field):  # noqa: SIM110 - any() takes longer over one or two
                if fits(value):
                    return True
            return False

        return has_value

    def value_test(self, address: Address, test: Json) -> Callable[[str], object]:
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


def atom_key(test: Json) -> str:
    for key in ("has", "at", "every"):
        if key in test:
            return key
    raise RulesError(f"The rules hold a test that this release does not know: {', '.join(test)}.")


def counter(address: Address) -> Callable[[str], int]:
    """How many times a field counts: once for each of the subfields, or else once."""
    read = value_reader(address)
    return (lambda field: len(read(field))) if address.code else lambda _: 1


def in_bounds(test: Json, count: Callable[[T], int]) -> Callable[[T], object]:
    least, most = test.get("at_least", 0), test.get("at_most", math.inf)
    return lambda subject: least <= count(subject) <= most


def is_coded(positions: str) -> str:
    return positions.strip(SPACE + "|")


def _presence(address: Address) -> FieldTest:
    if address.end or is_control(address.field):
        read = value_reader(address)
        has_content = is_coded if address.end else lambda value: value.strip(SPACE)
        return lambda field: any(map(has_content, read(field)))
    code = address.code or f"[^{DELIMITER}]"
    return re.compile(f"{DELIMITER}{code}[{SPACE}]*[^{DELIMITER}{SPACE}]").search


def has_indicators(test: Json, field: str) -> bool:
    first, second = test.get("ind1"), test.get("ind2")
    return (not first or field[:1] in first) and (not second or field[1:2] in second)


def _with_indicators(test: Json, inner: FieldTest) -> FieldTest:
    if not test.get("ind1") and not test.get("ind2"):
        return inner
    return lambda field: has_indicators(test, field) and inner(field)


def _sequence(written: list[str]) -> FieldTest:
    other, spaces = f"[^{DELIMITER}]", f"[{SPACE}]*"
    empty_subfields = f"(?:{DELIMITER}(?:{other}{spaces})?)*"
    parts = []
    for part in written:
        text = re.escape(part[3:]) + spaces if part[3:] else f"[^{DELIMITER}{SPACE}]{other}*"
        parts.append(f"{DELIMITER}{part[1]}{spaces}{text}(?!{other})")
    search = re.compile(empty_subfields.join(parts)).search
    return lambda field: search(normalize("NFC", field))


def _logic(test: Test, compile_part: Callable[[Any], FieldTest]) -> FieldTest:
    if isinstance(test, bool):
        return lambda _: test
    if "not" in test:
        return _negated(compile_part(test["not"]))
    if "all" in test:
        return _all([compile_part(part) for part in test["all"]])
    if "any" in test:
        return _any([compile_part(part) for part in test["any"]])
    parts, needed = [compile_part(part) for part in test["of"]], test["at_least"]
    return lambda field: len([part for part in parts if part(field)]) >= needed


def _negated(test: FieldTest) -> FieldTest:
    return lambda field: not test(field)


def _all(parts: list[FieldTest]) -> FieldTest:
    if len(parts) < 2:
        return parts[0] if parts else lambda _: True
    first, rest = _all(parts[: len(parts) // 2]), _all(parts[len(parts) // 2 :])
    return lambda field: first(field) and rest(field)


def _any(parts: list[FieldTest]) -> FieldTest:
    if len(parts) < 2:
        return parts[0] if parts else lambda _: False
    first, rest = _any(parts[: len(parts) // 2]), _any(parts[len(parts) // 2 :])
    return lambda field: first(field) or rest(field)
