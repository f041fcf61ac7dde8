"""Compiles the `compare` test, which turns the values of two sides into keys and compares them."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ..marc.address import Address, parse_address
from ..marc.record import DELIMITER
from .batch_predicates import BatchPredicate, as_predicate, of_each_record
from .columns import ColumnBatch, FieldTest, MasksByValue, RecordMask
from .patterns import Groups, compile_take
from .rules import Json, RulesError
from .spelling import nearest_term
from .values import Fields, loosened, subfields_reader, value_reader

RELATIONS = ("agrees_with", "within", "apart_from", "not_less_than")
NEIGHBOURS = ("before", "after")
LookupTable = Mapping[str, Sequence[str]]
KeyedValue = tuple[str, Sequence[str]]  # a value and its keys
SideReader = Callable[[Any], list[KeyedValue]]  # from a record's fields, or from one field
FieldTestCompiler = Callable[[Json, str], Callable[[str], object]]

_MAX_DIGITS = 9
_MAX_TAGS = 8  # A side with more tags than this is compiled only for the tags that occur.
_LINKED_TAG = re.compile(f"{DELIMITER}6([0-9]{{3}})")
_CODE = re.compile(f"{DELIMITER}([^{DELIMITER}])")
_MAX_VALUES = 256
_KEY_OPTIONS = ("loose", "take", "weights", "leeway", "table", "near")


@lru_cache(maxsize=1)  # Many tests in a row read the codes of the same field.
def _codes(field: str) -> list[str]:
    """Lists a field's subfield codes, as in "$a"."""
    return [f"${code}" for code in _CODE.findall(field)]


@lru_cache(maxsize=1)
def _repeated_codes(field: str) -> list[str]:
    """Lists the subfield codes that occur more than once in a field."""
    codes = _codes(field)
    return [code for code in dict.fromkeys(codes) if codes.count(code) > 1]


PARTS: dict[str, Callable[[str], list[str]]] = {
    "ind1": lambda field: [*field[:1]],
    "ind2": lambda field: [*field[1:2]],
    "linked_tag": lambda field: _LINKED_TAG.findall(field)[:1],
    "codes": _codes,
    "repeated_codes": _repeated_codes,
}


_KeyFinder = Callable[[str], list[KeyedValue]]
_ValueSource = tuple[str, Address, FieldTest | None, _KeyFinder]
_KeysAndMask = tuple[Sequence[str], RecordMask]  # a value's keys, and the records that have it


class CompiledComparison(NamedTuple):
    """A `compare` test that can be run on one record or, inside `where`, on one field."""

    relation: str
    first: SideReader
    second: SideReader

    def failing_values(self, subject: Fields | str) -> list[str]:
        """Returns the values of the first side that make the test fail. It holds if none does."""
        keyed_values = self.first(subject)
        if not keyed_values:
            return []
        seconds = self.second(subject)
        if self.relation == "agrees_with" and (
            not seconds or keyed_values[0][1][0] in seconds[0][1]
        ):
            return []  # This is the usual case, and the first keys are enough to show it.
        if self.relation == "not_less_than":
            least = min((int(key) for _, keys in seconds for key in keys), default=-math.inf)
            return [value for value, keys in keyed_values if max(map(int, keys)) < least]
        others: set[str] = set()
        for _, keys in seconds:
            others.update(keys)
        is_apart, wrong = self.relation == "apart_from", []
        for value, keys in keyed_values:
            if others.isdisjoint(keys) is not is_apart:
                wrong.append(value)
        is_met = self.relation == "agrees_with" and len(wrong) < len(keyed_values)
        return [] if is_met else wrong

    def placeholders(self, subject: Fields | str) -> dict[str, list[str]]:
        """Returns the values for {found}, {against} and {expected} in a message."""
        others = self.second(subject)
        return {
            "found": self.failing_values(subject),
            "against": [value for value, _ in others],
            "expected": [key for _, keys in others for key in keys],
        }


