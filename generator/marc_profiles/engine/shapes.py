"""Finds the few records in which a step that watches hundreds of tags has anything to see.

A shape is a field's tag, indicators, subfield codes and linked tag. Few of a batch's are new.
"""

import re
from collections import defaultdict
from collections.abc import Collection

from ..marc.address import parse_address
from ..marc.record import DELIMITER
from .columns import Column, Columns, Which
from .field_tests import has_indicators
from .rules import Test
from .steps import Step
from .walk import addresses, parts

_MARK = "\x1e"
_APART = DELIMITER + _MARK
_SHAPE_PARTS = re.compile(f"{DELIMITER}(?:{_MARK}[^{DELIMITER}]{{0,5}}|6[0-9]{{3}}|[^{DELIMITER}])")
_MOST_SHAPES = 20_000
_MANY_TAGS = 8

Suited = dict[Step, Column]
"""For each step, the tags of the fields that meet its trigger, and the records that have them."""


class Shapes:
    def __init__(self) -> None:
        self._by_tag: dict[str, list[_Watch]] = {}
        self._by_shape: dict[str, list[_Watch]] = {}
        self._quiet: set[str] = set()

    def watch(self, step: Step) -> bool:
        """Takes the step on, if it needs a field that shapes are the quicker way to find."""
        if not step.trigger:
            return False
        watch = _Watch(step)
        if len(step.tags) < _MANY_TAGS and not (watch.reads_shape and "find" in step.written):
            return False
        for tag in step.tags:
            self._by_tag.setdefault(tag, []).append(watch)
        return True

    def suited(self, batch: Columns, among: Which) -> Suited:
        if len(self._by_shape) > _MOST_SHAPES:
            self._quiet.clear()
            self._by_shape.clear()
        found: Suited = defaultdict(dict)
        for tag in batch.by_tag.keys() & self._by_tag.keys():
            column = batch.by_tag[tag]
            shapes = _shapes(tag, column)
            if not self._quiet.issuperset(shapes):
                for shape, (field, which) in zip(shapes, column.items(), strict=True):
                    if shape not in self._quiet and which & among:
                        for watch in self._watching(shape):
                            if watch.reads_shape or watch.step.picks(tag)(field):
                                tags = found[watch.step]
                                tags[tag] = tags.get(tag, 0) | which & among
        return found

    def _watching(self, shape: str) -> list["_Watch"]:
        if shape not in self._by_shape:
            watches = self._by_tag.get(shape[:3], ())
            self._by_shape[shape] = [watch for watch in watches if watch.suits(shape)]
            if not self._by_shape[shape]:
                self._quiet.add(shape)
        return self._by_shape[shape]


class _Watch:
    def __init__(self, step: Step) -> None:
        self.step, self._where = step, step.trigger["where"]
        inner = parts(self._where)
        self.reads_shape = not any(addresses(part) or "sequence" in part for part in inner)

    def suits(self, shape: str) -> bool:
        """Whether a field of this shape could meet the trigger."""
        tag, field = shape[:3], shape[3:]
        if self.reads_shape:
            return bool(self.step.picks(tag)(field))
        return has_indicators(self.step.trigger, field) and _may_be(True, self._where, shape)


def _shapes(tag: str, fields: Collection[str]) -> list[str]:
    start = _APART + tag
    shapes = "".join(_SHAPE_PARTS.findall(start + start.join(fields))).split(_APART)[1:]
    if len(shapes) == len(fields):
        return shapes
    return _shapes(tag, [field.replace(_MARK, "?") for field in fields])


def _may_be(answer: bool, test: Test, shape: str) -> bool:
    """Whether the test could have that answer for a field with the shape's subfield codes."""
    if isinstance(test, bool):
        return test is answer
    if "not" in test:
        return _may_be(not answer, test["not"], shape)
    for key in test.keys() & {"all", "any"}:
        needed = all if answer is (key == "all") else any
        return needed(_may_be(answer, part, shape) for part in test[key])
    needs_value = "every" in test if answer is False else test.keys() & {"has", "at"}
    codes = (parse_address(text).code for text in addresses(test))
    return not needs_value or any(not code or DELIMITER + code in shape for code in codes)
