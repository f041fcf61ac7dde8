"""The leader and control fields of a text, where blanks are marked, trimmed or collapsed."""

import re

from ..facts import FIELD_LENGTHS
from ..fixed_fields import FILL, is_collapsed_008, restore_006, restore_008, restore_leader
from ..messages import add_notice, make_loss
from ..record import Loss, Notice
from .connexion import join_007
from .conventions import BLANK_MARK, SPACE

# Some displays give control fields empty indicators or a subfield "@".
_DECORATION = re.compile(r"(?:[_#\\] ?[_#\\][ \t]+(?=[^ \t]))?(?:[_$|‡]?@[ \t]*)?")
_MARCEDIT_GAP = re.compile(r"[ \t]{0,2}")


def read_leader(rest: str, marcedit: bool, notices: list[Notice], losses: list[Loss]) -> str | None:
    """Reads the leader from the text after its label. Returns None if that is empty."""
    if marcedit and len(rest) == 26 and rest.startswith("  "):
        return rest[2:].replace("\\", " ")
    text = _restore_blanks(_strip_decoration(rest).rstrip(SPACE), 24)
    if not text:
        return None
    if " " not in text:
        text = text.replace("-", " ")  # as in Aleph's public catalog
    leader = text if len(text) == 24 else restore_leader(text, notices)
    if leader is None:
        add_notice(notices, "short-leader", len(text))
        losses.append(make_loss("LDR", "absent"))
    return leader or FILL * 24


def read_control_field(tag: str, rest: str, style: str, exact: bool, gap: int) -> str:
    """Reads a control field from the text after its tag.

    `style` is the kind of text, such as "marcedit" or "aleph". `exact` says that spaces in MarcEdit
    text are data, and not padding. `gap` is the usual number of spaces after a tag.
    """
    length = FIELD_LENGTHS.get(tag, 0)
    if style == "marcedit":
        value = _MARCEDIT_GAP.sub("", rest, count=1) if exact else rest.lstrip(SPACE)
        if len(value) > length and (length or not exact):
            value = value[:length] + value[length:].rstrip(SPACE)
        if not exact and "\\" in value:
            value = value.rstrip(SPACE)
        return value.replace("\\", " ")
    undated = tag == "008" and rest.startswith(" " * 6, gap) and len(rest) >= gap + 38
    value = rest[gap:] if undated else _strip_decoration(rest)
    if tag == "007" and (joined := join_007(value)):
        return joined
    if not "006" <= tag <= "008":
        value = value.rstrip(SPACE)
        return value.replace("^", " ") if style == "aleph" else value
    trimmed = _restore_blanks(value.rstrip(SPACE), length)
    if tag == "008" and len(trimmed) == 40 and " " not in trimmed and "----" in trimmed:
        return trimmed.replace("-", " ")
    return trimmed.ljust(length) if len(value) >= length else trimmed


def restore_length(tag: str, value: str, notices: list[Notice], losses: list[Loss]) -> str:
    """Fills out an 006 or 008 that was shortened on its way through a display."""
    if len(value) >= FIELD_LENGTHS.get(tag, 0):
        return value
    collapsed = " " in value and "  " not in value
    if tag == "006":
        return restore_006(value, notices, losses) if collapsed else value.ljust(18)
    if len(value) >= 38 or is_collapsed_008(value):
        return value  # These are repaired alike in every form.
    length = len(value)
    if not re.match("[0-9| ]{6}", value):
        value = ""  # Without the date entered, no position is certain.
    elif collapsed:
        return restore_008(value, notices, losses)
    add_notice(notices, "short-008", length)
    losses.append(make_loss("008", "absent", len(value) or None, 40))
    return value.ljust(40, FILL)


def _strip_decoration(rest: str) -> str:
    """Removes the empty indicators or the subfield "@" that some displays give a control field."""
    return _DECORATION.sub("", rest.lstrip(SPACE), count=1)


def _restore_blanks(text: str, length: int) -> str:
    """Replaces marks such as # with blanks, and removes spaces that only set groups of positions
    apart.
    """
    if len(text) > length and BLANK_MARK.search(text):
        closed_up = re.sub("[ \t]", "", text)
        text = closed_up if len(closed_up) == length else text
    return BLANK_MARK.sub(" ", text)
