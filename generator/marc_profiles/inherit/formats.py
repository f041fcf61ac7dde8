"""A profile's formats, and the tests that tell which of them a record is of."""

from collections.abc import Iterable
from dataclasses import replace

from ..errors import Place, mistake, warn
from ..model.provision import Json
from ..model.standards import Material, Requirement
from ..schema import authoring
from ..schema.addresses import addresses_in
from ..schema.authoring_tests import Test
from ..schema.yaml_file import look_up, placed

Uses = dict[str, authoring.MaterialUse]
_KIND_OF_RECORD = {"LDR/06", "LDR/07", "LDR/06-07"}


class FormatGroups:
    """Expands the names of formats and of groups of them, within one profile."""

    def __init__(self, formats: authoring.Materials, materials: list[str]) -> None:
        self.materials = materials
        self.bases = {name for name in materials if not formats.materials[name].supplements}
        self._known = {name: [name] for name in formats.materials} | formats.groups
        self._known["all"] = [*self.bases]

    def expand(self, names: list[str], place: Place) -> list[str]:
        """Returns the profile's formats that the names stand for, in the profile's order."""
        found: set[str] = set()
        for name in map(str.strip, names):
            members = set(look_up(self._known, name, "material or group", place))
            if not members & set(self.materials):
                raise mistake(place, f'this profile has no material "{name}".')
            found |= members
        return [material for material in self.materials if material in found]


def material_uses(
    head: authoring.WrittenProfile, parents: list[Uses], formats: authoring.Materials
) -> Uses:
    """Returns the profile's formats by id: those that it lists, or else its parents'."""
    inherited: Uses = {}
    for theirs in parents:
        if both := inherited.keys() & theirs.keys():
            message = (
                f'two parents have the format "{min(both)}", and a record can follow only one of'
                " them. Extend one, and add what the other asks under `requirements`."
            )
            raise mistake(head.place("extends"), message)
        inherited |= theirs
    if not head.materials and not inherited:
        message = (
            "give `extends`, such as bsr-2020, or else the formats, as in"
            " `materials: [textual, serial]` or `materials: all`."
        )
        raise mistake(head.place(), message)
    if not head.materials:
        return inherited
    listed = _listed(head, inherited, formats)
    uses: Uses = {}
    for name, use in listed.items():
        own = {key: getattr(use, key) for key in use.model_fields_set}
        if head.is_local and name not in inherited and not use.when:
            own["when"] = _usual_test(name, listed, formats)
            if inherited:
                message = (
                    f'no parent has the format "{name}", so it inherits no requirement, and a'
                    " parent's format may take its records. To join standards, write as in"
                    " `extends: [bsr-2020, csr-2016]`; or else give the format a `when`."
                )
                warn(use.place(), message)
        uses[name] = inherited.get(name, use).model_copy(update=own)
    # The parent's order stands, since the first material that fits a record is taken.
    return {name: uses[name] for name in [*inherited, *uses] if name in uses}


def formats_by_parent(
    head: authoring.WrittenProfile, uses: Uses, parents: list[Uses], bases: set[str]
) -> list[Uses]:
    """Returns the profile's formats that fall to each parent, or all of them if it has none."""
    if len(parents) < 2:
        return [uses]
    place = head.place("materials")
    for name in uses:
        if not any(name in theirs for theirs in parents):
            message = f'"{name}" is a format of none of the standards that this builds on.'
            raise mistake(place, f"{message} Give it a profile of its own.")
    shares = [{name: use for name, use in uses.items() if name in theirs} for theirs in parents]
    for share in shares:
        if share and bases.isdisjoint(share):
            message = f'"{next(iter(share))}" adds to none of the formats listed here. Take it out.'
            raise mistake(place, message)
    return shares


def _listed(head: authoring.WrittenProfile, inherited: Uses, formats: authoring.Materials) -> Uses:
    """Returns the formats under `materials`, with `all` expanded. Refuses a wrong name."""
    listed: Uses = {}
    for use in head.materials:
        if use.id == "all":
            for name in inherited or formats.general:
                listed.setdefault(name, placed(authoring.MaterialUse(id=name), use.place()))
            continue
        if members := use.id not in formats.materials and formats.groups.get(use.id):
            message = f'unknown material "{use.id}". Write [{", ".join(members)}], or one of them.'
            raise mistake(use.place(), message)
        look_up(formats.materials, use.id, "material", use.place())
        if use.id in listed:
            raise mistake(use.place(), f'the material "{use.id}" is listed twice.')
        listed[use.id] = use
    return listed


def _usual_test(name: str, listed: Uses, formats: authoring.Materials) -> Test:
    """Returns a format's usual test, less the records of any narrower format that is listed."""
    known = formats.materials
    narrower = [known[other] for other in listed if name in known[other].before]
    others = [Test.model_validate({"not": material.when}) for material in narrower]
    return Test(all=[known[name].when, *others]) if others else known[name].when


def with_wrong_leaders(material: Material, requirements: Iterable[Requirement]) -> Material:
    """Widens a profile's only format to the records that break its rules for Ldr/06 or 07.

    Such a record then fails, as the profile's writer meant, and is not merely out of scope.
    """
    broken: list[Json] = [
        {"not": step["expect"]}
        for requirement in requirements
        if (provision := requirement.provisions.get(material.id))
        and provision.check.applies is True
        for step in provision.check.steps
        if step["status"] == "fail" and "expect" in step and not step.keys() & {"when", "find"}
        if (named := set(addresses_in(step["expect"]))) and named <= _KIND_OF_RECORD
    ]
    return replace(material, when={"any": [material.when, *broken]}) if broken else material
