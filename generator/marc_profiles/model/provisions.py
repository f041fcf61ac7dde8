"""Resolves one requirement for one material."""

import re
from dataclasses import replace

from ..errors import mistake
from ..marc.address import parse_address
from . import authoring
from .addresses import checked_address, code
from .checks import CheckResolver, coverage, plain
from .drafts import Draft, DraftProvision
from .namespace import Namespace
from .record_tests import check_widths
from .standards import Cover, Json, Level, Material, Online, Provision
from .statements import Said, in_force

_STARTER = re.compile(r"=(00[0-9]  .*|[0-9]{3}  [0-9\\]{2}(\$[a-z0-9][^$]*)+)")


def resolve_provision(
    draft: Draft, material: Material, checks: CheckResolver, checkable: bool
) -> Provision:
    written = draft.provisions[material.id]
    later = checks.names.later(written.stating("later"))
    provision = replace(_described(draft, written, material, checks.names), later=later)
    if not checkable:
        return replace(provision, checked_by="")
    steps = _steps(draft.name, written, provision, material, checks)
    applies = written.stating("applies").applies
    return replace(
        provision,
        applies=checks.tests.resolve(applies) if applies else True,
        steps=steps,
        coverage=coverage(steps, provision.unchecked),
    )


def _described(
    draft: Draft, written: DraftProvision, material: Material, names: Namespace
) -> Provision:
    level = written.stating("level").level
    if level is None:
        raise mistake(draft.written.place(), 'the key "level" is missing.')
    place = written.stating("marc").place("marc")
    marc = [checked_address(text, place) for text in written.stating("marc").marc]
    values = [code(value) for value in written.stating("values").values]
    check_widths(values, marc[:1], written.stating("values").place("values"))
    categories = written.stating("categories").categories or material.categories
    relevelled = _is_relevelled(written)
    term = written.stating("term").term or draft.term
    if not term or (relevelled and written.is_later("level", "term")):
        term = level.replace("-", " ").capitalize()
    overruled = written.is_later("check", "checked_by") or _is_moved(written)
    particular = names.worded(written.material_guidance)
    return Provision(
        level=level,
        term=term,
        marc=tuple(marc),
        condition=_condition(written.stating("condition").condition, names),
        guidance=in_force(names.worded(written.guidance), particular),
        material_guidance=particular,
        covers=_covers(written, level, marc, names),
        ours=tuple(k for k in written.stating("ours").ours if not written.is_later(k, "ours")),
        values=tuple(values),
        categories=tuple(categories) if any(a.startswith("007") for a in marc) else (),
        starter=_starter(written.stating("starter")),
        online=_online(written, level, names),
        interpretations=written.interpretations,
        unchecked=written.stating("unchecked").unchecked,
        checked_by="" if overruled else written.stating("checked_by").checked_by,
    )


def _condition(said: Said | None, names: Namespace) -> str:
    return next(iter(names.worded([said])), "")


def _addresses(part: authoring.Online | authoring.Cover) -> tuple[str, ...]:
    return tuple(checked_address(text, part.place("marc")) for text in part.marc)


def _covers(
    written: DraftProvision, level: Level, marc: list[str], names: Namespace
) -> tuple[Cover, ...]:
    # A child's new level says nothing of the levels that the parent gave to what is covered.
    overruled = _is_relevelled(written) and written.is_later("level", "covers")
    return tuple(
        Cover(
            element,
            None if cover.in_general or (overruled and cover.level) else cover.level or level,
            _addresses(cover) or tuple(marc),
            _condition(cover.condition, names),
            names.worded(cover.guidance),
        )
        for cover in written.stating("covers").covers
        for element in cover.element
    )


def _is_relevelled(written: DraftProvision) -> bool:
    return isinstance(written.stating("level"), authoring.Change)


def _is_moved(written: DraftProvision) -> bool:
    """A child has named other addresses, of which the parent's check knows nothing."""
    moved = isinstance(written.stating("marc"), authoring.Change)
    return moved and written.is_later("marc", "check")


def _online(written: DraftProvision, level: Level, names: Namespace) -> Online | None:
    online = written.stating("online").online
    if online is None:
        return None
    overruled = _is_relevelled(written) and written.is_later("level", "online")
    return Online(
        None if online.level == "none" else level if overruled else online.level or level,
        names.worded(online.guidance),
        tuple(map(code, online.values)),
        _starter(online),
        () if _is_moved(written) else _addresses(online),
        tuple(online.ours),
    )


def _starter(part: authoring.Provision | authoring.Online) -> tuple[str, ...]:
    if not all(_STARTER.fullmatch(line) for line in part.starter):
        raise mistake(part.place("starter"), "write a MarcEdit line, such as =264  \\1$a.")
    return tuple(part.starter)


def _steps(
    name: str,
    written: DraftProvision,
    provision: Provision,
    material: Material,
    checks: CheckResolver,
) -> tuple[Json, ...]:
    silent = provision.level in ("optional", "instruction")
    inherited = _is_relevelled(written) and written.is_later("level", "check")
    if provision.checked_by or (silent and inherited):
        return ()
    check = written.stating("check").check
    if _is_moved(written):
        check = [_implied(written, provision)]
    if not check and silent:
        return ()
    if not check and provision.unchecked:
        message = plain(provision.unchecked)
        return ({"status": "review", "message": message, "marc": list(provision.marc)},)
    steps = checks.steps(check or [_implied(written, provision)], name, provision, material)
    return tuple(_relevelled(steps, provision.level) if inherited else steps)


def _implied(written: DraftProvision, provision: Provision) -> authoring.Step:
    """With no check given, a position must be coded and anything else must be present."""
    if not provision.marc:
        message = "give `marc`, a `check`, or in `unchecked` the reason why there is none."
        raise mistake(written.parts[0].place(), message)
    is_coded = provision.values or parse_address(provision.marc[0]).end
    step = authoring.Step(use="coded" if is_coded else "present")
    step._place = written.stating("marc").place("marc")
    return step


def _relevelled(steps: list[Json], level: Level) -> list[Json]:
    """The parent's steps under the child's level."""
    if level == "recommended":
        for outcome in [*steps, *(cause for step in steps for cause in step.get("causes", ()))]:
            if outcome["status"] != "review":
                outcome["status"] = "recommended"
    if level != "required":
        return steps
    for step in steps:
        if step["status"] == "warning" and "has" in step.get("expect", ()):
            step["status"] = "fail"
    # A lesser finding must not hide that the element is now required.
    return sorted(steps, key=lambda step: step["status"] != "fail")
