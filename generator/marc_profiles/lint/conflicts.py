"""Warns of a local requirement or change that conflicts with another requirement."""

from ..compile.steps import SILENT
from ..compile.wording import either
from ..inherit.resolved import ResolvedProvision
from ..marc.address import parse_address
from ..model.marc21 import Marc21
from ..model.provision import Provision
from ..model.standards import Profile, Requirement
from ..schema.addresses import spelled
from ..schema.hints import bracketed
from .messages import Warnings, message


def ban_of_required_field(ban: Provision, material: str, profile: Profile) -> Warnings:
    """Warns of a ban on all the addresses that another requirement always asks for."""
    banned = [*map(parse_address, ban.marc)]
    for other in profile.requirements.values() if ban.content.forbids_field else ():
        asked = other.provisions.get(material)
        if not asked or asked.level != "required" or asked.check.applies is not True:
            continue
        is_banned = all(
            any(set(a.tags) <= set(b.tags) and b.code in ("", a.code) for b in banned)
            for a in map(parse_address, asked.marc)
        )
        if asked.marc and asked.check.coverage != "none" and is_banned:
            yield "level", message("forbids-required", id=other.id)


def ban_replacing_parent(written: ResolvedProvision, ban: Provision) -> Warnings:
    """Warns where a change to `forbidden` bans only a part, and so loses the parent's check."""
    for change in written.local_changes if ban.level == "forbidden" else ():
        was = change.before.keys.level
        is_partial = not ban.content.forbids_field or change.written.marc
        if change.written.level == "forbidden" and was not in (*SILENT, "forbidden") and is_partial:
            yield "level", message("ban-replaces-parent", id=change.written.id)


def values_rejected_by_parent(
    requirement: Requirement, material: str, profile: Profile, marc21: Marc21
) -> Warnings:
    """Warns of a new requirement that allows values which an inherited one still rejects."""
    ours = requirement.provisions[material]
    if len(ours.marc) != 1 or requirement.source.profile != requirement.profile:
        return
    address, values = parse_address(ours.marc[0]), ours.content.values
    field = marc21.fields.get(address.field)
    holds_one_value = field and not field.repeatable and address.code not in field.repeats
    for other in profile.requirements.values():
        theirs = other.provisions.get(material)
        if not theirs or other.source.profile == other.profile or theirs.marc != ours.marc:
            continue
        binds = theirs.check.applies is True and theirs.level not in SILENT and theirs.check.steps
        known = {value.lower() for value in theirs.content.values}
        added = [value for value in values if value.lower() not in known]
        # Where the subfield repeats, a record can have both their value and a further one.
        if binds and known and added and (len(added) < len(values) or holds_one_value):
            about = {"added": either(added), "values": bracketed([*map(spelled, values)])}
            yield "values", message("parent-rejects-values", id=other.id, **about)
