"""Resolves one requirement for one material."""

import re
from dataclasses import replace

from ..errors import mistake
from ..marc.address import parse_address
from . import authoring
from .addresses import checked_address, code
from .checks import CheckResolver, coverage, plain
from .drafts import Draft, DraftProvision
from .record_tests import check_widths
from .standards import Json, Level, Material, Online, Provision

_STARTER = re.compile(r"=(00[0-9]  .*|[0-9]{3}  [0-9\\]{2}(\$[a-z0-9][^$]*)+)")


def resolve_provision(
    draft: Draft, material: Material, checks: CheckResolver, checkable: bool
) -> Provision:
    written = draft.provisions[material.id]
    later = checks.names.later(written.stating("later"))
    provision = replace(_described(draft, written, material), later=later)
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


def _described(draft: Draft, written: DraftProvision, material: Material) -> Provision:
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
    return Provision(
        level=level,
        term=term,
        marc=tuple(marc),
        condition=written.stating("condition").condition,
        guidance=written.guidance,
        material_guidance=written.material_guidance,
        covers=tuple(written.stating("covers").covers),
        values=tuple(values),
        categories=tuple(categories) if any(a.startswith("007") for a in marc) else (),
        starter=_starter(written.stating("starter")),
        online=_online(written, level),
        interpretations=written.interpretations,
        unchecked=written.stating("unchecked").unchecked,
        checked_by="" if overruled else written.stating("checked_by").checked_by,
    )


def _is_relevelled(written: DraftProvision) -> bool:
    return isinstance(written.stating("level"), authoring.Change)


def _is_moved(written: DraftProvision) -> bool:
    """A child has named other addresses, of which the parent's check knows nothing."""
    moved = isinstance(written.stating("marc"), authoring.Change)
    return moved and written.is_later("marc", "check")


def _online(written: DraftProvision, level: Level) -> Online | None:
    online = written.stating("online").online
    if online is None:
        return None
    overruled = _is_relevelled(written) and written.is_later("level", "online")
    return Online(
        None if online.level == "none" else level if overruled else online.level or level,
        tuple(online.guidance),
        tuple(map(code, online.values)),
        _starter(online),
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
