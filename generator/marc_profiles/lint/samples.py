"""Reads the sample records that a profile supplies, and checks them against it."""

from pathlib import Path
from typing import NamedTuple

from ..compile.rule_sets import load_rule_sets
from ..engine.engine import Engine
from ..engine.rules import FORMAT_VERSION
from ..errors import Problem, ProfileError, mistake, warn
from ..export.rule_set import rule_set_json
from ..export.rules import profile_json
from ..marc import InputError, Record, read, read_text
from ..model.standards import Profile, ProfileSample, Standards


class CheckedSample(NamedTuple):
    """A profile's own sample record, with the formats that the checker found it to be."""

    profile: str
    label: str
    record: Record
    materials: list[str]


def profile_engine(standards: Standards, profile: Profile) -> Engine:
    """Returns an engine that reports a record's failures and warnings under one profile."""
    rules = [profile_json(profile, standards, FORMAT_VERSION)]
    if profile.coding == "fail" or profile.practice:
        rules += map(rule_set_json, load_rule_sets(standards.marc21).values())
    return Engine(rules, profile.id, [], "auto", ("fail", "warning"))


def checked_samples(standards: Standards) -> list[CheckedSample]:
    """Returns every profile's own samples. Raises ProfileError if one does not pass its profile."""
    samples, problems = [], []
    for profile in (each for each in standards.profiles.values() if each.samples):
        if profile.excerpt:
            message = "an excerpt checks no records, so it can have no `samples`. Take one key out."
            raise mistake(profile.samples[0].place, message)
        engine = profile_engine(standards, profile)
        for sample in profile.samples:
            record = _read_sample(sample)
            result = engine.check(record)
            samples.append(CheckedSample(profile.id, sample.label, record, result.materials))
            name = f'the sample "{sample.label}"'
            if result.verdict == "out-of-scope":
                reason = " ".join(notice.message for notice in result.notices)
                problems.append(Problem(sample.place, f"{name} is out of scope. {reason}"))
            for finding in result.findings:
                said = f"{finding.rule}: {finding.message}"
                if finding.status == "fail":
                    problems.append(Problem(sample.place, f"{name} fails {said}"))
                else:
                    warn(sample.place, f"{name} gets a warning from {said}")
    if problems:
        raise ProfileError(problems)
    return samples


def _read_sample(sample: ProfileSample) -> Record:
    """Reads a sample's one record. Raises ProfileError if there is not exactly one, undamaged."""
    name = sample.file or f'the sample "{sample.label}"'
    file, records = Path(sample.place.file).parent / sample.file, []
    try:
        for each in read(file) if sample.file else read_text(sample.text):
            if not isinstance(each, Record):
                raise InputError(each.code, each.message)
            records.append(each)
    except InputError as error:
        raise mistake(sample.place, f"{name} cannot be read. {error.message}") from None
    if len(records) != 1:
        raise mistake(sample.place, f"{name} has {len(records)} records. A sample is one record.")
    if records[0].losses:
        lost = ", ".join(loss.address for loss in records[0].losses)
        raise mistake(sample.place, f"{name} lacks {lost}. Give the whole record.")
    return records[0]
