"""Turns a test as written into its published form, refusing what no engine could run."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from ..engine.compare import NEIGHBOURS, RELATIONS, LookupTable
from ..engine.rules import FORMAT_VERSION
from ..engine.values import loosened
from ..errors import Place, mistake
from ..marc.address import is_control, parse_address
from ..model.provision import Json
from ..model.standards import Condition
from ..schema.addresses import checked_address, code
from ..schema.authoring_tests import Side, Test
from ..schema.yaml_file import look_up, refuse_cycle
from .builders import all_of, in_fields_that_meet, is_empty
from .named_patterns import expand_pattern
from .namespace import Namespace
from .patterns import checked_pattern, literal

_PLAIN = {"starts_with": "^{}", "ends_with": "{}$", "contains": "{}"}
_COMPARISONS = {"in", "list", "matches", "mentions", "check_digit", *_PLAIN}
_INDICATORS = {"ind1", "ind2"}
_FILTERS = _INDICATORS | {"shared", "where"}
_VERSION_3_KEYS = {*NEIGHBOURS, "duplicate", "near", "not_less_than"}
# Each kind of test, with the keys that may stand beside it.
_KINDS = {
    "has": _FILTERS | {*NEIGHBOURS},
    "at": _COMPARISONS | _FILTERS | {"loose", *NEIGHBOURS},
    "every": _COMPARISONS | _FILTERS | {"loose", *NEIGHBOURS},
    "field": _FILTERS | {"duplicate"},
    "sequence": set(),
    "count": _INDICATORS | {"where", "at_least", "at_most"},
    "compare": set(RELATIONS),
    "lookup": set(),
    "all": set(),
    "any": set(),
    "not": set(),
    "at_least": {"of"},
    "is": set(),
}


@dataclass
class TestResolver:
    """Compiles written tests, and keeps the conditions and patterns that they use."""

    names: Namespace
    code_lists: Mapping[str, list[str]]
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    version: int = FORMAT_VERSION
    resolved: dict[str, Condition] = field(default_factory=dict)
    patterns: dict[str, Place] = field(default_factory=dict)
    """Where each regular expression is written."""
    _in_progress: list[str] = field(default_factory=list)
    _published: dict[int, tuple[Test, Json]] = field(default_factory=dict)

    def condition(self, name: str, place: Place) -> None:
        """Compiles the named condition into `resolved`, if it is not there yet."""
        refuse_cycle(name, self._in_progress, "conditions refer to", place)
        if name not in self.resolved:
            written = look_up(self.names.conditions, name, "condition", place)
            self._in_progress.append(name)
            try:
                self.resolved[name] = Condition(written.description, self.resolve(written.test))
            finally:
                self._in_progress.pop()

    def optional(self, test: Test | None, in_field: bool = False) -> Json | bool:
        """Returns the published form of a test, or True where none is written."""
        return self.resolve(test, in_field) if test else True

    def resolve(self, test: Test, in_field: bool = False) -> Json:
        """Returns a test in its published form. `in_field` is true inside a `where`."""
        # One written test serves every material. It is kept, so that its id stays its own.
        if id(test) not in self._published:
            self._published[id(test)] = test, self._resolve(test, in_field)
        return self._published[id(test)][1]

    def _resolve(self, test: Test, in_field: bool) -> Json:
        """Compiles a test that is not in the cache, or raises ProfileError."""
        kind = _test_kind(test)
        place = test.place(kind)
        self._check_version(test)
        if kind == "all" or kind == "any":
            return {kind: [self.resolve(part, in_field) for part in getattr(test, kind)]}
        if test.not_:
            return {"not": self.resolve(test.not_, in_field)}
        if kind == "at_least":
            if test.at_least > len(test.of):
                raise mistake(place, "`of` must list at least so many tests.")
            return {kind: test.at_least, "of": [self.resolve(part, in_field) for part in test.of]}
        if kind == "sequence":
            return _sequence_test(test, in_field)
        if kind == "compare":
            return self._compare_test(test, in_field)
        if test.lookup:
            return {"not": is_empty(self._comparison_side(test.lookup, place, in_field))}
        if in_field and (kind in ("is", "field") or _given_keys(test) & _FILTERS):
            message = "`is`, `field`, `shared`, `ind1` and `ind2` cannot stand inside `where`."
            raise mistake(place, message)
        if kind == "is":
            self.condition(test.is_, place)
            return {"is": test.is_}
        addresses = [checked_address(text, place, in_field) for text in getattr(test, kind)]
        published: Json = {kind: addresses, **_indicator_filters(test)}
        published |= _neighbours(test, addresses, in_field)
        if kind == "field":
            if any("$" in address or "/" in address for address in addresses):
                raise mistake(place, "`field` takes tags. Put subfields and positions in `where`.")
            published["where"] = self.optional(test.where, True)
            published |= {"duplicate": True} if test.duplicate else {}
        elif kind == "count":
            published |= self._where_key(test) | _count_bounds(test, addresses)
        elif kind != "has":
            published |= self._value_comparison(test, addresses)
        # A field with $5 is one library's own.
        filters: list[Json] = [{"not": {"has": ["$5"]}}] if test.shared else []
        if test.where and kind in ("has", "at", "every"):
            filters.append(self.resolve(test.where, True))
        if not filters:
            return published
        return in_fields_that_meet(all_of(filters), published, kind, place)

    def _check_version(self, written: Test | Side) -> None:
        """Refuses a key that this version of the rule language does not have."""
        for key in sorted(_VERSION_3_KEYS & written.model_fields_set) if self.version < 3 else ():
            raise mistake(written.place(key), f"`{key}` is only for the rules of practice.")

    def _where_key(self, holder: Test | Side) -> Json:
        """Compiles the key `where`, or returns an empty mapping if it is absent."""
        return {"where": self.resolve(holder.where, True)} if holder.where else {}

    def _compare_test(self, test: Test, in_field: bool) -> Json:
        """Compiles a `compare` test with its two sides."""
        keys = ["compare", *(key for key in RELATIONS if getattr(test, key))]
        if len(keys) != 2:
            message = "`compare` needs one of `agrees_with`, `within` and `apart_from`."
            raise mistake(test.place("compare"), message)
        if test.not_less_than and not all(getattr(test, key).weights for key in keys):
            message = "`not_less_than` compares numbers, so both sides need `take` and `weights`."
            raise mistake(test.place("compare"), message)
        return {k: self._comparison_side(getattr(test, k), test.place(k), in_field) for k in keys}

    def _comparison_side(self, side: Side, place: Place, in_field: bool) -> Json:
        """Compiles one side of a `compare` test."""
        self._check_version(side)
        if bool(side.at) == bool(side.part) or (side.part and not in_field):
            raise mistake(place, "give an address in `at`, or inside `where` a `part`.")
        if in_field and (side.ind1 or side.ind2 or side.where or side.tagged):
            message = "`ind1`, `ind2`, `where` and `tagged` cannot stand inside `where`."
            raise mistake(place, message)
        if (side.weights and not side.take) or (side.leeway and not side.weights):
            raise mistake(place, "`weights` needs `take`, and `leeway` needs `weights`.")
        plain = {"part", "loose", "weights", "leeway", "first", "tagged"}
        published = side.model_dump(include=plain, exclude_defaults=True)
        if side.at:
            published["at"] = [checked_address(text, place, in_field) for text in side.at]
        published |= _neighbours(side, published.get("at", ["/"]), in_field)
        if side.near:
            look_up(self.code_lists, side.near, "list", place)
            published["near"] = side.near
        if side.take:
            published["take"] = self._checked_pattern("take", side.take, place, side.loose)
        if isinstance(side.table, dict):
            published["table"] = {
                loosened(key) if side.loose else code(key): [*map(code, row)]
                for key, row in side.table.items()
            }
        elif side.table:
            look_up(self.tables, side.table, "table", place)
            published["table"] = side.table
        return published | _indicator_filters(side) | self._where_key(side)

    def _value_comparison(self, test: Test, addresses: list[str]) -> Json:
        """Compiles the comparison of an `at` or `every` test, such as `in` or `contains`."""
        keys = _given_keys(test) & _COMPARISONS
        if len(keys) != 1:
            message = (
                "give one of `in`, `starts_with`, `ends_with`, `contains`, `list`, `matches`,"
                " `mentions` and `check_digit`."
            )
            raise mistake(test.place(), message)
        key = keys.pop()
        place = test.place(key)
        loose = {"loose": True} if test.loose else {}
        if key == "list":
            look_up(self.code_lists, test.list_, "code list", place)
            return {key: test.list_, **loose}
        if key == "in":
            values = [code(value.lower() if test.loose else value) for value in test.in_]
            if fault := width_fault(values, addresses):
                raise mistake(place, fault)
            return {key: values, **loose}
        if key == "check_digit":
            return {key: test.check_digit}
        if key in _PLAIN:
            texts = [text.lower() if test.loose else text for text in getattr(test, key)]
            if not all(texts):
                raise mistake(place, f"`{key}` needs some text.")
            is_prose = key == "ends_with" and all(map(_may_end_in_punctuation, addresses))
            pattern = _ends_with_pattern(texts) if is_prose else _PLAIN[key].format(literal(texts))
            return {"mentions" if test.loose else "matches": pattern}
        pattern = test.matches or test.mentions
        return {key: self._checked_pattern(key, pattern, place, lower_case=key == "mentions")}

    def _checked_pattern(self, key: str, pattern: str, place: Place, lower_case: bool) -> str:
        """Fills in the names in a pattern, notes where it stands, and checks it."""
        pattern = expand_pattern(pattern, self.names.patterns, place, lower_case)
        self.patterns.setdefault(pattern, place)
        return checked_pattern(key, pattern, place, lower_case)


def _neighbours(written: Test | Side, addresses: list[str], in_field: bool) -> Json:
    """Returns the `before` and `after` of a test or side whose own addresses are given."""
    published = {}
    for key in (key for key in NEIGHBOURS if getattr(written, key)):
        place = written.place(key)
        published[key] = [checked_address(text, place, True) for text in getattr(written, key)]
        if not in_field or not all(text[0] == "$" for text in [*addresses, *published[key]]):
            raise mistake(place, f"`{key}` stands inside `where`, and is for subfields such as $b.")
    return published


def _may_end_in_punctuation(text: str) -> bool:
    address = parse_address(text)
    return not (address.end or (address.field and is_control(address.field)) or address.code == "u")


def _ends_with_pattern(texts: list[str]) -> str:
    """Returns a pattern for these endings, which lets ISBD punctuation follow those with words."""
    words = [text for text in texts if any(map(str.isalnum, text))]
    marks = [text for text in texts if text not in words]
    endings = ((words, "[ .,:;/=+]*$"), (marks, "$"))
    return "|".join(literal(some) + end for some, end in endings if some)


def width_fault(values: Sequence[str], addresses: Sequence[str]) -> str:
    """Says which value is longer than the position that should hold it, if any is."""
    for text, value in product(addresses, values):
        address = parse_address(text)
        if address.end and len(value) > address.end - address.start:
            return f'"{value}" is too long for {text}.'
    return ""


def _given_keys(test: Test) -> set[str]:
    """Returns the YAML keys to which a test gives a value."""
    fields = Test.model_fields
    given = [name for name in test.model_fields_set if getattr(test, name)]
    given += ["at_most"] * (test.at_most == 0)
    return {fields[name].alias or name for name in given}


def _test_kind(test: Test) -> str:
    """Returns the key that says what kind of test this is, and refuses keys that do not fit it."""
    keys = _given_keys(test)
    kinds = [kind for kind in _KINDS if kind in keys and (kind != "at_least" or not test.count)]
    if len(kinds) != 1:
        message = f"a test has exactly one of {', '.join(_KINDS)}. Join several with `all`."
        raise mistake(test.place(), message)
    for key in sorted(keys - _KINDS[kinds[0]] - {kinds[0]}):
        raise mistake(test.place(key), f"`{key}` does not go with `{kinds[0]}`.")
    return kinds[0]


def _count_bounds(test: Test, addresses: list[str]) -> Json:
    """Returns the `at_least` and `at_most` of a `count` test, or raises ProfileError."""
    if any("/" in address for address in addresses):
        raise mistake(test.place("count"), "`count` takes tags or subfields, not positions.")
    bounds = test.model_dump(include={"at_least", "at_most"}, exclude_defaults=True)
    if not bounds or bounds.get("at_most", test.at_least) < test.at_least:
        raise mistake(test.place("count"), "`count` needs `at_least`, or an `at_most` no lower.")
    return bounds


def _indicator_filters(test: Test | Side) -> Json:
    """Compiles the keys `ind1` and `ind2`, or raises ProfileError."""
    published = {}
    for key in sorted(_INDICATORS):
        values = [code(value) for value in getattr(test, key)]
        if any(len(value) != 1 for value in values):
            raise mistake(test.place(key), "an indicator is one character, or `blank`.")
        if values:
            published[key] = values
    return published


def _sequence_test(test: Test, in_field: bool) -> Json:
    """Compiles a `sequence` test, or raises ProfileError."""
    if not in_field or not all(re.fullmatch(r"\$[a-z0-9]( .+)?", s) for s in test.sequence):
        message = "`sequence` stands inside `where`, and lists subfields such as $b or $e rda."
        raise mistake(test.place("sequence"), message)
    return {"sequence": test.sequence}
