"""Compiles the tests of one field, which stand inside `where`."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar
from unicodedata import normalize

from ..marc.address import Address, is_control, parse_address
from ..marc.record import DELIMITER
from .check_digits import check_digit
from .columns import FieldTest
from .compare import NEIGHBOURS, ComparisonCompiler
from .patterns import compile_search
from .rules import Json, JsonTest, RulesError
from .values import SPACE, loosened, subfields_reader, value_reader

T = TypeVar("T")

_LOGIC = {"all", "any", "not", "of"}
_MAX_NOTES = 128


class FieldTests:
    """Compiles the tests of one profile or rule set into functions of a single field."""

    def __init__(self, profile: Json) -> None:
        self._code_lists: dict[str, list[str]] = profile["code_lists"]
        self._filters: dict[tuple[str, str], FieldTest] = {}
        self.comparisons = ComparisonCompiler(profile, self.field_filter)

    def field_filter(self, test: Json, tag: str = "XXX") -> FieldTest:
        """Returns a function that tells whether a field meets a test's `where` and indicators."""
        key = repr([test.get(key) for key in ("where", "ind1", "ind2")])
        tag = tag if "'tag'" in key else "XXX"
        if (key, tag) not in self._filters:
            inner = self._field_test(test.get("where", True), tag)
            self._filters[key, tag] = _with_indicators(test, inner)
        return self._filters[key, tag]

    def _field_test(self, test: JsonTest, tag: str) -> FieldTest:
        """Compiles a test that stands inside `where`, for a field with this tag."""
        if isinstance(test, bool) or test.keys() & _LOGIC:
            return _logic(test, lambda part: self._field_test(part, tag))
        if "sequence" in test:
            return _sequence(test["sequence"])
        if "count" in test:
            counters = [counter(parse_address(text)) for text in test["count"]]
            return in_bounds(test, lambda field: sum(count(field) for count in counters))
        if "compare" in test:
            return _negated(self.comparisons.comparison(test, tag).failing_values)
        key = value_test_key(test)
        addresses = [*map(parse_address, test[key])]
        if test.keys() & NEIGHBOURS or (addresses[1:] and all(one.code for one in addresses)):
            read = subfields_reader(test[key], test)
            found = read if key == "has" else self._some_value(read, addresses[0], key, test)
        else:
            found = _any([self.field_predicate(address, key, test) for address in addresses])
        return _negated(found) if key == "every" else found

    def field_predicate(self, address: Address, key: str, test: Json) -> FieldTest:
        """Returns a function that tells whether a field has a value that decides the test.

        For `has` and `at`, that is a value that passes. For `every`, it is one that fails.
        """
        if key == "has":
            return _presence(address)
        return self._some_value(value_reader(address), address, key, test)

    def _some_value(
        self, read: Callable[[str], list[str]], address: Address, key: str, test: Json
    ) -> FieldTest:
        """Returns a function that tells whether a value that `read` finds decides the test."""
        fits = self.value_test(address, test)
        if key == "every":
            return lambda field: not all(map(fits, read(field)))

        def has_value(field: str) -> bool:
            for value in read(field):  # noqa: SIM110 - any() takes longer over one or two
                if fits(value):
                    return True
            return False

        return has_value

    def value_test(self, address: Address, test: Json) -> Callable[[str], object]:
        """Compiles a test's `in`, `list`, `matches`, `mentions` or `check_digit` for one value."""
        if "matches" in test:
            return compile_search(test["matches"])
        if "check_digit" in test:
            return check_digit(test["check_digit"])
        if "mentions" in test:
            search = compile_search(test["mentions"])
            # These patterns are long, and many records have the same notes.
            return lru_cache(_MAX_NOTES)(lambda value: search(value.lower()))
        allowed = self._allowed(address, test)
        if test.get("loose"):
            return lambda v: v in allowed or loosened(v) in allowed
        return allowed.__contains__

    def _allowed(self, address: Address, test: Json) -> frozenset[str]:
        """Returns the values that a test's `in` or `list` allows, ready to be compared."""
        values = test["in"] if "in" in test else self._code_lists[test["list"]]
        if test.get("loose"):
            return frozenset(map(loosened, values))
        return frozenset(value.ljust(address.end - address.start) for value in values)


