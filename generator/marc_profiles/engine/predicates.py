"""Compiles the rule language's tests into functions (docs/manual/rule-language.md)."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar
from unicodedata import normalize

from ..marc.address import Address, is_control, parse_address
from ..marc.record import DELIMITER
from .rules import Json, RulesError, Test
from .values import SPACE, Fields, value_reader

T = TypeVar("T")
RecordTest = Callable[[Fields], object]
FieldTest = Callable[[str], object]

_END_PUNCTUATION = " .,;:/"
# Python's $ also matches before a final line feed, and JavaScript's does not.
_DOLLAR = re.compile(r"(\\.|\[(?:\\.|[^\]])*\])|\$")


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

    def record_test(self, test: Test) -> RecordTest:
        # The materials of a profile have most of their tests in common.
        key = repr(test)
        if key not in self._compiled:
            self._compiled[key] = self._record_test(test)
        return self._compiled[key]

    def _record_test(self, test: Test) -> RecordTest:
        if isinstance(test, bool) or test.keys() & {"all", "any", "not", "at_least"}:
            return _logic(test, self.record_test)
        if "is" in test:
            return self._condition(test["is"])
        if "field" in test:
            return _in_some_field(tags_at(test["field"]), self.field_filter(test))
        key = _atom_key(test)
        parts = [self._at_address(parse_address(text), key, test) for text in test[key]]
        return _negated(_any(parts)) if key == "every" else _any(parts)

    def field_filter(self, test: Json) -> FieldTest:
        """Whether one field meets a `field` test."""
        return _with_indicators(test, self._field_test(test["where"]))

    def _field_test(self, test: Test) -> FieldTest:
        if isinstance(test, bool) or test.keys() & {"all", "any", "not", "at_least"}:
            return _logic(test, self._field_test)
        if "sequence" in test:
            return _sequence(test["sequence"])
        key = _atom_key(test)
        parts = [self._witness(parse_address(text), key, test) for text in test[key]]
        return _negated(_any(parts)) if key == "every" else _any(parts)

    def _condition(self, name: str) -> RecordTest:
        test, key = self.record_test(self.conditions[name]), f"{self._id}/{name}"

        def remembered(fields: Fields) -> object:
            if key in fields:
                return fields[key]
            answer = fields[key] = test(fields)
            return answer

        return remembered

    def _at_address(self, address: Address, key: str, test: Json) -> RecordTest:
        if key == "at" and address.end and test.keys() in ({"at", "in"}, {"at", "list"}):
            return _code_at(address, self._allowed(address, test))
        witness = _with_indicators(test, self._witness(address, key, test))
        return _in_some_field(address.tags, witness)

    def _witness(self, address: Address, key: str, test: Json) -> FieldTest:
        """Whether a field has a value that proves `has` or `at`, or that disproves `every`."""
        if key == "has":
            return _presence(address)
        read, fits = value_reader(address), self._comparison(address, test)
        if key == "every":
            return lambda field: not all(map(fits, read(field)))
        return lambda field: any(map(fits, read(field)))

    def _comparison(self, address: Address, test: Json) -> Callable[[str], object]:
        if "matches" in test:
            return _pattern(test["matches"]).search
        if "mentions" in test:
            search = _pattern(test["mentions"]).search
            return lambda value: search(value.lower())
        allowed = self._allowed(address, test)
        if test.get("loose"):
            return lambda v: v in allowed or v.lower().rstrip(_END_PUNCTUATION) in allowed
        return allowed.__contains__

    def _allowed(self, address: Address, test: Json) -> frozenset[str]:
        values = test["in"] if "in" in test else self._code_lists[test["list"]]
        if test.get("loose"):
            return frozenset(value.lower().rstrip(_END_PUNCTUATION) for value in values)
        return frozenset(value.ljust(address.end - address.start) for value in values)


def _atom_key(test: Json) -> str:
    for key in ("has", "at", "every"):
        if key in test:
            return key
    raise RulesError(f"The rules hold a test that this release does not know: {', '.join(test)}.")


def tags_at(addresses: Sequence[str]) -> list[str]:
    return [tag for text in addresses for tag in parse_address(text).tags]


def _pattern(pattern: str) -> re.Pattern[str]:
    return re.compile(_DOLLAR.sub(lambda match: match[1] or r"\Z", pattern), re.ASCII | re.DOTALL)


def _presence(address: Address) -> FieldTest:
    if address.end or is_control(address.field):
        read = value_reader(address)
        empty = SPACE + "|" if address.end else SPACE
        return lambda field: any(value.strip(empty) for value in read(field))
    code = address.code or f"[^{DELIMITER}]"
    return re.compile(f"{DELIMITER}{code}[{SPACE}]*[^{DELIMITER}{SPACE}]").search


def _code_at(address: Address, allowed: frozenset[str]) -> RecordTest:
    """The commonest test of all, in one call."""
    tag, span = address.field, slice(address.start, address.end)

    def holds(fields: Fields) -> bool:
        for field in fields.get(tag, ()):  # noqa: SIM110 - a generator takes thrice as long
            if field[span] in allowed:
                return True
        return False

    return holds


def _in_some_field(tags: Sequence[str], test: FieldTest) -> RecordTest:
    first = tags[0]

    def in_one_tag(fields: Fields) -> bool:
        for field in fields.get(first, ()):  # noqa: SIM110
            if test(field):
                return True
        return False

    def in_many_tags(fields: Fields) -> bool:
        for tag in filter(fields.__contains__, tags):
            for field in fields[tag]:
                if test(field):
                    return True
        return False

    return in_many_tags if len(tags) > 1 else in_one_tag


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
