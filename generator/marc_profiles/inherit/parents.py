"""Inherits the keys at the top of a profile, and joins the branches of one with several parents."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..model.provision import Check, Json, Provision
from ..model.standards import Condition, Material, Profile, Requirement
from ..schema.authoring import WrittenProfile

# The engines overrule the condition of this name, so all the parents must go on sharing it.
_AUTHENTICATING = "authenticating"
_HOLDERS_OF_TESTS = (Profile, Material, Condition, Requirement, Provision, Check)


def with_inherited_keys(own: Profile, written: WrittenProfile, parent: Profile) -> Profile:
    """Adds what the keys at the top of a profile inherit. Any other key there is not inherited."""
    return replace(
        own,
        terms=parent.terms | own.terms,
        remark_label=own.remark_label or parent.remark_label,
        coding=written.coding or parent.coding,
        practice=parent.practice if written.practice is None else own.practice,
        out_of_scope=own.out_of_scope + parent.out_of_scope,
        notices=own.notices + parent.notices,
        later=own.later + parent.later,
    )


def join_branches(
    branches: Sequence[Profile], claims: Sequence[tuple[int, Json | bool]], parents: Sequence[str]
) -> Profile:
    """Merges the branches of a profile with several parents into one profile.

    Each branch has a claim, a rank and a test. The lowest rank whose test holds takes the record.
    """
    if len(branches) == 1:
        return branches[0]
    conditions: dict[str, Condition] = {}
    parts = []
    for i, branch in enumerate(branches):
        names = {name: f"{name}.{i + 1}" for name in _conflicting_conditions(branch, branches)}
        part = _rename_conditions(branch, names)
        earlier = [test for j, (rank, test) in enumerate(claims) if (rank, j) < (claims[i][0], i)]
        gate = f"parent.{i + 1}"
        claim = {"all": [claims[i][1], *({"not": test} for test in earlier)]}
        conditions[gate] = Condition(f"the record falls under {parents[i]}", claim)
        conditions |= part.conditions
        parts.append(_restricted_to(part, {"is": gate}))
    own = [
        {"all": [{"is": f"parent.{i}"}, part.conditions[_AUTHENTICATING].test]}
        for i, part in enumerate(parts, 1)
    ]
    conditions[_AUTHENTICATING] = replace(conditions[_AUTHENTICATING], test={"any": own})
    return replace(
        parts[0],
        terms={term: meaning for part in parts[::-1] for term, meaning in part.terms.items()},
        materials={name: each for part in parts for name, each in part.materials.items()},
        requirements=_merge_requirements(parts),
        conditions=conditions,
        out_of_scope=tuple(remark for part in parts for remark in part.out_of_scope),
        notices=tuple(remark for part in parts for remark in part.notices),
        later=tuple(dict.fromkeys(change for part in parts for change in part.later)),
        coding="fail" if any(part.coding == "fail" for part in parts) else "warning",
        practice=tuple(dict.fromkeys(rule for part in parts for rule in part.practice)),
    )


def inline_conditions(test: Json | bool, conditions: Mapping[str, Condition]) -> Any:
    """Returns the test with each named condition replaced by its definition."""
    return _replace_references(
        test, lambda name: inline_conditions(conditions[name].test, conditions)
    )


def _replace_references(value: Any, test_for: Callable[[str], Any]) -> Any:
    """Copies a test, or anything that holds tests, with `test_for(name)` for each `is: name`."""
    if isinstance(value, list | tuple):
        return type(value)(_replace_references(part, test_for) for part in value)
    if isinstance(value, _HOLDERS_OF_TESTS):
        return replace(value, **_replace_references(vars(value), test_for))
    if not isinstance(value, dict):
        return value
    if isinstance(value.get("is"), str):
        return test_for(value["is"])
    return {key: _replace_references(part, test_for) for key, part in value.items()}


def _conflicting_conditions(branch: Profile, branches: Sequence[Profile]) -> set[str]:
    """Returns the names of the branch's conditions that another branch defines differently."""
    return {
        name
        for name in branch.conditions.keys() - {_AUTHENTICATING}
        for other in branches
        if name in other.conditions
        and inline_conditions({"is": name}, other.conditions)
        != inline_conditions({"is": name}, branch.conditions)
    }


def _rename_conditions(profile: Profile, names: dict[str, str]) -> Profile:
    """Renames conditions, where they are defined and in every test that uses them."""
    renamed: Profile = _replace_references(profile, lambda name: {"is": names.get(name, name)})
    conditions = {names.get(name, name): each for name, each in renamed.conditions.items()}
    return replace(renamed, conditions=conditions)


def _restricted_to(profile: Profile, gate: Json) -> Profile:
    """Makes the profile's formats and notices hold only for records that meet `gate`."""

    def gated(remarks: tuple[Json, ...]) -> tuple[Json, ...]:
        return tuple(remark | {"when": {"all": [gate, remark["when"]]}} for remark in remarks)

    materials = {
        name: each if each.supplements else replace(each, when={"all": [gate, each.when]})
        for name, each in profile.materials.items()
    }
    out_of_scope, notices = gated(profile.out_of_scope), gated(profile.notices)
    return replace(profile, materials=materials, out_of_scope=out_of_scope, notices=notices)


def _merge_requirements(parts: Sequence[Profile]) -> dict[str, Requirement]:
    """Returns the requirements of all the branches. Those with one id become one requirement."""
    found: dict[str, Requirement] = {}
    for requirement in (each for part in parts for each in part.requirements.values()):
        first = found.setdefault(requirement.id, requirement)
        if first is not requirement:
            found[requirement.id] = replace(
                first,
                replaces=tuple(dict.fromkeys(first.replaces + requirement.replaces)),
                provisions=first.provisions | requirement.provisions,
                variants=first.variants | dict.fromkeys(requirement.provisions, requirement),
            )
    return found
