"""Warns of a local requirement that loads, but would not check what its writer meant."""

import re
from collections.abc import Mapping

from ..compile.constraints import VERBS, read_constraints
from ..compile.steps import SILENT
from ..compile.wording import alternatives
from ..errors import warn
from ..inherit.resolved import ResolvedProvision, ResolvedRequirement
from ..marc.address import display, is_local, parse_address
from ..marc.facts import RDA_TYPE_FIELDS
from ..model.marc21 import Marc21
from ..model.provision import Provision
from ..model.standards import Profile
from ..schema.authoring import PLAIN_KEYS
from ..schema.hints import bracketed
from .conflicts import ban_of_required_field, ban_replacing_parent, values_rejected_by_parent
from .messages import FACTS, Warnings, message
from .plain_keys import plain_key_warnings
from .undefined import undefined_addresses, undefined_codes, varying_positions


def lint_requirements(
    profile: Profile, resolved: Mapping[str, ResolvedRequirement], marc21: Marc21
) -> None:
    """Warns of likely mistakes in the requirement keys that a local profile wrote itself."""
    for name, requirement in profile.requirements.items():
        for material, provision in requirement.provisions.items():
            written = resolved[name].provisions[material]
            if not written.has_local_keys:
                continue
            for key, text in (
                *_applicability_warnings(written, provision),
                *_ineffective_keys(written, provision),
                *_unintended_alternatives(written, provision, requirement.name),
                *_tests_of_whole_fields(written, provision, marc21),
                *undefined_addresses(written, provision, marc21),
                *undefined_codes(provision, profile.materials[material], marc21),
                *varying_positions(requirement, profile, marc21),
                *plain_key_warnings(read_constraints(written, provision.level, marc21), marc21),
                *ban_of_required_field(provision, material, profile),
                *ban_replacing_parent(written, provision),
                *values_rejected_by_parent(requirement, material, profile, marc21),
            ):
                if written.is_local(key):
                    warn(written.place(key), text)


def _applicability_warnings(written: ResolvedProvision, provision: Provision) -> Warnings:
    """Warns where the words and the test that say when a requirement applies do not agree."""
    level, check = provision.level, provision.check
    is_tested = check.applies is not True
    always_fails = any(s["status"] == "fail" and "when" not in s for s in check.steps[-1:])
    is_binding = always_fails and level in ("required", "forbidden")
    if is_binding and provision.condition and not is_tested:
        yield "condition", message("condition-without-test", remedy=message(f"remedy-if-{level}"))
    if is_tested and not provision.condition:
        for key in filter(written.gives, ("applies", "unless")):
            yield key, message("test-without-condition")
    is_plain = not any(map(written.gives, ("check", "unchecked", "else_", "values", *PLAIN_KEYS)))
    if is_tested and is_plain and level == "if-applicable":
        yield "level", message("test-at-if-applicable")
    if written.gives("online") and not is_tested and not written.gives("check"):
        yield "online", message("online-without-test")


def _ineffective_keys(written: ResolvedProvision, provision: Provision) -> Warnings:
    """Warns of `values` or `each` that check nothing, and of an https test that one link meets."""
    if provision.level in SILENT and provision.content.values and not provision.check.steps:
        yield "values", message("values-not-checked", level=provision.level)
    if provision.content.each and not provision.content.constraints and not written.gives("check"):
        yield "each", message("each-without-test")
    if provision.level == "forbidden" or written.keys.each is not None:
        return
    expected = [step.expect for step in written.keys.check if step.expect]
    sought = {
        "starts_with": written.keys.starts_with,
        "matches": [written.keys.matches],
        "check": [text for t in expected if t.at for text in (*t.starts_with, t.matches)],
    }
    for key, texts in sought.items():
        if any(re.fullmatch(r"\^?https(:/*)?", text) for text in texts):
            yield key, message("one-https-link")


def _unintended_alternatives(
    written: ResolvedProvision, provision: Provision, name: str
) -> Warnings:
    """Warns where any one of several addresses is enough, but all seem to be wanted."""
    is_choice = provision.level == "required" and provision.content.alternatives
    if not is_choice or written.gives("check") or " or " in name:
        return
    tags = set(provision.tags)
    codes = [parse_address(address).code for address in provision.marc]
    are_subfields = len(tags) == 1 and not any(map(written.gives, VERBS))
    groups = (RDA_TYPE_FIELDS, *FACTS["companion_fields"])
    go_together = " and " in name or any(len(tags.intersection(group)) > 1 for group in groups)
    if go_together or (are_subfields and (is_local(min(tags)) or len(codes) > 2)):
        remedy = message("remedy-separate")
        if are_subfields and all(codes):
            remedy = message("remedy-subfields", tag=min(tags), codes=bracketed(codes))
        addresses = alternatives([*map(display, provision.marc)])
        yield "marc", message("any-one-address", addresses=addresses, remedy=remedy)


def _tests_of_whole_fields(
    written: ResolvedProvision, provision: Provision, marc21: Marc21
) -> Warnings:
    """Warns of a value that is compared with a whole field, where one subfield was likely meant."""
    keys = [key for key in ("values", "starts_with", "ends_with", "digits") if written.gives(key)]
    for address in map(parse_address, provision.marc):
        known = marc21.fields.get(address.field)
        has_parts = not known or sum(map(str.isalpha, known.subfields)) > 1
        if keys and has_parts and not address.code and not written.gives("check"):
            code = FACTS["main_subfield"].get(address.field, "a")
            yield "marc", message("whole-field", key=keys[0], tag=address.field, code=code)
