"""Runs the fields under each requirement's `examples`, which must pass or fail as they say."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..engine.engine import Engine
from ..engine.results import STATUSES, Finding
from ..engine.rules import FORMAT_VERSION
from ..errors import Problem, ProfileError, mistake
from ..export.rules import profile_json
from ..marc import DELIMITER, InputError, Record, read_text
from ..marc.address import is_control, parse_address
from ..model.provision import Provision, RequirementExample
from ..model.standards import Profile, Requirement, Standards

_LEADER = "00000nam a2200000 i 4500"
_FIELD = re.compile(r"=?(LDR|00[0-9]) +\S|=[0-9]{3}|[0-9]{3}[ \t].*[$ǂ‡|]")
_FAULTS = ("fail", "warning", "recommended")


def check_examples(standards: Standards) -> None:
    """Raises ProfileError if a requirement's example does not pass or fail as it says."""
    problems: dict[RequirementExample, Problem] = {}
    for profile in standards.profiles.values():
        for requirement in profile.requirements.values():
            for example, message in _wrong_examples(standards, profile, requirement):
                problems.setdefault(example, Problem(example.place, message))
    if problems:
        raise ProfileError(problems.values())


def _wrong_examples(
    standards: Standards, profile: Profile, requirement: Requirement
) -> Iterator[tuple[RequirementExample, str]]:
    """Yields each example of a requirement that does not pass or fail as it says, and why."""
    tried: list[Provision] = []
    for material, provision in requirement.provisions.items():
        if not provision.check.examples or provision in tried:
            continue
        tried.append(provision)
        records = [_example_record(example, provision) for example in provision.check.examples]
        # Examples that never meet `applies` are about the rest of the requirement.
        for variant in (provision, provision.with_check(applies=True)):
            engine = _engine_for_provision(standards, profile, requirement, material, variant)
            found = [engine.check(record).findings for record in records]
            if any(found):
                break
        for example, findings in zip(provision.check.examples, found, strict=True):
            if fault := _unexpected_result(example, findings):
                yield example, f"this example of {requirement.rule} {fault}"


def _unexpected_result(example: RequirementExample, findings: list[Finding]) -> str:
    """Says how the findings differ from what the example expects, or returns ""."""
    faults = [finding.message for finding in findings if finding.status in _FAULTS]
    if example.passes:
        return f"should pass, but gets: {faults[0]}" if faults else ""
    if faults:
        return ""
    if findings and findings[0].status == "review":
        return "should fail, but is only left for review. Raise the `level`, or add `else: fail`."
    return "should fail, but passes. Correct the requirement, or the example."


def _engine_for_provision(
    standards: Standards,
    profile: Profile,
    requirement: Requirement,
    material: str,
    provision: Provision,
) -> Engine:
    """Returns an engine that runs this one provision on any record."""
    requirement = replace(requirement, provisions={material: provision}, replaces=())
    alone = replace(
        profile,
        requirements={requirement.id: requirement},
        materials={material: replace(profile.materials[material], supplements=())},
        out_of_scope=(),
        coding="warning",
        practice=(),
    )
    rules = [profile_json(alone, standards, FORMAT_VERSION)]
    return Engine(rules, profile.id, [material], "auto", STATUSES)


def _example_record(example: RequirementExample, provision: Provision) -> Record:
    """Builds a record from the lines of an example."""
    leader, tags, values = _LEADER, [], []
    for line in example.fields:
        if _FIELD.match(line):
            tag, value = _parse_field(line, example)
        else:
            tag, value = _field_holding(line, example, provision)
        if tag == "LDR":
            leader = value
        else:
            tags.append(tag)
            values.append(value)
    return Record(leader, tags, values)


def _parse_field(line: str, example: RequirementExample) -> tuple[str, str]:
    """Reads an example's line as a whole field, and returns its tag and value."""
    tag, value = line.removeprefix("=")[:3], line.removeprefix("=")[3:].lstrip()
    if is_control(tag):
        return tag, re.sub(r"[\\#]", " ", value)
    # The readers know a record by its fields, and one field is too few.
    title = "=245  00$aTitle" if line.startswith("=") else "245 00 $a Title"
    try:
        [record] = read_text(f"{line}\n{title}" if tag != "245" else line)
    except (InputError, ValueError):
        record = None
    if not isinstance(record, Record) or tag not in record.tags:
        raise mistake(example.place, "write the example as in MarcEdit: =856  40$uhttps://a.org")
    return tag, record.values[record.tags.index(tag)]


def _field_holding(text: str, example: RequirementExample, provision: Provision) -> tuple[str, str]:
    """Returns the tag and value of a field that has the text at the provision's first address."""
    address = parse_address(provision.marc[0]) if provision.marc else None
    if not address or not (address.code or is_control(address.field)):
        raise mistake(example.place, "write the whole field, as in =949  \\\\$aQA76$lmain")
    tag = address.tags[0]
    if address.code:
        first, second = provision.content.ind1 or " ", provision.content.ind2 or " "
        return tag, f"{first[0]}{second[0]}{DELIMITER}{address.code}{text}"
    if not address.end:
        return tag, text
    around = _LEADER if tag == "LDR" else "".join(provision.content.categories[:1]).ljust(40)
    code = ("" if text in ("blank", "#") else text).ljust(address.end - address.start)
    return tag, around[: address.start] + code + around[address.end :]
