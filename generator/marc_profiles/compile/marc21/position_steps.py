"""The conditions and steps about fixed fields that follow from the layouts in profiles/marc21."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...marc.address import display
from ...marc.facts import FIELD_LENGTHS, LAYOUT_CODES
from ...marc.fixed_fields import FILL
from ...model.marc21 import MATERIAL_POSITIONS, Layout, Marc21, Position, span
from ...model.provision import Json
from ...model.standards import Condition
from ...schema.addresses import code, spelled
from ..builders import all_of, any_of, find_step
from ..wording import alternatives
from .field_steps import Generator, runs

_GARBLED_AT = 3  # This many undefined codes in one group are reported as one fault.
_SPARSE = ("008-computer-files", "008-mixed-materials")
_CODED_AS_BOOK = {"at": ["008/29-31"], "matches": "^[01]{3}"}
_UNDEFINED = Position(name="Undefined", codes={"#": ""}, each=True)


class _Slot(NamedTuple):
    """A position's key, such as 07-10, with its definition."""

    key: str
    position: Position

    @property
    def width(self) -> int:
        first, last = span(self.key)
        return last - first + 1

    def pattern(self, obsolete: bool = False) -> str:
        """Returns a pattern for a valid value, exactly as wide as the position."""
        position, fill = self.position, f"[{FILL}]{{{self.width}}}"
        if position.pattern:
            return f"(?:{position.pattern[1:-1].replace('(', '(?:')}|{fill})"
        codes = [*map(code, [*position.codes, *position.oclc, *[*position.obsolete] * obsolete])]
        if position.each or self.width == 1:
            repeat = f"{{{self.width}}}" if self.width > 1 else ""
            return "[" + "".join(codes).replace("-", "\\-") + f"{FILL}]{repeat}"
        return f"(?:{'|'.join(codes).replace('#', ' ')}|{fill})"

    def current_list_test(self, address: str) -> Json:
        """Returns a test that the value is in the position's code list, or is left uncoded."""
        name = self.position.code_list
        # Blanks say "no information" of a language. A place has xx for that.
        uncoded = {"at": [address], "in": [FILL * self.width] + [" "] * (name == "languages")}
        return {"any": [{"at": [address], "list": name}, uncoded]}

    def obsolete_list_test(self, address: str) -> Json:
        """Returns a test that the value is among the obsolete codes of the position's list."""
        return {"at": [address], "list": f"obsolete-{self.position.code_list}"}

    def undefined_test(self, address: str) -> Json:
        """Returns a test that the position holds a code that MARC 21 never defined."""
        if self.position.code_list:
            known = [self.current_list_test(address), self.obsolete_list_test(address)]
            return {"not": {"any": known}}
        return {"at": [address], "matches": f"^(?!{self.pattern(obsolete=True)})"}

    def obsolete_test(self, address: str) -> Json | None:
        """Returns a test that the position holds an obsolete code, or None if it has none."""
        if self.position.code_list:
            is_not_current = {"not": self.current_list_test(address)}
            return {"all": [self.obsolete_list_test(address), is_not_current]}
        codes = [text.replace("#", " ") for text in self.position.obsolete]
        if self.position.each and codes:
            return {"at": [address], "matches": f"[{''.join(codes)}]"}
        return {"at": [address], "in": codes} if codes else None

    def message(self, tag: str, address: str, obsolete: bool) -> str:
        """Writes the message for an undefined or obsolete code in this position."""
        position, shown = self.position, display(f"{tag}/{self.key}")
        if position is _UNDEFINED:
            return f"{shown} is {{{address}}}, but MARC 21 leaves it undefined. Make it blank."
        fault = "which is obsolete" if obsolete else "which MARC 21 does not define there"
        codes = [spelled(text.replace("#", " ")) for text in position.codes]
        allowed = position.hint or (alternatives(codes) if len(codes) <= 20 else "")
        advice = f" Use {allowed}." if allowed else ""
        return f"{shown} ({position.name}) is {{{address}}}, {fault}.{advice}"


