"""The `compare` test: each of two sides turns values into keys, and the keys are compared."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ..marc.address import Address, parse_address
from ..marc.record import DELIMITER, subfields
from .columns import Column, Columns, FieldTest, Which
from .patterns import Groups, taker
from .rules import Json, RulesError
from .sieves import Sieve
from .values import Fields, loosened, value_reader

RELATIONS = ("agrees_with", "within", "apart_from")
Table = Mapping[str, Sequence[str]]
Entry = tuple[str, Sequence[str]]  # a value and its keys
Side = Callable[[Any], list[Entry]]  # from a record's fields, or from one field
FieldFilter = Callable[[Json, str], Callable[[str], object]]

_MOST_DIGITS = 9
_MOST_TAGS = 8  # beyond this, only the tags that occur are made ready
_LINKED_TAG = re.compile(f"{DELIMITER}6([0-9]{{3}})")
_MOST_VALUES = 256
_OF_KEYS = ("loose", "take", "weights", "leeway", "table")
PARTS: dict[str, Callable[[str], list[str]]] = {
    "ind1": lambda field: [*field[:1]],
    "ind2": lambda field: [*field[1:2]],
    "linked_tag": lambda field: _LINKED_TAG.findall(field)[:1],
    "codes": lambda field: [f"${code}" for code, _ in subfields(field)],
    "repeated_codes": lambda field: _repeated(PARTS["codes"](field)),
}


_Entries = Callable[[str], list[Entry]]
_Source = tuple[str, Address, FieldTest | None, _Entries]
_Keyed = tuple[Sequence[str], Which]  # a value's keys, and the records that have it


class Comparison(NamedTuple):
    relation: str
    first: Side
    second: Side

    def at_fault(self, subject: Fields | str) -> list[str]:
        """The values of the first side that keep the test from holding."""
        entries = self.first(subject)
        if not entries:
            return []
        seconds = self.second(subject)
        if self.relation == "agrees_with" and (not seconds or entries[0][1][0] in seconds[0][1]):
            return []  # the usual case, told from the first keys
        others: set[str] = set()
        for _, keys in seconds:
            others.update(keys)
        is_apart, wrong = self.relation == "apart_from", []
        for value, keys in entries:
            if others.isdisjoint(keys) is not is_apart:
                wrong.append(value)
        is_met = self.relation == "agrees_with" and len(wrong) < len(entries)
        return [] if is_met else wrong

    def placeholders(self, subject: Fields | str) -> dict[str, list[str]]:
        others = self.second(subject)
        return {
            "found": self.at_fault(subject),
            "against": [value for value, _ in others],
            "expected": [key for _, keys in others for key in keys],
        }


class Sides:
    """Compiles the sides of one profile's comparisons."""

    def __init__(self, tables: Mapping[str, Table], field_filter: FieldFilter) -> None:
        self._tables = tables
        self._field_filter = field_filter
        self._by_value: dict[tuple[str, str], _Entries] = {}
        self._compiled: dict[tuple[str, str], Comparison] = {}

    def comparison(self, test: Json, tag: str = "") -> Comparison:
        """`tag` is that of the field in hand, for a test inside `where`."""
        relation = _relation(test)
        key = (repr(test), tag)
        if key not in self._compiled:
            sides = (test["compare"], test[relation])
            self._compiled[key] = Comparison(
                relation, *(self._in_field(s, tag) if tag else self._in_record(s) for s in sides)
            )
        return self._compiled[key]

    def sieve(self, test: Json) -> Sieve:
        """The records of a batch in which nothing is at fault."""
        relation = _relation(test)
        first, second = self._in_batch(test["compare"]), self._in_batch(test[relation])

        def holds(batch: Columns, among: Which) -> Which:
            entries = first(batch, among)
            has_first = has_second = matched = unmatched = 0
            for _, which in entries:
                has_first |= which
            holders: Column = {}
            for keys, which in second(batch, has_first) if has_first else ():
                has_second |= which
                for key in keys:
                    holders[key] = holders.get(key, 0) | which
            for keys, which in entries:
                met = 0
                for key in keys:
                    met |= holders.get(key, 0)
                matched |= which & met
                unmatched |= which & ~met
            at_fault = {"agrees_with": has_second ^ matched, "within": unmatched}
            return among ^ at_fault.get(relation, matched)

        return holds

    def _in_field(self, side: Json, tag: str) -> Side:
        if "part" in side:
            readers = [(lambda _: [tag]) if side["part"] == "tag" else PARTS[side["part"]]]
        else:
            readers = [value_reader(parse_address(text)) for text in side["at"]]
        entries_of, is_first = self._entries(side, ""), side.get("first")

        def entries(field: str) -> list[Entry]:
            found: list[Entry] = []
            for read in readers:
                for value in read(field):
                    found += entries_of(value)
                    if is_first:
                        return found
            return found

        return entries

    def _sources(self, side: Json) -> Callable[[Collection[str]], list[_Source]]:
        """Where a side reads, in order, given the tags that are there to be read."""
        written = [(tag, a) for a in map(parse_address, side["at"]) for tag in a.tags]
        is_filtered = side.keys() & {"where", "ind1", "ind2"}

        @cache
        def source(tag: str, address: Address) -> _Source:
            fits = self._field_filter(side, tag) if is_filtered else None
            return tag, address, fits, self._entries(side, tag if side.get("tagged") else "")

        few = [source(*one) for one in written[:_MOST_TAGS]]
        if len(few) == len(written):
            return lambda _: few
        places: dict[str, list[int]] = {}
        for place, (tag, _) in enumerate(written):
            places.setdefault(tag, []).append(place)

        def present(tags: Collection[str]) -> list[_Source]:
            found = sorted(place for tag in places.keys() & {"LDR", *tags} for place in places[tag])
            return [source(*written[place]) for place in found]

        return present

    def _in_record(self, side: Json) -> Side:
        sources, is_first = self._sources(side), side.get("first")

        def entries(fields: Fields) -> list[Entry]:
            found: list[Entry] = []
            for tag, address, fits, entries_of in sources(fields.record.tags):
                for field in filter(fits, fields[tag]) if fits else fields[tag]:
                    for value in value_reader(address)(field):
                        found += entries_of(value)
                        if is_first:
                            return found
            return found

        return entries

    def _in_batch(self, side: Json) -> Callable[[Columns, Which], list[_Keyed]]:
        if side.get("first"):  # a column has no order
            in_record = self._in_record(side)
            return lambda batch, among: [
                (keys, bit) for bit, _, one in batch.members(among) for _, keys in in_record(one)
            ]
        sources = self._sources(side)

        def keyed(batch: Columns, among: Which) -> list[_Keyed]:
            found: list[_Keyed] = []
            for tag, address, fits, entries_of in sources(batch.by_tag):
                for value, which in batch.values(tag, address, fits, among).items():
                    if which & among:
                        for _, keys in entries_of(value):
                            found.append((keys, which & among))
            return found

        return keyed

    def _entries(self, side: Json, prefix: str) -> _Entries:
        """A value's one entry, or none. Places, years and terms recur, so they are remembered."""
        key = (repr([side.get(key) for key in _OF_KEYS]), prefix)
        if key not in self._by_value:
            keys_of = self._keys(side)

            @lru_cache(maxsize=_MOST_VALUES)
            def entries(value: str) -> list[Entry]:
                keys = keys_of(value)
                return [(value, [prefix + key for key in keys] if prefix else keys)] if keys else []

            self._by_value[key] = entries
        return self._by_value[key]

    def _keys(self, side: Json) -> Callable[[str], Sequence[str]]:
        is_loose, weights, leeway = side.get("loose"), side.get("weights"), side.get("leeway", 0)
        take = taker(side["take"]) if "take" in side else None
        table = side.get("table")
        if isinstance(table, str):
            table = self._tables[table]

        def keys_of(value: str) -> Sequence[str]:
            value = loosened(value) if is_loose else value.rstrip(" ") or value
            if not take:
                return [value] if table is None else table.get(value, ())
            if weights:
                keys = [str(n) for groups in take(value) for n in _near(groups, weights, leeway)]
            else:
                keys = [*map("".join, take(value))]
            return keys if table is None else [key for k in keys for key in table.get(k, ())]

        return keys_of


def _relation(test: Json) -> str:
    for key in RELATIONS:
        if key in test:
            return key
    raise RulesError(f"`compare` needs one of {', '.join(RELATIONS)}.")


def _repeated(codes: list[str]) -> list[str]:
    return [code for code in dict.fromkeys(codes) if codes.count(code) > 1]


def _near(groups: Groups, weights: Sequence[int], leeway: int) -> Iterable[int]:
    """The weighted sum of the groups, and the numbers within `leeway` of it."""
    digits = ["".join(filter("0123456789".__contains__, group)) for group in groups]
    if any(len(text) > _MOST_DIGITS for text in digits):
        return ()
    total = sum(int(text or 0) * weight for text, weight in zip(digits, weights, strict=False))
    return range(total - leeway, total + leeway + 1)
