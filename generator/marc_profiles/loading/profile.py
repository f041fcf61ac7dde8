"""Builds one profile from its own files and its parents."""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import zip_longest

from ..compile.checks import CheckResolver, checked_message
from ..compile.namespace import Namespace
from ..compile.requirements import compile_requirements
from ..compile.rule_sets import binding_practice
from ..errors import Place, mistake
from ..inherit.formats import (
    FormatGroups,
    Uses,
    formats_by_parent,
    material_uses,
    with_wrong_leaders,
)
from ..inherit.parents import inline_conditions, join_branches, with_inherited_keys
from ..inherit.requirements import Requirements, for_formats, resolve_requirements
from ..model.provision import Json
from ..model.standards import Material, Profile, ProfileSample, Requirement, Source
from ..schema import authoring
from .shared import SharedDefinitions


@dataclass(frozen=True)
class ProfileFiles:
    """A profile's YAML as it was read: its main file, and the further files of its folder."""

    head: authoring.WrittenProfile
    sections: list[authoring.Section]


@dataclass(frozen=True)
class Branch:
    """A profile as built on one of its root ancestors. With a single parent, it has one branch."""

    profile: Profile
    names: Namespace
    uses: Uses
    resolved: Requirements
    claim: tuple[int, Json | bool]
    """Its rank among other branches, and which records are for it."""
    patterns: dict[str, Place]
    """Where each of its regular expressions is written."""


@dataclass(frozen=True)
class BuiltProfile:
    """A finished profile, and the branches on which its children are built."""

    profile: Profile
    branches: list[Branch]


def build_profile(
    written: ProfileFiles, parents: list[BuiltProfile], shared: SharedDefinitions
) -> BuiltProfile:
    """Builds a branch on each branch of the parents, and joins them into one profile."""
    head = written.head
    above = [branch for parent in parents for branch in parent.branches]
    theirs = [base.uses for base in above]
    uses = material_uses(head, theirs, shared.formats)
    groups = FormatGroups(shared.formats, list(uses))
    if not groups.bases:
        raise mistake(head.place("materials"), "list at least one material that is no supplement.")
    branches = []
    # A profile with no parent still has one branch, for which `base` is None.
    for base, own in zip_longest(above, formats_by_parent(head, uses, theirs, groups.bases)):
        order = [base, *(other for other in above if other is not base)] if base else []
        branches.append(_build_branch(written, order, own, groups, shared))
    profiles, claims = [each.profile for each in branches], [each.claim for each in branches]
    profile = join_branches(profiles, claims, [base.profile.short_name for base in above])
    ids = tuple(parent.profile.id for parent in parents)
    return BuiltProfile(replace(profile, extends=ids[0] if ids else "", parents=ids), branches)


def _build_branch(
    written: ProfileFiles,
    above: list[Branch],
    uses: Uses,
    groups: FormatGroups,
    shared: SharedDefinitions,
) -> Branch:
    """Resolves and compiles the profile as a child of `above[0]`, if it has a parent.

    The other parents in `above` supply only the names and requirements that the first one lacks.
    """
    head = written.head
    names = reduce(Namespace.over, [base.names for base in above] or [shared.names])
    checks = CheckResolver(names.extended([head, *written.sections]), shared.marc21)
    materials = {
        name: shared.material(use, checks.tests.optional(use.when)) for name, use in uses.items()
    }
    inherited = [base.resolved for base in above]
    resolved = resolve_requirements(
        head, written.sections, inherited, groups, shared.element_name, checks.reads_values
    )
    shared.check_covers(resolved)
    resolved = {name: for_formats(each, uses) for name, each in resolved.items()}
    requirements = compile_requirements(head, resolved, materials, checks)
    only, *more = groups.bases
    if not more and not above and head.is_local:
        materials[only] = with_wrong_leaders(materials[only], requirements.values())
    profile = _own_profile(head, materials, requirements, checks)
    if above:
        profile = with_inherited_keys(profile, head, above[0].profile)
    claim = above[0].claim if above else _claim(profile, uses, checks, shared)
    return Branch(profile, checks.names, uses, resolved, claim, checks.tests.patterns)


def _own_profile(
    head: authoring.WrittenProfile,
    materials: dict[str, Material],
    requirements: dict[str, Requirement],
    checks: CheckResolver,
) -> Profile:
    """Compiles the keys at the top of a profile, without those that it inherits."""
    out_of_scope, notices = _remarks(head.out_of_scope, checks), _remarks(head.notices, checks)
    auto = None
    if head.auto:
        auto = {"rank": head.auto.rank, "when": checks.tests.optional(head.auto.when)}
    checks.resolve_names()
    return Profile(
        id=head.id,
        name=head.name,
        short_name=head.short_name or head.name,
        source=Source(**head.source.model_dump() | {"title": head.source.title or head.name}),
        scope=tuple(head.scope),
        standing=head.standing,
        guidance=tuple(head.guidance),
        interpretations=tuple(head.interpretation),
        terms=head.terms,
        remark_label=head.remark_label,
        default=head.default,
        excerpt=head.excerpt,
        superseded=head.superseded,
        coding=head.coding or "warning",
        practice=binding_practice(head, checks.marc21),
        local=head.is_local,
        samples=tuple(ProfileSample(s.label, s.file, s.record, s.place()) for s in head.samples),
        materials=materials,
        requirements=requirements,
        conditions=dict(checks.tests.resolved),
        auto=auto,
        out_of_scope=out_of_scope,
        notices=notices,
        later=checks.names.later(head.later, head.place("later")),
    )


def _claim(
    profile: Profile, uses: Uses, checks: CheckResolver, shared: SharedDefinitions
) -> tuple[int, Json | bool]:
    """Returns the rank and test by which a branch takes records, as `auto` would choose."""
    if profile.auto:
        return profile.auto["rank"], inline_conditions(profile.auto["when"], profile.conditions)
    # A profile that `auto` never takes comes first, for the records of its formats.
    bases = [use for use in uses.values() if not profile.materials[use.id].supplements]
    tests = [checks.tests.resolve(use.when or shared.materials[use.id].when) for use in bases]
    return 0, inline_conditions({"any": tests}, profile.conditions)


def _remarks(remarks: list[authoring.Remark], checks: CheckResolver) -> tuple[Json, ...]:
    """Compiles the entries of `out_of_scope` or `notices`."""
    return tuple(
        {
            "code": remark.code,
            "when": checks.tests.resolve(remark.when),
            "message": checked_message(remark.message, remark.place("message")),
        }
        for remark in remarks
    )
