"""Warns of tags, subfields, indicators and codes that MARC 21 does not define."""

import re

from ..compile.coded import position_at
from ..compile.wording import INDICATORS, alternatives, together
from ..inherit.resolved import ResolvedProvision
from ..marc.address import display, is_local, parse_address
from ..model.marc21 import Marc21
from ..model.provision import Provision
from ..model.standards import Material, Profile, Requirement
from ..schema.hints import bracketed
from .messages import FACTS, Warnings, message


def undefined_addresses(written: ResolvedProvision, asked: Provision, marc21: Marc21) -> Warnings:
    """Warns of a tag, subfield or indicator that is asked for, and that MARC 21 does not have."""
    for tag, code, *_ in map(parse_address, asked.marc) if asked.level != "forbidden" else ():
        if not tag.isdigit() or is_local(tag) or tag in marc21.oclc_fields:
            continue
        known = marc21.fields.get(tag)
        if not known and tag not in marc21.obsolete_fields:
            yield "marc", message("undefined-tag", tag=tag)
        if not known or known.open:
            continue
        codes = known.subfields | known.obsolete_subfields | known.oclc_subfields
        if code not in ("", "9", *codes):
            key = "subfields" if written.gives("subfields") else "marc"
            yield key, message("undefined-subfield", code=code, tag=tag, name=known.name)
        for (key, which), indicator in zip(INDICATORS.items(), known.indicators, strict=False):
            current = [each.replace("#", "blank") for each in indicator.codes | indicator.oclc]
            about = {"which": which, "tag": tag, "valid": alternatives(current)}
            for value in getattr(asked.content, key):
                if value.replace(" ", "#") not in indicator.known_codes:
                    text = message("undefined-indicator", value=value.strip() or "blank", **about)
                    yield key if written.gives(key) else "fields_with", text


def undefined_codes(provision: Provision, material: Material, marc21: Marc21) -> Warnings:
    """Warns of a value that is not one of the MARC 21 codes for the provision's only address."""
    if len(provision.marc) != 1:
        return
    address, content = provision.marc[0], provision.content
    layouts = content.categories if address.startswith("007") else (material.layout,)
    positions = [p for layout in layouts if (p := position_at(address, layout, marc21))]
    lists = {p.code_list for p in positions if p.code_list}
    lists |= {"languages"} if re.fullmatch(FACTS["language_addresses"], address) else set()
    valid = {c.replace("#", " ").strip() for p in positions if not p.each for c in p.known_codes}
    for name in lists:
        valid |= {*marc21.code_lists[name], *marc21.code_lists.get(f"obsolete-{name}", ())}
    if not valid or any(p.pattern for p in positions):
        return
    for value in (*content.values, *content.forbidden_values):
        if value.strip() in valid or not value.strip("|") or re.search("[,;|“‘]| or ", value):
            continue
        words = value.replace("/", " ").split()
        if value in FACTS["blank_marks"]:
            remedy = "For a blank, write `blank`."
        elif words[1:] and valid.issuperset(words):
            remedy = f"Put several in brackets, as in {bracketed(words)}."
        elif value.swapcase() in valid or value.lower() in valid:
            if content.forbidden_values and not positions:
                continue  # A ban on a data field ignores letter case.
            remedy = f"Write {value.lower() if value.lower() in valid else value.upper()}."
        elif content.forbidden_values:
            continue  # An invalid code may well be banned.
        else:
            remedy = f"Give the code as it stands in a record{', such as eng' * ('eng' in valid)}."
        text = message("undefined-code", value=value, address=display(address), remedy=remedy)
        yield "values", text


def varying_positions(requirement: Requirement, profile: Profile, marc21: Marc21) -> Warnings:
    """Warns of values asked of an 008 position that means different things in different formats."""
    meanings: dict[tuple[str, tuple[str, ...]], dict[str, str]] = {}
    for name, provision in requirement.provisions.items():
        values = provision.content.values + provision.content.forbidden_values
        layout = profile.materials[name].layout
        if values and layout and provision.check.applies is True:
            for address in (each for each in provision.marc if each.startswith("008/")):
                position = position_at(address, layout, marc21)
                meaning = position.name.lower() if position else "something else"
                meanings.setdefault((address, values), {}).setdefault(meaning, name)
    for (address, _), found in meanings.items():
        if len(found) > 1:
            listed = together([f"{meaning} for {name}" for meaning, name in [*found.items()][:3]])
            yield "marc", message("position-varies", address=address, meanings=listed)
            return
