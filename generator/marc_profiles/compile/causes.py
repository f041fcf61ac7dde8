"""The faults that break several requirements at once: a missing field, and an uncoded one."""

import re
from collections.abc import Iterable

from ..marc.address import parse_address
from ..model.marc21 import MATERIAL_POSITIONS, Marc21, Position
from ..model.provision import Json, Provision
from ..model.standards import Material, Requirement
from .builders import any_of
from .coded import position_at
from .wording import ADVICE_IF_ABSENT, plain


def add_shared_causes(
    requirements: Iterable[Requirement], material: Material, marc21: Marc21
) -> None:
    """Completes, in place, the causes that depend on all that is asked of one material."""
    provisions = [r.provisions[material.id] for r in requirements if material.id in r.provisions]
    _advise_on_missing_fields(provisions)
    _add_uncoded_causes(provisions, material, marc21)


def _advise_on_missing_fields(provisions: list[Provision]) -> None:
    """Ends the message of each cause that has `add_advice` with what the cataloger should add."""
    for step in (step for provision in provisions for step in provision.check.steps):
        for cause in step.get("causes", ()):
            if cause.pop("add_advice", False):
                cause["message"] += f" {_advice(cause, provisions)}"


def _add_uncoded_causes(provisions: list[Provision], material: Material, marc21: Marc21) -> None:
    """Has a 007 or 008 that is uncoded in several required positions reported as one fault."""
    groups: dict[tuple[str, str, str], list[Provision]] = {}
    for provision in provisions:
        for key in _group_keys(provision):
            groups.setdefault(key, []).append(provision)
    for (tag, category, status), group in groups.items():
        addresses = sorted({provision.marc[0] for provision in group})
        layout = category or material.layout
        blanks = {a for a in addresses if _may_be_blank(position_at(a, layout, marc21))}
        for provision in group if len(addresses) > 1 else ():
            cause = _uncoded_cause(tag, category, provision.marc[0], addresses, blanks)
            first = provision.check.steps[0]
            first["causes"] = [*first.get("causes", ()), cause | {"status": status}]


def reports_missing_field(cause: Json) -> bool:
    """Tells whether a compiled cause holds when a whole field, or a kind of 007, is absent."""
    test: Json = cause["when"].get("not", {})
    return bool(test == {"has": cause["marc"]} or test.get("at") == ["007/00"])


def _advice(cause: Json, provisions: list[Provision]) -> str:
    """Words the advice on a missing field, with any values that it must have, such as $b eng."""
    if cause["status"] in ("recommended", "review"):
        return ADVICE_IF_ABSENT[cause["status"]]
    tag = cause["marc"][0]
    needed = [
        f"${address.code} {provision.content.values[0]}"
        for provision in provisions
        if provision.level == "required" and provision.check.applies is True
        for address in map(parse_address, provision.marc if provision.content.values else ())
        if address.field == tag and address.code and len(provision.marc) == 1
    ]
    values = " ".join(dict.fromkeys(needed))
    return plain(f"Add it with {values}.") if values else ADVICE_IF_ABSENT["fail"]


def _may_be_blank(position: Position | None) -> bool:
    return position is None or any(not code.strip("#") for code in position.codes)


def _group_keys(provision: Provision) -> list[tuple[str, str, str]]:
    """Returns the tag, 007 category and status of a provision that always asks for a code."""
    if len(provision.marc) != 1 or not provision.check.steps or provision.check.applies is not True:
        return []
    address, first = provision.marc[0], provision.check.steps[0]
    if "when" in first or first["status"] not in ("fail", "warning"):
        return []
    if re.match("007/(?!00)", address):
        return [("007", category, first["status"]) for category in provision.content.categories]
    # Elsewhere in 008, the dates, the place and the language are each a fact of their own.
    of_format = address[:3] == "008" and parse_address(address).start in MATERIAL_POSITIONS
    return [("008", "", first["status"])] if of_format else []


def _uncoded_cause(
    tag: str, category: str, own: str, addresses: list[str], blanks: set[str]
) -> Json:
    """Returns the cause that holds when the position `own` and another one are both uncoded.

    `blanks` are the addresses at which a blank is a valid code.
    """

    def uncoded(wanted: list[str]) -> Json:
        by_pattern: dict[str, list[str]] = {"^[| ]+$": [], "^[|]+$": []}
        for each in wanted:
            by_pattern["^[|]+$" if each in blanks else "^[| ]+$"].append(each.removeprefix("007"))
        return any_of([{"at": at, "matches": pattern} for pattern, at in by_pattern.items() if at])

    both = [uncoded([own]), uncoded([other for other in addresses if other != own])]
    when: Json = {"all": both}
    if category:
        when = {"field": [tag], "where": {"all": [{"at": ["/00"], "in": [category]}, *both]}}
    field = f'007 that starts "{category}"' if category else tag
    # All the requirements share one message, so it cannot single out the uncoded positions.
    positions = ", ".join(address[4:] for address in addresses)
    blank = " or a blank that is no code there" if set(addresses) - blanks else ""
    return {
        "when": when,
        "message": f"The {field} is uncoded in several places. Of positions {positions}, code"
        f" those that hold a fill character (|){blank}.",
        "marc": [tag],
    }
