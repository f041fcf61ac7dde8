"""Finds the few fields that can matter to the steps that look at many tags.

A field's *signature* is its tag, indicators, subfield codes and the tag in its $6. Most fields have
a signature that was seen before, so the steps that it can set off are looked up, not worked out.
A signature is written as a field with "x" for all text. The rare field that has an empty subfield
is its own signature.
"""

import re
from collections import defaultdict
from collections.abc import Collection

from ..marc.address import parse_address
from ..marc.record import DELIMITER
from .columns import ColumnBatch, MasksByValue, RecordMask
from .field_tests import has_indicators
from .rules import Json, JsonTest
from .steps import CompiledStep
from .values import SPACE
from .walk import addresses, parts

_MARK = "\x1e"
_SEPARATOR = DELIMITER + _MARK
_SIGNATURE_PARTS = re.compile(
    f"{DELIMITER}(?:{_MARK}[^{DELIMITER}]{{0,5}}|6[0-9]{{3}}|[^{DELIMITER}])"
)
_EMPTY_SUBFIELD = re.compile(f"{DELIMITER}[^{DELIMITER}][{SPACE}]*+(?![^{DELIMITER}])")
_MAX_SIGNATURES = 20_000
_MANY_TAGS = 8

MatchesByStep = dict[CompiledStep, MasksByValue]
"""For each step, the tags of the fields that meet its trigger, and the records that have them."""


class FieldSignatureIndex:
    """Remembers, for each field signature, the steps that such a field could set off."""

    def __init__(self) -> None:
        self._by_tag: dict[str, list[_IndexedStep]] = {}
        self._by_signature: dict[str, list[_IndexedStep]] = {}
        self._irrelevant: set[str] = set()

    def add(self, step: CompiledStep) -> bool:
        """Adds a step if the index is the quicker way to run it, and tells whether it did."""
        if not step.trigger or step.trigger.get("duplicate"):
            return False
        indexed = _IndexedStep(step)
        # A signature rules out most fields if the trigger reads no text, or picks out indicators.
        has_indicator_test = len(step.tags) > 1 and step.trigger.keys() & {"ind1", "ind2"}
        is_selective = "find" in step.written and (indexed.reads_signature or has_indicator_test)
        if len(step.tags) < _MANY_TAGS and not is_selective:
            return False
        for tag in step.tags:
            self._by_tag.setdefault(tag, []).append(indexed)
        return True

    def matches_by_step(self, batch: ColumnBatch, among: RecordMask) -> MatchesByStep:
        """Returns, for each indexed step, the tags and records where a field meets its trigger."""
        if len(self._by_signature) > _MAX_SIGNATURES:
            self._irrelevant.clear()
            self._by_signature.clear()
        found: MatchesByStep = defaultdict(dict)
        for tag in batch.by_tag.keys() & self._by_tag.keys():
            column = batch.by_tag[tag]
            signatures = batch.signatures.get(tag) or _signatures(tag, column)
            batch.signatures[tag] = signatures
            if not self._irrelevant.issuperset(signatures):
                for signature, (field, mask) in zip(signatures, column.items(), strict=True):
                    if signature not in self._irrelevant and mask & among:
                        for indexed in self._steps_for(signature):
                            if indexed.reads_signature or indexed.step.trigger_test(tag)(field):
                                tags = found[indexed.step]
                                tags[tag] = tags.get(tag, 0) | mask & among
        return found

    def _steps_for(self, signature: str) -> list["_IndexedStep"]:
        """Returns the steps whose trigger a field with this signature could meet."""
        if signature not in self._by_signature:
            candidates = self._by_tag.get(signature[:3], ())
            self._by_signature[signature] = [
                indexed for indexed in candidates if indexed.could_match(signature)
            ]
            if not self._by_signature[signature]:
                self._irrelevant.add(signature)
        return self._by_signature[signature]


class _IndexedStep:
    """A step in the index. `reads_signature` is true if the signature alone decides its trigger."""

    def __init__(self, step: CompiledStep) -> None:
        self.step, self._where = step, step.trigger["where"]
        inner = parts(self._where)
        self.reads_signature = not any(map(_reads_text, inner))

    def could_match(self, signature: str) -> bool:
        """Tells whether a field with this signature could meet the step's trigger."""
        tag, field = signature[:3], signature[3:]
        if self.reads_signature:
            return bool(self.step.trigger_test(tag)(field))
        return has_indicators(self.step.trigger, field) and _can_answer(
            True, self._where, signature
        )


def _signatures(tag: str, fields: Collection[str]) -> list[str]:
    """Returns the signature of each field, using one regular expression search for them all."""
    start = _SEPARATOR + tag
    text = start + start.join(fields)
    signatures = "x".join([*_SIGNATURE_PARTS.findall(text), ""]).split(_SEPARATOR)[1:]
    if len(signatures) != len(fields):
        return _signatures(tag, [field.replace(_MARK, "?") for field in fields])
    if _EMPTY_SUBFIELD.search(text):
        pairs = zip(fields, signatures, strict=True)
        return [tag + field if _EMPTY_SUBFIELD.search(field) else own for field, own in pairs]
    return signatures


def _reads_text(test: Json) -> bool:
    """Tells whether a test needs a field's text, and not only which subfields have any."""
    if test.keys() & {"has", "count"}:
        return not all(text.startswith("$") for text in addresses(test))
    return bool(addresses(test)) or "sequence" in test


def _can_answer(answer: bool, test: JsonTest, signature: str) -> bool:
    """Tells whether a test could give this answer for a field with the signature's subfields."""
    if isinstance(test, bool):
        return test is answer
    if "not" in test:
        return _can_answer(not answer, test["not"], signature)
    for key in test.keys() & {"all", "any"}:
        needed = all if answer is (key == "all") else any
        return needed(_can_answer(answer, part, signature) for part in test[key])
    needs_value = "every" in test if answer is False else test.keys() & {"has", "at"}
    codes = (parse_address(text).code for text in addresses(test))
    return not needs_value or any(not code or DELIMITER + code in signature for code in codes)
