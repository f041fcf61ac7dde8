"""Compiles one resolved provision into the model's `Provision`."""

import re
from dataclasses import replace

from ..errors import Place, mistake
from ..inherit.notes import resolve_notes
from ..inherit.resolved import ResolvedRequirement, level_term
from ..model.provision import (
    Check,
    ExpectedContent,
    ImpliedElement,
    Json,
    Level,
    Online,
    Provision,
    RequirementExample,
)
from ..model.standards import Material
from ..schema import authoring
from ..schema.addresses import checked_address, code
from ..schema.hints import code_advice
from .applicability import applies_test, condition_words
from .checks import CheckResolver, coverage
from .constraint_sentences import sentences
from .constraints import Constraints, read_constraints
from .placeholders import placeholder_steps
from .record_tests import width_fault
from .steps import StepCompiler
from .wording import INDICATORS

# With any of these keys, a ban does not hold for every such field.
_EXCEPTIONS = ("fields_with", "applies", "unless", "check", "unchecked")
_STARTER = re.compile(r"=(00[0-9]  .*|[0-9]{3}  [0-9\\]{2}(\$[a-z0-9][^$]*)+)")


def compile_provision(
    requirement: ResolvedRequirement, material: Material, checks: CheckResolver, checkable: bool
) -> Provision:
    """Returns the requirement's provision for a format, with no steps unless it is `checkable`."""
    written, names = requirement.provisions[material.id], checks.names
    keys, level = written.keys, written.keys.level
    notes, online_guidance = resolve_notes(written, names.statements)
    later = names.later(keys.later, written.place("later"))
    if level is None:
        raise mistake(requirement.written.place(), 'the key "level" is missing.')
    marc = tuple(checked_address(text, written.place("marc")) for text in keys.marc)
    values = tuple(map(code, keys.values))
    if fault := width_fault(values, marc[:1]):
        raise mistake(written.place("values"), f"{fault} {code_advice(values)}")
    constraints = read_constraints(written, level, checks.marc21)
    provision = Provision(
        level=level,
        term=keys.term or requirement.term or level_term(level),
        marc=constraints.marc,
        condition=condition_words(written, names),
        notes=replace(notes, later=later),
        content=_expected_content(constraints, requirement.name, values, material),
        check=Check(unchecked=keys.unchecked),
        covers=tuple(
            ImpliedElement(
                element,
                None if cover.in_general else cover.level or level,
                _addresses(cover) or marc,
                "".join(names.worded([cover.condition])),
                names.worded(cover.guidance),
            )
            for cover in keys.covers
            for element in cover.element
        ),
        starter=_starter(keys.starter, written.place("starter")) * (level != "forbidden"),
        online=_online(keys.online, level, online_guidance) if keys.online else None,
    )
    if not checkable:
        return provision
    applies = applies_test(written, checks)
    provision = provision.with_check(applies=applies, checked_by=keys.checked_by)
    steps = StepCompiler(requirement.name, constraints, provision, material, checks).steps()
    content = replace(provision.content, alternatives=_are_alternatives(constraints, steps))
    return replace(provision, content=content).with_check(
        examples=_examples(keys.examples) if keys.examples else (),
        steps=steps + placeholder_steps(steps, provision),
        coverage=coverage(steps, keys.unchecked),
    )


def _online(online: authoring.WrittenOnline, level: Level, guidance: tuple[str, ...]) -> Online:
    """Returns how the provision reads for an online resource."""
    return Online(
        None if online.level == "none" else online.level or level,
        guidance,
        tuple(map(code, online.values)),
        _starter(online.starter, online.place("starter")),
        _addresses(online),
        tuple(online.ours),
    )


def _addresses(part: authoring.WrittenOnline | authoring.Cover) -> tuple[str, ...]:
    """Returns the checked addresses of an `online` or `covers` entry."""
    return tuple(checked_address(text, part.place("marc")) for text in part.marc)


def _starter(lines: list[str], place: Place) -> tuple[str, ...]:
    """Returns the lines for a starter record. Raises if one is not in MarcEdit's form."""
    if not all(map(_STARTER.fullmatch, lines)):
        raise mistake(place, "write a MarcEdit line, such as =264  \\1$a.")
    return tuple(lines)


def _expected_content(
    constraints: Constraints, name: str, values: tuple[str, ...], material: Material
) -> ExpectedContent:
    """Returns what the plain keys ask, in the form that pages and starter records use."""
    written = constraints.written
    has_007 = any(address.startswith("007") for address in constraints.addresses)
    keys = ("starts_with", "contains", "ends_with")
    content = ExpectedContent(
        constraints=tuple(sentences(constraints, name)),
        prefixes=tuple(constraints.tests.get("starts_with", ())),
        fragments=tuple(constraints.tests.get(key, [""])[0] for key in keys),
        categories=tuple(written.keys.categories or material.categories) if has_007 else (),
    )
    if constraints.level == "forbidden":
        is_partial = constraints.is_narrowed or any(map(written.gives, _EXCEPTIONS))
        return replace(content, forbidden_values=values, forbids_field=not is_partial)
    indicators = constraints.all_indicators
    among = indicators if constraints.each is False else constraints.among
    return replace(
        content,
        values=values,
        ind1=tuple(indicators.get("ind1", ())),
        ind2=tuple(indicators.get("ind2", ())),
        among=tuple(tuple(among.get(key, ())) for key in INDICATORS),
        repeatable=constraints.repeatable,
        each=bool(constraints.each),
    )


def _are_alternatives(constraints: Constraints, steps: tuple[Json, ...]) -> bool:
    """Returns whether any one of several addresses meets the check, so that not all are needed."""
    if len(constraints.marc) < 2 or constraints.subfields:
        return False
    last = steps[-1] if steps else {}
    if set(last.get("expect", {}).get("has", ())) >= set(constraints.marc):
        return True
    is_ban = constraints.level == "forbidden"
    is_tested = "expect" in last or constraints.goes_beyond_values or is_ban
    return is_tested and not constraints.written.gives("check")


def _examples(examples: authoring.Examples) -> tuple[RequirementExample, ...]:
    """Returns the passing and failing examples, each split into its fields."""
    return tuple(
        RequirementExample(
            tuple(filter(str.strip, text.splitlines())), key == "pass", examples.place(key, i)
        )
        for key, texts in (("pass", examples.pass_), ("fail", examples.fail))
        for i, text in enumerate(texts)
    )
