"""The plain keys that compare a requirement's value with the value at another address.

To add one, declare it in `schema/authoring.py` (a field of `WrittenProvision`, and its name in
CROSS_FIELD_KEYS), then write its function here and list that in RULES.
"""

from collections.abc import Callable, Iterator

from ..errors import mistake
from ..marc.address import display, parse_address
from ..model.provision import Json
from ..schema.authoring import OtherAddress
from .builders import is_empty
from .constraint_tests import looked_at, subfield_tests
from .constraints import Constraints
from .wording import alternatives, either, plain

_TAKEN = {"year": "[0-9]{4}", "number": "[1-9][0-9]*", "text": ""}
# A control number is the same number with or without the (OCoLC) that 035 puts before it.
_AFTER_SOURCE = r"^(?:\([^)]*\))? ?(.+)$"
_PAST_SOURCE = r"^(?:\([^)]*\)|(?!\())"
_NOT_LETTERS = r" -@\[-`{-~"
# For a run of digits, and for a run of letters: its characters, and all others.
_RUNS = (("[0-9]", "[^0-9]"), (f"[^{_NOT_LETTERS}]", f"[{_NOT_LETTERS}]"))
_MOST_RUNS = 8


def _agrees_with(asked: Constraints, ours: Json, theirs: Json, other: str) -> tuple[str, Json]:
    """Returns the sentence and the step of `agrees_with`."""
    # `within` would find fault with a record that lacks the other field.
    relation = "within" if asked.each else "agrees_with"
    return f"{'Every ' * bool(asked.each)}{asked.named()} must agree with {other}.", {
        "expect": {"compare": ours, relation: theirs},
        "message": _quoting_both(asked, other, "but") + " Make them agree.",
    }


def _differs_from(asked: Constraints, ours: Json, theirs: Json, other: str) -> tuple[str, Json]:
    """Returns the sentence and the step of `differs_from`."""
    return f"{asked.named()} must differ from {other}.", {
        "expect": {"compare": ours, "apart_from": theirs},
        "message": _quoting_both(asked, other, "and") + " They must differ.",
    }


def _contains_value_of(
    asked: Constraints, ours: Json, theirs: Json, other: str
) -> tuple[str, Json]:
    """Returns the sentence and the step of `contains_value_of`.

    The rule language compares only whole keys, so each word of the other value is sought in turn.
    """
    relation = "within" if asked.each else "agrees_with"
    tests: list[Json] = [{"compare": ours, relation: theirs}]
    if asked.comparing == "text":
        start = _PAST_SOURCE if theirs["take"] == _AFTER_SOURCE else "^"
        ours = ours | {"take": "|".join(f"{run}+" for run, _ in _RUNS)}
        sides = [
            theirs | {"take": f"{start}{gap}*(?:{run}+{gap}+){{0,{skipped}}}({run}+)"}
            for run, gap in _RUNS
            for skipped in range(_MOST_RUNS)
        ]
        # A side is empty where the value has no such word, as when it has no digits.
        tests = [{"any": [{"compare": ours, relation: side}, is_empty(side)]} for side in sides]
    quoted = ", ".join(f"{{{address}}}" for address in asked.addresses)
    return f"{'Every ' * bool(asked.each)}{asked.named()} must contain the value of {other}.", {
        "expect": {"all": tests},
        "message": f"{plain(asked.named())} is {quoted}, but must contain the value of"
        f" {plain(other)}, {{against}}.",
    }


def _quoting_both(asked: Constraints, other: str, conjunction: str) -> str:
    """Returns the start of a message that quotes the values of both sides."""
    return f"{plain(asked.named())} is {{found}}, {conjunction} {plain(other)} is {{against}}."


RULES: dict[str, Callable[[Constraints, Json, Json, str], tuple[str, Json]]] = {
    "agrees_with": _agrees_with,
    "differs_from": _differs_from,
    "contains_value_of": _contains_value_of,
}
"""Each function gets the two sides of a `compare` test, and the other address in words. It returns
the sentence for pages, and a step as one would write it under `check`."""


def cross_field_rules(asked: Constraints) -> Iterator[tuple[str, Json]]:
    """Yields the sentence and step of each such key. The step needs the other address."""
    for key, addresses in asked.cross_field.items():
        other, both = getattr(asked.written.keys, key), [*asked.addresses, *addresses]
        take = _TAKEN[asked.comparing] or (_AFTER_SOURCE if "035$a" in both else "")
        reading: Json = {"loose": asked.written.keys.loose is not False, "take": take}
        ours = {"at": asked.addresses, **looked_at(asked), **reading}
        if not asked.each:
            [(field, parts), *more] = asked.by_field.items()
            tests = subfield_tests(asked, field, parts) if asked.is_narrowed and not more else []
            ours |= looked_at(asked, tests, asked.all_indicators)
        filters = _prefix_filter(other, addresses)
        given = other.model_dump(by_alias=True, exclude_unset=True, exclude={"starts_with"})
        name = alternatives([*map(display, addresses)])
        name += f" that starts with {either(other.starts_with)}" if filters else ""
        sentence, step = RULES[key](asked, ours, reading | given | filters, name)
        when = {"has": addresses, "ind1": other.ind1, "ind2": other.ind2, **filters}
        yield sentence, {"when": when, "marc": both} | step


def _prefix_filter(other: OtherAddress, addresses: list[str]) -> Json:
    """Returns the `where` key that `starts_with` stands for in the other address, if given."""
    if not other.starts_with:
        return {}
    codes = [f"${parse_address(address).code}" for address in addresses]
    if "$" in codes or other.where:
        message = "here `starts_with` needs a subfield, as in 035$a, and no `where`."
        raise mistake(other.place("starts_with"), message)
    return {"where": {"at": codes, "starts_with": other.starts_with}}
