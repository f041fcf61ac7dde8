"""Reads a provision's plain keys into `Constraints`, and refuses keys that do not go together."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..errors import mistake
from ..inherit.resolved import ResolvedProvision
from ..marc.address import display, is_control, parse_address
from ..model.marc21 import Marc21
from ..model.provision import Level
from ..schema.addresses import checked_address, code
from ..schema.authoring import CROSS_FIELD_KEYS, PLAIN_KEYS, FieldFilter
from .wording import INDICATORS, alternatives, either, together, with_indicators

VERBS = {
    "values": ("be", "is"),
    "starts_with": ("start with", "starts with"),
    "ends_with": ("end with", "ends with"),
    "contains": ("contain", "contains"),
    "digits": ("be", "is"),
    "length": ("be", "is"),
    "matches": ("match the pattern", "matches the pattern"),
}
"""The keys that test a value, each with its verb as it follows "must" and as it follows "that"."""
_DATES = {"008/07-10", "008/11-14"}
AllowedIndicators = dict[str, list[str]]


@dataclass(frozen=True)
class SubfieldFilter:
    """The subfield that `fields_with` asks for, such as a $q that contains "paper"."""

    code: str
    tests: dict[str, list[str]]

    @property
    def words(self) -> str:
        """Describes it, as in '$q is "paper"'."""
        said = [f"{VERBS[key][1]} {either(texts)}" for key, texts in self.tests.items()]
        return f"{self.code} {' and '.join(said)}" if said else f"with {self.code}"


@dataclass(frozen=True)
class Constraints:
    """What a provision's plain keys ask, with their addresses checked."""

    written: ResolvedProvision
    level: Level
    addresses: list[str]
    """Any one of these is enough."""
    subfields: list[str]
    """The field must have all of these, written as $a."""
    tests: dict[str, list[str]]
    """The operands of each key of VERBS that is given."""
    indicators: AllowedIndicators
    among: AllowedIndicators
    """Fields with other indicators are not looked at."""
    among_subfield: SubfieldFilter | None
    """Fields without such a subfield are not looked at."""
    each: bool | None
    """True: every field must meet it. None: one must. False: one must, and others are ignored."""
    subfield_in_each: bool
    """Every field must have the subfield, and not only a right value where it has one."""
    repeatable: bool
    single_fields: list[str]
    """The tags of the addresses that MARC 21 does not let repeat."""
    cross_field: dict[str, list[str]]
    """The other addresses of each key of CROSS_FIELD_KEYS that is given."""

    @property
    def comparing(self) -> str:
        """The part of two values that a cross-field key compares: text, number or year."""
        has_date = any(map(_DATES.intersection, [self.addresses, *self.cross_field.values()]))
        return self.written.keys.comparing or ("year" if has_date else "text")

    @property
    def all_indicators(self) -> AllowedIndicators:
        """The indicators of `fields_with` together with those of `ind1` and `ind2`."""
        return self.among | self.indicators

    @property
    def is_filtered(self) -> bool:
        """Whether `fields_with` leaves out any fields."""
        return bool(self.among or self.among_subfield)

    @property
    def is_narrowed(self) -> bool:
        """Whether a field can be there and yet not be the one described."""
        return bool(self.tests or self.indicators or self.subfields)

    @property
    def is_position(self) -> bool:
        """Whether the only address is a position, such as 008/23."""
        return len(self.addresses) == 1 and bool(parse_address(self.addresses[0]).end)

    @property
    def goes_beyond_values(self) -> bool:
        """Whether any plain key other than `values` is given."""
        return any(self.written.gives(key) for key in PLAIN_KEYS if key != "values")

    @property
    def marc(self) -> tuple[str, ...]:
        """The addresses, with one for each of `subfields`."""
        return tuple(a + subfield for a in self.addresses for subfield in self.subfields or [""])

    @property
    def by_field(self) -> dict[str, list[str]]:
        """The subfields or positions of each tag. A whole field has none."""
        parts: dict[str, list[str]] = {}
        for address in self.addresses:
            field = parse_address(address).field
            parts.setdefault(field, []).append(address.removeprefix(field))
        return {field: [] if "" in found else found for field, found in parts.items()}

    def named(self, *addresses: str) -> str:
        """Names the given addresses, or else all, as in "650 $2 (second indicator 7)"."""
        names = alternatives([display(address) for address in addresses or self.addresses])
        filters = [with_indicators(self.among)] if self.among else []
        filters += [self.among_subfield.words] if self.among_subfield else []
        return f"{names} ({', '.join(filters)})" if self.is_filtered else names

    def having(self, indicators: AllowedIndicators) -> str:
        """Lists what the field must have, as in "second indicator 1, $i and $l"."""
        each = [with_indicators({key: values}) for key, values in indicators.items()]
        return together([*each, *self.subfields])

    def described(self, *addresses: str) -> str:
        """Describes the field in full, as in '035 $a that starts with "(OCoLC)"'."""
        having = self.having(self.indicators)
        words = self.named(*addresses) + (f" with {having}" if having else "")
        return f"{words} that {self.value_words(after_must=False)}" if self.tests else words

    def value_words(self, after_must: bool = True) -> str:
        """Words the tests of the value, as in 'start with "ocm" and be 11 characters long'."""
        form, tests = 0 if after_must else 1, self.tests.items()
        return " and ".join(f"{VERBS[key][form]} {_operand(key, texts)}" for key, texts in tests)

    def counted(self) -> dict[str, str]:
        """Returns each address that `repeatable: no` counts, with its name for messages."""
        found = {}
        for address in (address.partition("/")[0] for address in self.addresses):
            field, _, subfield = address.partition("$")
            # There is one title only if there is one 245, whatever subfields a second one has.
            if subfield and self.each is None and field in self.single_fields:
                found[field] = self.named(field)
            if self.each and subfield:
                found[address] = f"${subfield} in each {self.named(field)}"
            else:
                found[address] = (self.described if self.each is False else self.named)(address)
        return found