class _PositionGroup(NamedTuple):
    """Positions that are read together, such as 008/18-34 of a map, or the 007 of a globe."""

    tag: str
    id: str
    name: str
    slots: list[_Slot]
    kind: Json | bool = True
    """Whether the record is of this kind."""
    categories: str = ""
    """For 006 and 007, the codes in position 00 that call for these positions."""
    lengths: tuple[int, ...] = ()

    def address(self, key: str) -> str:
        """Returns a position's address. In a 006 or 007 it is relative to the field."""
        return f"/{key}" if self.categories else f"{self.tag}/{key}"

    @property
    def key(self) -> str:
        """The positions that the group spans, such as 18-34."""
        return f"{self.slots[0].key[:2]}-{self.slots[-1].key[-2:]}"

    @property
    def varies_by_material(self) -> bool:
        return self.tag == "008" and span(self.key)[0] in MATERIAL_POSITIONS

    def all_current(self) -> Json:
        """Returns a test, with a single pattern, that every code in the group is current."""
        coded = [slot for slot in self.slots if not slot.position.code_list]
        listed = [s.current_list_test(self.address(s.key)) for s in self.slots if s not in coded]
        pattern, at = "^", span(self.key)[0]
        for slot in coded:
            pattern += "." * (span(slot.key)[0] - at) + slot.pattern()
            at = span(slot.key)[1] + 1
        return {"all": [{"at": [self.address(self.key)], "matches": pattern}, *listed]}

    def whole_field_pattern(self) -> str:
        """Returns a pattern for a 006 or 007 of a right length, with only current codes."""
        may_end = [span(slot.key)[0] in self.lengths for slot in self.slots]
        parts = ["(?:$|" * e + slot.pattern() for e, slot in zip(may_end, self.slots, strict=True)]
        return f"[{self.categories}]{''.join(parts)}{')' * sum(may_end)}$"

    def garbled(self) -> Json:
        """Returns a test that the group is miscoded as a whole, and not in single positions."""
        undefined = [slot.undefined_test(self.address(slot.key)) for slot in self.slots]
        several = {"at_least": _GARBLED_AT, "of": undefined}
        # Some layouts leave so much undefined that a book's codes break only one or two runs.
        return {"any": [several, _CODED_AS_BOOK]} if self.id in _SPARSE else several

    @property
    def may_garble(self) -> bool:
        """Whether several faults in the group are reported as one, as in 008/18-34."""
        return len(self.slots) > _GARBLED_AT if self.categories else self.varies_by_material

    def readable(self) -> Json:
        """Returns a test that the record has the group, at a right length and not garbled."""
        faults = [self.garbled()] if self.may_garble else []
        if self.categories:
            fault = {"any": [{"not": _has_length(self.lengths)}, *faults]}
            faults = [{"field": [self.tag], "where": self.in_category(fault)}]
        return {"all": [self.kind, *({"not": fault} for fault in faults)]}

    def garbled_step(self) -> Json:
        """Returns the step that reports the group as miscoded as a whole."""
        marc, said = f"{self.tag}/{self.key}", "has undefined codes in several positions."
        if self.categories:
            fault = {"all": [_has_length(self.lengths), self.garbled()]}
            message = f"{{field}} {said} Code it anew, as {self.name}."
            return self.step(self.kind, fault, message, [marc])
        # The leader may be at fault: this gives way to a profile that says so.
        remedy = f"Correct Ldr/06-07, or else code it anew, as {self.name}."
        message = f"{marc}, {{{marc}}}, {said} {remedy}"
        return self.step(self.kind, self.garbled(), message, [marc, "LDR/06", "LDR/07"])

    def step(self, when: Json | bool, fault: Json, message: str, marc: list[str]) -> Json:
        """Returns a step that reports `fault` in this group, if `when` holds."""
        if self.categories:
            found = find_step([self.tag], self.in_category(fault), message)
            return {"when": when, **found, "marc": marc}
        return {"when": when, "expect": {"not": fault}, "message": message, "marc": marc}

    def in_category(self, test: Json) -> Json:
        """Limits a test to the 006 or 007 fields of this group's category."""
        return {"all": [{"at": ["/00"], "in": [*self.categories]}, test]}


def position_conditions(marc21: Marc21) -> dict[str, Condition]:
    """Returns the conditions that say which fixed fields are sound, or can be read by position."""
    groups = [*_groups(marc21)]
    whole = {"all": [_has_length([FIELD_LENGTHS["008"]], "008"), {"count": ["008"], "at_most": 1}]}
    return {
        "whole-008": Condition("there is one 008, of 40 characters", whole),
        "current-codes": Condition("the fixed fields hold only current codes", _current(groups)),
        **{g.id: Condition(f"{g.name} can be read by position", g.readable()) for g in groups},
    }


def position_generators(marc21: Marc21) -> dict[str, Generator]:
    """Returns the functions that make the steps, by the name that `generate` gives."""
    groups = [*_groups(marc21)]
    return {
        "lengths": lambda: _wrong_lengths(groups),
        "undefined-codes": lambda: [*_unknown_categories(groups), *_wrong_codes(groups, False)],
        "obsolete-codes": lambda: _wrong_codes(groups, obsolete=True),
    }


