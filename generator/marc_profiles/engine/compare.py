"""The `compare` test: each of two sides turns values into keys, and the keys are compared."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..marc.address import parse_address
from ..marc.record import subfields
from .patterns import Groups, taker
from .rules import Json, RulesError
from .values import Fields, loosened, value_reader

RELATIONS = ("agrees_with", "within", "apart_from")
Table = Mapping[str, Sequence[str]]
Entry = tuple[str, Sequence[str]]  # a value and its keys
Side = Callable[[Any], list[Entry]]  # from a record's fields, or from one field
FieldFilter = Callable[[Json, str], Callable[[str], object]]

_MOST_DIGITS = 9
PARTS: dict[str, Callable[[str], list[str]]] = {
    "ind1": lambda field: [*field[:1]],
    "ind2": lambda field: [*field[1:2]],
    "codes": lambda field: [f"${code}" for code, _ in subfields(field)],
    "repeated_codes": lambda field: [
        code for code, count in Counter(PARTS["codes"](field)).items() if count > 1
    ],
}


class Comparison(NamedTuple):
    relation: str
    first: Side
    second: Side

    def at_fault(self, subject: Fields | str) -> list[str]:
        """The values of the first side that keep the test from holding."""
        entries = self.first(subject)
        if not entries:
            return []
        others = {key for _, keys in self.second(subject) for key in keys}
        if self.relation == "apart_from":
            return [value for value, keys in entries if not others.isdisjoint(keys)]
        unmatched = [value for value, keys in entries if others.isdisjoint(keys)]
        is_met = self.relation == "agrees_with" and (not others or len(unmatched) < len(entries))
        return [] if is_met else unmatched

    def holds(self, subject: Fields | str) -> bool:
        return not self.at_fault(subject)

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

    def comparison(self, test: Json, tag: str = "") -> Comparison:
        """`tag` is that of the field in hand, for a test inside `where`."""
        relation = next((key for key in RELATIONS if key in test), "")
        if not relation:
            raise RulesError(f"`compare` needs one of {', '.join(RELATIONS)}.")
        sides = (test["compare"], test[relation])
        return Comparison(
            relation, *(self._in_field(s, tag) if tag else self._in_record(s) for s in sides)
        )

    def _in_field(self, side: Json, tag: str) -> Side:
        if "part" in side:
            readers = [(lambda _: [tag]) if side["part"] == "tag" else PARTS[side["part"]]]
        else:
            readers = [value_reader(parse_address(text)) for text in side["at"]]
        keys_of, most = self._keys(side), 1 if side.get("first") else None

        def entries(field: str) -> list[Entry]:
            values = [value for read in readers for value in read(field)][:most]
            return [(value, keys) for value in values if (keys := keys_of(value))]

        return entries

    def _in_record(self, side: Json) -> Side:
        keys_of, is_tagged, is_first = self._keys(side), side.get("tagged"), side.get("first")
        is_filtered = side.keys() & {"where", "ind1", "ind2"}
        sources = [
            (tag, is_filtered and self._field_filter(side, tag), value_reader(address))
            for address in map(parse_address, side["at"])
            for tag in address.tags
        ]

        def entries(fields: Fields) -> list[Entry]:
            found: list[Entry] = []
            for tag, fits, read in sources:
                for field in fields.get(tag, ()):
                    if not fits or fits(field):
                        for value in read(field):
                            if keys := keys_of(value):
                                found.append(
                                    (value, [tag + k for k in keys] if is_tagged else keys)
                                )
                            if is_first:
                                return found
            return found

        return entries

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


def _near(groups: Groups, weights: Sequence[int], leeway: int) -> Iterable[int]:
    """The weighted sum of the groups, and the numbers within `leeway` of it."""
    digits = ["".join(filter("0123456789".__contains__, group)) for group in groups]
    if any(len(text) > _MOST_DIGITS for text in digits):
        return ()
    total = sum(int(text or 0) * weight for text, weight in zip(digits, weights, strict=False))
    return range(total - leeway, total + leeway + 1)