def read_constraints(written: ResolvedProvision, level: Level, marc21: Marc21) -> Constraints:
    """Returns the provision's plain keys. Raises ProfileError if they cannot go together."""
    keys = written.keys
    tests = {key: getattr(keys, key) for key in VERBS} | {"values": [*map(code, keys.values)]}
    addresses = [checked_address(text, written.place("marc")) for text in keys.marc]
    tags = [parse_address(address).field for address in addresses]
    cross_field = {
        key: [checked_address(text, written.place(key)) for text in other.at]
        for key in CROSS_FIELD_KEYS
        if (other := getattr(keys, key))
    }
    asks_more = any(tests.values()) or cross_field or not keys.repeatable
    constraints = Constraints(
        written,
        level,
        addresses,
        subfields=keys.subfields,
        tests={key: [v] if isinstance(v, str) else v for key, v in tests.items() if v},
        indicators={k: v for k in INDICATORS if (v := getattr(keys, k))},
        among={k: v for k in INDICATORS if (v := getattr(keys.fields_with, k, None))},
        among_subfield=_subfield_filter(keys.fields_with) if keys.fields_with else None,
        each=keys.each,
        subfield_in_each=bool(keys.each)
        and (level in ("required", "recommended") or not asks_more),
        repeatable=keys.repeatable,
        single_fields=[t for t in tags if t in marc21.fields and not marc21.fields[t].repeatable],
        cross_field=cross_field,
    )
    for key, message in _conflicts(constraints):
        raise mistake(written.place(key), message)
    if level == "forbidden":  # each of the subfields is, and not only all of them together
        return replace(constraints, addresses=[*constraints.marc], subfields=[])
    return constraints


def _subfield_filter(written: FieldFilter) -> SubfieldFilter | None:
    """Reads what `fields_with` asks of a subfield. Raises ProfileError if it names none."""
    tests = {key: texts for key in VERBS if (texts := getattr(written, key, None))}
    if tests and not written.subfield:
        raise mistake(written.place(), "name the subfield to test, as in `subfield: q`.")
    return SubfieldFilter(written.subfield, tests) if written.subfield else None


def _conflicts(constraints: Constraints) -> Iterator[tuple[str, str]]:
    """Yields each key that does not go with the others, and the message that says so."""
    gives, parsed = constraints.written.gives, [*map(parse_address, constraints.addresses)]
    for key in filter(gives, PLAIN_KEYS):
        if not parsed and key != "values":
            yield key, f"`{key}` needs an address in `marc`."
        if key in (*INDICATORS, "fields_with", "subfields"):
            for address in (each for each in parsed if is_control(each.field)):
                yield key, f"{address.field} has no indicators or subfields: take out `{key}`."
    if constraints.subfields and (constraints.tests or any(address.code for address in parsed)):
        message = "`subfields` goes with a tag alone, as in `marc: 949`, and with no test of a"
        yield "subfields", f"{message} value. Give such a subfield a requirement of its own."
    for key in constraints.indicators.keys() & constraints.among.keys():
        yield key, f"give `{key}` here or under `fields_with`, not in both."
    if gives("comparing") and not constraints.cross_field:
        needed = alternatives([f"`{key}`" for key in CROSS_FIELD_KEYS])
        yield "comparing", f"`comparing` needs {needed}."
    if constraints.level != "forbidden":
        return
    if not constraints.repeatable:
        message = "what is forbidden cannot be there once. For that, use `level: optional`."
        yield "repeatable", message
    for key in constraints.cross_field:
        advice = " To forbid the same value, use `differs_from`." * (key == "agrees_with")
        yield key, f"`{key}` does not go with `level: forbidden`.{advice}"
    is_position = any(address.end or address.field == "LDR" for address in parsed)
    if is_position and not constraints.tests and not gives("check"):
        yield "marc", "a position is always there. List the forbidden codes in `values`."


def _operand(key: str, texts: list[str]) -> str:
    """Words what follows a key's verb, such as "8 to 14 digits"."""
    if key not in ("digits", "length"):
        return either(texts)
    many, plural = texts[0].replace("-", " to "), "s" * (texts[0] != "1")
    if key == "length":
        return f"{many} character{plural} long"
    return "all digits" if many == "yes" else f"{many} digit{plural}"
