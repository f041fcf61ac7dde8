"""Makes a record of its lines."""

import re

from ..encoding import decode_escaped
from ..fixed_fields import FILL
from ..messages import damaged, loss, note, unknown_layout
from ..record import Loss, Notice, Result, insert_field
from ..repair import OTHER_RECORD_TYPES, finish_record, repair_tag
from .connexion import fields_from_labels
from .control_fields import read_control_field, read_leader, restore_length
from .conventions import LINES, SPACE
from .delimiters import Delimiter
from .group import Group
from .indicators import IndicatorLayout
from .lines import LEADER, starts_with_subfield
from .misread import fault_in_fields, fault_in_lines
from .mnemonics import expand_mnemonics
from .parallel import move_twins_to_880

_EXCERPT = re.compile("[^\0-\x1f\ud800-\udfff\U00010000-\U0010ffff]{0,40}")


def assemble(group: Group) -> Result:
    if fault := fault_in_lines(group):
        return unknown_layout(fault)
    notices: list[Notice] = []
    losses: list[Loss] = []
    marcedit = group.style == "marcedit"
    rests = decode_escaped([_join(parts) for parts in group.parts], "", notices)
    # MarcEdit keeps the spaces in a field, but a copy from a web page has one after every line.
    exact = marcedit and 2 * sum(rest.endswith((" ", "\t")) for rest in rests) <= len(rests)
    lines = [*zip(group.tags, rests, strict=True)]
    given = next((rest for tag, rest in lines if tag == LEADER), None)
    leader = None if given is None else read_leader(given, marcedit, notices, losses)
    # Aleph's sequential form starts every record with FMT: it belongs to the layout.
    layout_tags = (LEADER, "FMT") if group.style == "aleph" else (LEADER,)
    lines = [(tag, rest) for tag, rest in lines if tag not in layout_tags]
    if not lines:
        return damaged("no-fields")

    lines = _without_stops(lines)
    data = [(tag, rest) for tag, rest in lines if _is_data_field(tag, rest)]
    delimiter = Delimiter([rest for _, rest in data], marcedit, exact)
    layout = IndicatorLayout(data, delimiter)
    bibliographic = not leader or leader[6] not in OTHER_RECORD_TYPES
    gap = next((len(rest) - len(rest.lstrip(SPACE)) for tag, rest in lines if tag < "008"), 1)
    tags, values, fields = [], [], []
    for tag, rest in lines:
        if _is_data_field(tag, rest):
            indicators, text = layout.split(tag, rest)
            value = indicators + delimiter.mark_subfields(tag, text)
            fields.append((tag, value))
        else:
            value = read_control_field(tag, rest, group.style, exact, gap)
            if bibliographic and not marcedit:
                value = restore_length(tag, value, notices, losses)
        if marcedit and "{" in value:
            value = expand_mnemonics(value, (leader or "")[9:10] != "a", notices)
        tags.append(tag)
        values.append(value)
    if fault := fault_in_fields(fields, delimiter.explicit, marcedit):
        return unknown_layout(fault)
    if given is None:
        move_twins_to_880(tags, values, notices)

    added: dict[str, str] = {}
    if group.labels and (leader is None or "008" not in tags):
        leader, added = fields_from_labels(group.labels, leader, tags, notices, losses)
    if "008" not in [*tags, *added] and bibliographic and not (marcedit and leader):
        added["008"] = FILL * 40
        losses.append(loss("008", "absent"))
        note(notices, "missing-008")
    for tag, value in added.items():
        insert_field(tags, values, tag, value)

    for tag in group.written_tags:
        repair_tag(tag, notices)
    if group.labels_assumed:
        note(notices, "fixed-field-assumed")
    if layout.assumed:
        note(notices, "indicator-assumed", ", ".join(layout.assumed))
    if group.joined:
        note(notices, "joined-lines", group.joined)
    if group.ignored and (excerpt := _EXCERPT.match(group.ignored)):
        note(notices, "ignored-lines", excerpt[0].strip(SPACE))
    return finish_record(leader, tags, values, notices, losses)


def _join(parts: list[str]) -> str:
    if len(parts) == 1:
        return parts[0]
    return " ".join(part.rstrip(SPACE) for part in parts)


def _without_stops(lines: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Evergreen hides a full stop after the second indicator. Elsewhere one stands for a blank."""
    stopped = [LINES["stoppedIndicators"].match(rest) for _, rest in lines]
    if not any(
        match and ((match[1] and match[2]) or match[0].count("\t") > 2) for match in stopped
    ):
        return lines
    return [
        (tag, f" {match[1] or '_'}{match[2] or '_'} {rest[match.end() :]}" if match else rest)
        for (tag, rest), match in zip(lines, stopped, strict=True)
    ]


def _is_data_field(tag: str, rest: str) -> bool:
    return tag >= "010" if tag.isdigit() else starts_with_subfield(rest)
