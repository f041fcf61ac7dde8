"""Compiles a profile's resolved requirements, and checks the references between them."""

from pathlib import Path

from ..errors import Problem, ProfileError
from ..inherit.requirements import Requirements
from ..inherit.resolved import ResolvedRequirement
from ..model.standards import Material, Requirement
from ..resources import PROFILES
from ..schema import authoring
from ..schema.yaml_file import look_up
from .causes import add_shared_causes
from .checks import CheckResolver
from .provisions import compile_provision


def compile_requirements(
    head: authoring.WrittenProfile,
    resolved: Requirements,
    materials: dict[str, Material],
    checks: CheckResolver,
) -> dict[str, Requirement]:
    """Returns the requirements that apply to some format. Raises with the mistakes of them all."""
    requirements = {}
    problems: list[Problem] = []
    for name, each in resolved.items():
        try:
            provisions = {
                m: compile_provision(each, materials[m], checks, not head.excerpt)
                for m in each.provisions
            }
            if each.source.profile == head.id and not head.excerpt:
                _check_references(each, resolved)
        except ProfileError as error:
            problems += (_at_local_change(problem, each) for problem in error.problems)
            continue
        if provisions:
            requirements[name] = Requirement(
                id=name,
                profile=head.id,
                element=each.written.element or name,
                name=each.name,
                rda=tuple(each.written.rda),
                transcribed=each.written.transcribed,
                source=each.source,
                remark=each.written.remark,
                replaces=tuple(other for other in each.written.replaces if other in resolved),
                provisions=provisions,
            )
    if problems:
        raise ProfileError(problems)
    for requirement in requirements.values():
        _take_coverage_from_checked_by(requirement, requirements)
    for material in materials.values():
        add_shared_causes(requirements.values(), material, checks.marc21)
    return requirements


def _at_local_change(problem: Problem, requirement: ResolvedRequirement) -> Problem:
    """Moves a mistake in a built-in file to the local change that has brought it about."""
    changes = [c.written for each in requirement.provisions.values() for c in each.local_changes]
    if not changes or not Path(problem.place.file).is_relative_to(PROFILES):
        return problem
    said = f'this change does not go with what "{changes[-1].id}" inherits: {problem.message}'
    return Problem(changes[-1].place(), said)


def _check_references(requirement: ResolvedRequirement, known: Requirements) -> None:
    """Raises ProfileError if `replaces` or `checked_by` names no requirement."""
    for other in requirement.written.replaces:
        look_up(known, other, "requirement", requirement.written.place("replaces"))
    for provision in requirement.provisions.values():
        if other := provision.keys.checked_by:
            look_up(known, other, "requirement", provision.place("checked_by"))


def _take_coverage_from_checked_by(requirement: Requirement, known: dict[str, Requirement]) -> None:
    """Gives each provision with `checked_by` the coverage of the requirement that checks it."""
    for material, provision in requirement.provisions.items():
        if not provision.check.checked_by:
            continue
        other = known.get(provision.check.checked_by)
        covering = other.provisions.get(material) if other else None
        if covering is None:  # a child profile has dropped it
            provision = provision.with_check(checked_by="")
        elif covering.check.coverage == "full" and provision.check.unchecked:
            provision = provision.with_check(coverage="partial")
        else:
            provision = provision.with_check(coverage=covering.check.coverage)
        requirement.provisions[material] = provision