def _groups(marc21: Marc21) -> Iterator[_PositionGroup]:
    """Yields the groups of positions in the leader, 008, 006 and 007."""
    layouts, whole = marc21.layouts, {"is": "whole-008"}
    yield _PositionGroup("LDR", "leader", "the leader", _slots(layouts["LDR"]["all"], range(5, 20)))
    for name, places in (("start", range(6, 18)), ("end", range(35, 40))):
        slots = _slots(layouts["008"]["all"], places)
        yield _PositionGroup("008", f"008-{name}", f"the {name} of the 008", slots, whole)
    for key, codes in LAYOUT_CODES.items():
        layout = layouts["008"][key]
        levels = [{"at": ["LDR/07"], "in": [*codes.levels]}] if codes.levels else []
        kind: Json = {"all": [all_of([{"at": ["LDR/06"], "in": [*codes.types]}, *levels]), whole]}
        name = f"the 008 for {layout.name.lower()}"
        yield _PositionGroup("008", f"008-{key}", name, _slots(layout, MATERIAL_POSITIONS), kind)
    kinds = [("006", key, codes.forms) for key, codes in LAYOUT_CODES.items()]
    for tag, key, categories in kinds + [("007", key, key) for key in layouts["007"]]:
        layout = layouts[tag][key]
        material = layout.name.lower()
        name = f"the 006 for {material}" if tag == "006" else f"an 007 ({material})"
        slots = _slots(layout, range(1, layout.length))
        lengths = (*layout.short_lengths, layout.length)
        kind = {"at": [f"{tag}/00"], "in": [*categories]}
        yield _PositionGroup(tag, f"{tag}-{key}", name, slots, kind, categories, lengths)


def _current(groups: list[_PositionGroup]) -> Json:
    """Returns a test that the leader, 006, 007 and 008 hold only current codes."""
    tests: list[Json] = []
    for tag in ("006", "007"):
        wholes = "|".join(group.whole_field_pattern() for group in groups if group.tag == tag)
        tests.append({"every": [tag], "matches": f"^(?:{wholes})"})
    tests += [g.all_current() for g in groups if not g.categories and not g.varies_by_material]
    by_material = [{"all": [g.kind, g.all_current()]} for g in groups if g.varies_by_material]
    return {"all": [*tests, {"any": by_material}]}


def _wrong_lengths(groups: list[_PositionGroup]) -> Iterator[Json]:
    """Yields the steps that find a 006, 007 or 008 of a wrong length."""
    for tag in ("006", "008"):
        message = f"{{field}} should have {FIELD_LENGTHS[tag]} characters."
        yield find_step([tag], {"not": _has_length([FIELD_LENGTHS[tag]])}, message)
    for group in (group for group in groups if group.tag == "007"):
        sizes = [" to ".join(map(str, dict.fromkeys(run))) for run in runs(group.lengths)]
        message = f"{{field}} should have {alternatives(sizes)} characters."
        yield find_step(["007"], group.in_category({"not": _has_length(group.lengths)}), message)


def _unknown_categories(groups: list[_PositionGroup]) -> Iterator[Json]:
    """Yields the steps that find an undefined code in 006/00 or 007/00."""
    for tag in ("006", "007"):
        codes = sorted(c for group in groups if group.tag == tag for c in group.categories)
        message = f"{tag}/00 is {{/00}}, which names no category. Use {alternatives(codes)}."
        fault: Json = {"not": {"at": ["/00"], "in": codes}}
        if tag == "006":
            fault = {"all": [fault, _has_length([FIELD_LENGTHS[tag]])]}
        yield find_step([tag], fault, message) | {"marc": [f"{tag}/00"]}


def _wrong_codes(groups: list[_PositionGroup], obsolete: bool) -> Iterator[Json]:
    """Yields steps that find undefined, or obsolete, codes in each position."""
    for group in groups:
        if group.may_garble and not obsolete:
            yield group.garbled_step()
        for slot in group.slots:
            address = group.address(slot.key)
            wrong = slot.obsolete_test(address) if obsolete else slot.undefined_test(address)
            if wrong:
                message = slot.message(group.tag, address, obsolete)
                yield group.step({"is": group.id}, wrong, message, [f"{group.tag}/{slot.key}"])


def _slots(layout: Layout, places: range) -> list[_Slot]:
    """Returns the positions that start in `places` and are not set by a system, gaps included."""
    taken = {n for key in layout.positions for n in range(span(key)[0], span(key)[1] + 1)}
    positions = dict(layout.positions)
    for run in runs(set(places) - taken):
        positions["-".join(f"{end:02}" for end in dict.fromkeys(run))] = _UNDEFINED
    return [
        _Slot(key, position)
        for key, position in sorted(positions.items())
        if span(key)[0] in places and not position.system
    ]


def _has_length(lengths: Iterable[int], tag: str = "") -> Json:
    """Returns a test that a field has one of these lengths.

    It reads single positions, so that it still works on a paste that has lost others.
    """

    def reaches(length: int) -> Json:
        return {"at": [f"{tag}/{length - 1:02}"], "matches": "^"}

    return any_of([{"all": [reaches(a), {"not": reaches(b + 1)}]} for a, b in runs(lengths)])
