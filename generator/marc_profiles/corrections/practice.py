"""Judges the corrections of practice, each of which answers one finding on one field."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ..engine.results import Finding, Result
from .proposals import Correction, PracticeCorrection

_FindingPlace = tuple[str, int | None, str]  # a rule, a field and an address


def is_of_practice(finding: Finding) -> bool:
    """Tells whether a finding comes from the rule set practice."""
    return finding.rule.startswith("practice/")


def reported(proposal: Sequence[Correction], result: Result) -> tuple[Correction, ...]:
    """Keeps the corrections whose finding is in the result, as more than a call for review."""
    places = {place for one in result.findings if one.status != "review" for place in _places(one)}
    return tuple(one for one in proposal if _place(one) in places)


def successful(
    proposal: Sequence[Correction], before: Result, after: Result
) -> tuple[Correction, ...]:
    """Keeps the corrections whose finding has gone, and whose field has no new one.

    It keeps none if there is a new finding anywhere else.
    """
    spoiled = {field for _, _, field, _ in _counts(after) - _counts(before)}
    if after.profile != before.profile or spoiled - {one.field for one in proposal}:
        return ()
    left = {place for one in after.findings for place in _places(one)}
    return tuple(one for one in proposal if one.field not in spoiled and _place(one) not in left)


def finding_keys(finding: Finding) -> list[Any]:
    """Lists the keys under which a correction may mend this finding. See `correction_keys`."""
    return _places(finding) if is_of_practice(finding) else [finding.rule]


def correction_keys(correction: Correction) -> list[Any]:
    """Lists what a correction mends: one place for a rule of practice, or else whole rules."""
    is_placed = isinstance(correction, PracticeCorrection)
    return [_place(correction)] if is_placed else [*correction.rules]


def _place(correction: Correction) -> _FindingPlace:
    assert isinstance(correction, PracticeCorrection)
    return correction.rules[0], correction.field, correction.marc


def _places(finding: Finding) -> list[_FindingPlace]:
    return [(finding.rule, finding.field, address) for address in finding.marc]


def _counts(result: Result) -> Counter[tuple[str, str, int | None, str]]:
    """Counts the findings. A profile names only the first field at fault, so that is left out."""
    return Counter(
        (one.rule, one.status, one.field, " ".join(one.marc))
        if is_of_practice(one)
        else (rule, one.status, None, "")
        for one in result.findings
        if one.status != "pass"
        for rule in (one.rule, *one.also)
    )