def value_test_key(test: Json) -> str:
    """Returns which of `has`, `at` and `every` a test uses. Raises RulesError if none."""
    for key in ("has", "at", "every"):
        if key in test:
            return key
    raise RulesError(f"The rules hold a test that this release does not know: {', '.join(test)}.")


def counter(address: Address) -> Callable[[str], int]:
    """Returns a function that counts the address's subfields in a field, or 1 for a whole field."""
    read = value_reader(address)
    return (lambda field: len(read(field))) if address.code else lambda _: 1


def in_bounds(test: Json, count: Callable[[T], int]) -> Callable[[T], object]:
    """Returns a function that tells whether a count is within `at_least` and `at_most`."""
    least, most = test.get("at_least", 0), test.get("at_most", math.inf)
    return lambda subject: least <= count(subject) <= most


def is_coded(positions: str) -> str:
    """Returns a true value if the positions hold more than blanks and fill characters."""
    return positions.strip(SPACE + "|")


def _presence(address: Address) -> FieldTest:
    """Returns a function that tells whether a field has any content at the address."""
    if address.end or is_control(address.field):
        read = value_reader(address)
        has_content = is_coded if address.end else lambda value: value.strip(SPACE)
        return lambda field: any(map(has_content, read(field)))
    code = address.code or f"[^{DELIMITER}]"
    return re.compile(f"{DELIMITER}{code}[{SPACE}]*[^{DELIMITER}{SPACE}]").search


def has_indicators(test: Json, field: str) -> bool:
    """Tells whether a field has indicators that the test's `ind1` and `ind2` allow."""
    first, second = test.get("ind1"), test.get("ind2")
    return (not first or field[:1] in first) and (not second or field[1:2] in second)


def _with_indicators(test: Json, inner: FieldTest) -> FieldTest:
    """Adds the test's `ind1` and `ind2`, if it has any, to a compiled field test."""
    if not test.get("ind1") and not test.get("ind2"):
        return inner
    return lambda field: has_indicators(test, field) and inner(field)


def _sequence(written: list[str]) -> FieldTest:
    """Compiles `sequence`, which asks for certain subfields next to each other, in order."""
    other, spaces = f"[^{DELIMITER}]", f"[{SPACE}]*"
    empty_subfields = f"(?:{DELIMITER}(?:{other}{spaces})?)*"
    parts = []
    for part in written:
        text = re.escape(part[3:]) + spaces if part[3:] else f"[^{DELIMITER}{SPACE}]{other}*"
        parts.append(f"{DELIMITER}{part[1]}{spaces}{text}(?!{other})")
    search = re.compile(empty_subfields.join(parts)).search
    return lambda field: search(normalize("NFC", field))


def _logic(test: JsonTest, compile_part: Callable[[Any], FieldTest]) -> FieldTest:
    """Compiles `true`, `false`, `not`, `all`, `any` or `of`, given a compiler for the parts."""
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
    """Joins field tests with "and". Nested pairs run faster than a loop does."""
    if len(parts) < 2:
        return parts[0] if parts else lambda _: True
    first, rest = _all(parts[: len(parts) // 2]), _all(parts[len(parts) // 2 :])
    return lambda field: first(field) and rest(field)


def _any(parts: list[FieldTest]) -> FieldTest:
    """Joins field tests with "or". Nested pairs run faster than a loop does."""
    if len(parts) < 2:
        return parts[0] if parts else lambda _: False
    first, rest = _any(parts[: len(parts) // 2]), _any(parts[len(parts) // 2 :])
    return lambda field: first(field) or rest(field)