class ComparisonCompiler:
    """Compiles the `compare` tests of one profile or rule set."""

    def __init__(self, rules: Json, field_filter: FieldTestCompiler) -> None:
        self._tables: Mapping[str, LookupTable] = rules.get("tables", {})
        self._lists: LookupTable = rules["code_lists"]
        self._field_filter = field_filter
        self._by_value: dict[tuple[str, str], _KeyFinder] = {}
        self._compiled: dict[tuple[str, str], CompiledComparison] = {}

    def comparison(self, test: Json, tag: str = "") -> CompiledComparison:
        """Compiles a test of one record or, if `tag` is given, of one field with that tag."""
        relation = _relation(test)
        key = (repr(test), tag)
        if key not in self._compiled:
            sides = (test["compare"], test[relation])
            self._compiled[key] = CompiledComparison(
                relation, *(self._in_field(s, tag) if tag else self._in_record(s) for s in sides)
            )
        return self._compiled[key]

    def predicate(self, test: Json) -> BatchPredicate:
        """Compiles a test into a function that returns the records of a batch that pass it."""
        relation = _relation(test)
        if relation == "not_less_than":
            failing_values = self.comparison(test).failing_values
            return as_predicate(of_each_record(lambda fields: not failing_values(fields)))
        first, second = self._in_batch(test["compare"]), self._in_batch(test[relation])

        def holds(batch: ColumnBatch, among: RecordMask) -> RecordMask:
            keyed_values = first(batch, among)
            has_first = has_second = matched = unmatched = 0
            for _, mask in keyed_values:
                has_first |= mask
            holders: MasksByValue = {}
            for keys, mask in second(batch, has_first) if has_first else ():
                has_second |= mask
                for key in keys:
                    holders[key] = holders.get(key, 0) | mask
            for keys, mask in keyed_values:
                met = 0
                for key in keys:
                    met |= holders.get(key, 0)
                matched |= mask & met
                unmatched |= mask & ~met
            failing = {"agrees_with": has_second ^ matched, "within": unmatched}
            return among ^ failing.get(relation, matched)

        return holds

    def _in_field(self, side: Json, tag: str) -> SideReader:
        """Compiles a side into a function that reads its values and keys from one field."""
        if "part" in side:
            readers = [(lambda _: [tag]) if side["part"] == "tag" else PARTS[side["part"]]]
        elif side.keys() & NEIGHBOURS:
            readers = [subfields_reader(side["at"], side)]
        else:
            readers = [value_reader(parse_address(text)) for text in side["at"]]
        with_keys, is_first = self.key_finder(side, ""), side.get("first")

        def keyed_values(field: str) -> list[KeyedValue]:
            found: list[KeyedValue] = []
            for read in readers:
                for value in read(field):
                    found += with_keys(value)
                    if is_first:
                        return found
            return found

        return keyed_values

    def _sources(self, side: Json) -> Callable[[Collection[str]], list[_ValueSource]]:
        """Returns a function that lists the places that a side reads, given the tags present."""
        written = [(tag, a) for a in map(parse_address, side["at"]) for tag in a.tags]
        is_filtered = side.keys() & {"where", "ind1", "ind2"}

        @cache
        def source(tag: str, address: Address) -> _ValueSource:
            fits = self._field_filter(side, tag) if is_filtered else None
            return tag, address, fits, self.key_finder(side, tag if side.get("tagged") else "")

        few = [source(*one) for one in written[:_MAX_TAGS]]
        if len(few) == len(written):
            return lambda _: few
        places: dict[str, list[int]] = {}
        for index, (tag, _) in enumerate(written):
            places.setdefault(tag, []).append(index)

        def present(tags: Collection[str]) -> list[_ValueSource]:
            found = sorted(index for tag in places.keys() & {"LDR", *tags} for index in places[tag])
            return [source(*written[index]) for index in found]

        return present

    def _in_record(self, side: Json) -> SideReader:
        """Compiles a side into a function that reads its values and keys from one record."""
        sources, is_first = self._sources(side), side.get("first")

        def keyed_values(fields: Fields) -> list[KeyedValue]:
            found: list[KeyedValue] = []
            for tag, address, fits, with_keys in sources(fields.record.tags):
                for field in filter(fits, fields[tag]) if fits else fields[tag]:
                    for value in value_reader(address)(field):
                        found += with_keys(value)
                        if is_first:
                            return found
            return found

        return keyed_values

    def _in_batch(self, side: Json) -> Callable[[ColumnBatch, RecordMask], list[_KeysAndMask]]:
        """Compiles a side into a function that reads its keys from a whole batch."""
        if side.get("first"):  # A batch does not keep the order of a record's fields.
            in_record = self._in_record(side)
            return lambda batch, among: [
                (keys, bit) for bit, _, one in batch.members(among) for _, keys in in_record(one)
            ]
        sources = self._sources(side)

        def keys_in_batch(batch: ColumnBatch, among: RecordMask) -> list[_KeysAndMask]:
            found: list[_KeysAndMask] = []
            for tag, address, fits, with_keys in sources(batch.by_tag):
                for value, mask in batch.values(tag, address, fits, among).items():
                    if mask & among:
                        for _, keys in with_keys(value):
                            found.append((keys, mask & among))
            return found

        return keys_in_batch

    def key_finder(self, side: Json, prefix: str) -> _KeyFinder:
        """Returns a cached function that pairs a value with its keys, if it has any."""
        key = (repr([side.get(key) for key in _KEY_OPTIONS]), prefix)
        if key not in self._by_value:
            keys_of = self._key_maker(side)

            @lru_cache(maxsize=_MAX_VALUES)
            def keyed_values(value: str) -> list[KeyedValue]:
                keys = keys_of(value)
                return [(value, [prefix + key for key in keys] if prefix else keys)] if keys else []

            self._by_value[key] = keyed_values
        return self._by_value[key]

    def _key_maker(self, side: Json) -> Callable[[str], Sequence[str]]:
        """Returns a function that turns a value into keys, as the side says."""
        is_loose, weights, leeway = side.get("loose"), side.get("weights"), side.get("leeway", 0)
        take = compile_take(side["take"]) if "take" in side else None
        table = side.get("table")
        if isinstance(table, str):
            table = self._tables[table]

        def keys_of(value: str) -> Sequence[str]:
            value = loosened(value) if is_loose else value.rstrip(" ") or value
            if not take:
                return [value] if table is None else table.get(value, ())
            if weights:
                keys = [
                    str(n)
                    for groups in take(value)
                    for n in _weighted_sums(groups, weights, leeway)
                ]
            else:
                keys = [*map("".join, take(value))]
            return keys if table is None else [key for k in keys for key in table.get(k, ())]

        if "near" not in side:
            return keys_of
        terms = self._lists[side["near"]]
        nearest = nearest_term([*map(loosened, terms)] if is_loose else terms)
        return lambda value: [term for key in keys_of(value) for term in nearest(key)]


def _relation(test: Json) -> str:
    """Returns the relation that a `compare` test uses, such as "within"."""
    for key in RELATIONS:
        if key in test:
            return key
    raise RulesError(f"`compare` needs one of {', '.join(RELATIONS)}.")


def _weighted_sums(groups: Groups, weights: Sequence[int], leeway: int) -> Iterable[int]:
    """Returns the weighted sum of a match's groups, and the numbers within `leeway` of it."""
    digits = ["".join(filter("0123456789".__contains__, group)) for group in groups]
    if any(len(text) > _MAX_DIGITS for text in digits):
        return ()
    total = sum(int(text or 0) * weight for text, weight in zip(digits, weights, strict=False))
    return range(total - leeway, total + leeway + 1)
