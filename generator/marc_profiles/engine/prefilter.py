"""Rules out most of a batch quickly, before a step's `find` is tried field by field.

A `find` describes a fault, and most fields have none. One search lists the distinct values of a
subfield in the whole batch. If none of them could be at fault, no field needs to be tried.
"""

from collections.abc import Callable, Sequence

from ..marc.address import parse_address
from ..marc.record import DELIMITER
from .batch_predicates import Conjunction, all_of, any_of
from .columns import ColumnBatch, Indicators, MasksByValue, RecordMask
from .field_tests import FieldTests
from .rules import Json, JsonTest
from .values import subfields_pattern, subfields_search

_MIN_RECORDS = 12  # For fewer, it is quicker to try each field.
_BETWEEN_FIELDS = f"{DELIMITER}|x"  # This is a subfield that no test reads or passes over.


class Prefilter:
    """Builds tests that keep every record with a field that meets a `find`, and few others."""

    def __init__(self, tags: Sequence[str], indicators: Indicators, tests: FieldTests) -> None:
        self._fields, self._tests = (frozenset(tags), indicators), tests

    def could_answer(self, test: JsonTest, answer: bool) -> Conjunction:
        """Keeps the records where a field might give this answer. An empty list keeps them all."""
        if isinstance(test, bool):
            return []
        if "not" in test:
            return self.could_answer(test["not"], not answer)
        for key in test.keys() & {"all", "any"}:
            parts = [self.could_answer(part, answer) for part in test[key]]
            if answer is (key == "all"):
                return all_of(parts)
            return any_of(parts) if all(parts) else []
        if "compare" in test and not answer and _reads_subfields(test["compare"].get("at")):
            side = test["compare"]
            return self._some_value(side["at"], side, self._tests.comparisons.key_finder(side, ""))
        addresses = test.get("at" if answer else "every")
        if not addresses or not _reads_subfields(addresses):
            return []
        fits = self._tests.value_test(parse_address(addresses[0]), test)
        return self._some_value(addresses, test, fits if answer else lambda value: not fits(value))

    def _some_value(
        self, addresses: Sequence[str], test: Json, is_suspect: Callable[[str], object]
    ) -> Conjunction:
        """Keeps the records that have a suspect value in one of these subfields."""
        read = subfields_search(subfields_pattern(addresses, test))

        def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
            if among.bit_count() < _MIN_RECORDS:
                return among
            if (self._fields, read) not in batch.values_read:
                columns = self._columns(batch)
                text = _BETWEEN_FIELDS.join([_BETWEEN_FIELDS.join(one) for one in columns])
                batch.values_read[self._fields, read] = set(read(text))
            suspects = set(filter(is_suspect, batch.values_read[self._fields, read]))
            kept = 0
            for column in self._columns(batch) if suspects else ():
                for field, mask in column.items():
                    if mask & among and not suspects.isdisjoint(read(field)):
                        kept |= mask
            return kept & among

        return [(predicate, True)]

    def _columns(self, batch: ColumnBatch) -> list[MasksByValue]:
        """Returns, for each of the tags, the batch's distinct fields with the right indicators."""
        tags, indicators = self._fields
        return [batch.with_indicators(tag, indicators) for tag in tags & batch.tags]


def _reads_subfields(addresses: Sequence[str] | None) -> bool:
    return bool(addresses) and all(text[0] == "$" for text in addresses or ())
