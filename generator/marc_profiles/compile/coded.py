"""The shorthand `check: coded`: the address holds an allowed value, or a valid MARC 21 code."""

import re

from ..errors import Place, mistake
from ..marc.address import display
from ..model.marc21 import Marc21, Position
from ..model.provision import Json, Provision
from ..model.standards import Material
from .builders import any_of
from .wording import alternatives, either

# Longer lists belong on the tag's page, not in a message.
_MOST_CODES_SPELLED_OUT = 24
_MOST_CODES_EXPLAINED = 6


def coded_steps(
    provision: Provision, material: Material, marc21: Marc21, place: Place
) -> list[Json]:
    """Returns the steps that test the provision's address for an allowed value or a valid code."""
    if len(provision.marc) != 1:
        raise mistake(place, "`coded` needs exactly one address in `marc`.")
    address, values = provision.marc[0], provision.content.values
    tag, _, key = address.partition("/")
    # Values that start at 007/00 name their own category.
    is_whole = key[:2] == "00" and values and set(values) != set(provision.content.categories)
    if tag == "007" and key and not is_whole:
        return _steps_for_007(key, provision, material, marc21, place)
    position = position_at(address, material.layout, marc21)
    if values:
        comparison: Json = {"in": list(values)}
        if tag[0] in "123456789":  # text, unlike a code, may end in punctuation
            comparison["loose"] = True
        advice = either(values)
    elif position:
        comparison, advice = _valid_code_test(position), _describe_valid_codes(position)
    else:
        remedy = "name in `for` the formats that have it, or " * (tag == "008")
        message = f"MARC 21 lists no codes at {address} for {material.id}: {remedy}add `values`."
        raise mistake(place, message)
    label = display(address) + (f" ({position.mnemonic or position.name})" if position else "")
    step: Json = {
        "expect": {"at": [address], **comparison},
        "message": f"{label} is {{{address}}}; use {advice}.",
    }
    obsolete = f"obsolete-{comparison.get('list')}"
    if obsolete in marc21.code_lists:
        message = f"{label} is {{{address}}}, an obsolete code; use the current one."
        when = {"at": [address], "list": obsolete}
        cause = {"when": when, "status": "warning", "message": message, "marc": [address]}
        step["causes"] = [cause]
    return [step]


def position_at(address: str, layout: str, marc21: Marc21) -> Position | None:
    """Returns the definition of a fixed-field position, or None if it has none.

    `layout` is a material's layout for 008, and the category for 007.
    """
    tag, _, key = address.partition("/")
    layouts = marc21.layouts.get(tag, {})
    positions = (layouts[name].positions for name in ("all", layout) if name in layouts)
    return next((known[key] for known in positions if key in known), None)


def _steps_for_007(
    key: str, provision: Provision, material: Material, marc21: Marc21, place: Place
) -> list[Json]:
    """Returns the steps that ask one and the same 007 for the right category and the code."""
    layouts = marc21.layouts["007"]
    categories = list(provision.content.categories)
    if not categories or not all(c in layouts and key in layouts[c].positions for c in categories):
        message = (
            f"say which kind of 007 has the position {key} that you mean, by its first character:"
            " `categories: c` for an electronic resource."
        )
        raise mistake(place, message)
    # A globe's 007 has fewer positions than a map's, and is not missing for that.
    expected = material.categories if set(categories) & set(material.categories) else categories
    present = {"at": ["007/00"], "in": list(expected)}
    missing = (
        f"No 007 with 007/00 {either(expected)}"
        f" ({alternatives([layouts[c].name.lower() for c in expected])}). Add one."
    )
    if key == "00":
        return [{"expect": present, "message": missing}]
    values = provision.content.values
    tests: list[Json] = []
    steps: list[Json] = []
    for category in categories:
        position = layouts[category].positions[key]
        valid = {"in": list(values)} if values else _valid_code_test(position)
        advice = either(values) if values else _describe_valid_codes(position)
        is_category = {"at": ["/00"], "in": [category]}
        tests.append({"all": [is_category, {"at": [f"/{key}"], **valid}]})
        message = f'007/{key} ({position.name}) is {{/{key}}} in the 007 that starts "{category}"'
        find = {"field": ["007"], "where": is_category}
        steps.append({"find": find, "message": f"{message}; use {advice}."})
    steps = [{"expect": {"field": ["007"], "where": any_of(tests)}, **step} for step in steps]
    ours = {"at": ["/00"], "in": categories}
    whole = {"field": ["007"], "where": {"all": [ours, {"at": [f"/{key}"], "matches": "."}]}}
    steps[0]["causes"] = [
        {"when": {"not": present}, "message": missing, "marc": ["007"]},
        {
            "when": {"all": [{"field": ["007"], "where": ours}, {"not": whole}]},
            "message": "The 007 is cut short, and lacks positions that are required. Complete it.",
            "marc": ["007"],
        },
    ]
    return steps


def _valid_code_test(position: Position) -> Json:
    """Returns the comparison that holds for the current codes of a position."""
    if position.code_list:
        return {"list": position.code_list}
    if position.pattern:
        return {"matches": position.pattern}
    codes = [code.replace("#", " ") for code in position.codes]
    if position.each:
        characters = re.sub(r"[-\]\\^]", r"\\\g<0>", "".join(codes))
        return {"matches": f"^[{characters}]+$"}
    return {"in": codes}


def _describe_valid_codes(position: Position) -> str:
    """Says in words which codes a position may hold."""
    if position.hint:
        return position.hint
    named = {"blank" if "#" in code else code: text for code, text in position.codes.items()}
    words = [
        f"{code} ({meaning.lower()})"
        if code == "blank" or len(named) <= _MOST_CODES_EXPLAINED
        else code
        for code, meaning in named.items()
    ]
    if len(named) > _MOST_CODES_SPELLED_OUT:
        return f"a valid code for {position.name.lower()}"
    listed = alternatives(words)
    return f"{listed} in each place" if position.each else listed
