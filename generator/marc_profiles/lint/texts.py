"""Warns of values and patterns that load, but do not look for what their writer meant."""

import re
from collections.abc import Iterator
from itertools import chain

from ..compile.patterns import pattern_fault
from ..engine.patterns import Pattern
from ..engine.rules import RulesError
from ..errors import warn
from ..schema.authoring import NamedPattern, WrittenProvision
from ..schema.authoring_tests import Test
from ..schema.hints import CURLY, SEPARATOR, STRAIGHT_QUOTES, bracketed, quoted
from ..schema.yaml_file import Closed
from .messages import if_found, message

_PLAIN_KEYS = ("values", "in_", "starts_with", "ends_with", "contains")
_AS_TYPED = str.maketrans("’–", "'-")
_CLASS = re.compile(r"\[\^?((?:\\.|[^\]\\])+)\]")
# The plain key for a text, by whether it is fixed to the start and to the end of the value.
_KEY_BY_ANCHORS = {
    (True, True): "values",
    (True, False): "starts_with",
    (False, True): "ends_with",
    (False, False): "contains",
}


def lint_texts(part: Closed) -> None:
    """Warns of the first likely mistake in each value and pattern of a local mapping."""
    if not isinstance(part, WrittenProvision | Test | NamedPattern):
        return
    for name in part.model_fields_set & {*_PLAIN_KEYS, "matches", "mentions"}:
        key, value = name.rstrip("_"), getattr(part, name)
        for i, text in enumerate(value if isinstance(value, list) else [value]):
            if name in _PLAIN_KEYS:
                found = _value_warnings(key, text, value, part.is_bracketed(key))
            else:
                found = _pattern_warnings(text)
            if first := next(chain(_character_warnings(text), found), ""):
                warn(part.place(key, i), first)
    is_loose_pattern = not isinstance(part, NamedPattern) and part.matches and part.loose
    if is_loose_pattern and not any(getattr(part, name, "") for name in _PLAIN_KEYS):
        warn(part.place("loose"), message("loose-pattern"))


def _character_warnings(text: str) -> Iterator[str]:
    """Yields warnings of an empty text, curly quotation marks, and characters that are not seen."""
    ends = {*text[:1], *text[-1:]}
    if ends <= {*CURLY, "'", '"'} and ends & {*CURLY}:
        yield message("curly-quotes", text=text, remedy=STRAIGHT_QUOTES)
    for name in ("empty", "unseen-space", "control-character"):
        yield from if_found(name, text)


def _value_warnings(key: str, text: str, listed: list[str], is_bracketed: bool) -> Iterator[str]:
    """Yields the warnings about one of the plain values that are `listed` under a key."""
    yield from if_found("pattern-as-text", text, key=key)
    if key in ("values", "in"):
        yield from if_found("any-value", text, key=key)
    if key == "starts_with":
        yield from _placeholder_warnings(text)
    yield from if_found("wildcard", text, test=_test_for_wildcard(text))
    yield from if_found("subfield-code", text)
    several = [*filter(None, SEPARATOR.split(text))]
    # Prose has commas and conjunctions of its own.
    is_prose = any(" " in each for each in several) and not re.search("[,;|]", text)
    if several[1:] and not is_bracketed and not is_prose:
        forms = {"several": bracketed(several), "one": quoted(text)}
        yield message("unbracketed-list", text=text, key=key, **forms)
    if is_bracketed and key in ("values", "in"):
        yield from if_found("bracketed-in-records", text)
    if (typed := text.translate(_AS_TYPED)) not in listed:
        yield message("word-processor-marks", text=text, typed=typed)


def _pattern_warnings(pattern: str) -> Iterator[str]:
    """Yields the warnings about a pattern, most of them of signs that were meant literally."""
    yield from if_found("slashes", pattern)
    yield from if_found("double-backslash", pattern)
    text = re.sub(r"\\(.)", r"\1", pattern.removeprefix("^").removesuffix("$"))
    key = _KEY_BY_ANCHORS[pattern.startswith("^"), pattern.endswith("$")]
    is_text = not re.search(r"\\[dDwWb]|[*+{|]|\[\w-", pattern)
    instead = f", or `{key}: {quoted(text)}` in place of the pattern" if is_text else ""
    unescaped = re.sub(r"\\.", "\0", pattern)
    for found in _CLASS.finditer(unescaped):
        letters = re.sub(r"\w-\w|\0", "", found[1])
        if len(set(letters)) < len(letters) or re.fullmatch(r"[A-Za-z][a-z]{4,}", letters):
            yield message("brackets-in-pattern", found=found[0], inside=found[1], instead=instead)
    bare = _CLASS.sub("\0", unescaped)
    yield from if_found("parentheses", bare, instead=instead)
    yield from if_found("subfield-code-in-pattern", bare, pattern=pattern)
    yield from if_found("unanchored-digits", pattern)
    yield from if_found("question-mark", bare, instead=instead)
    test, several = _test_for_wildcard(pattern.removeprefix("^")), bracketed(SEPARATOR.split(text))
    yield from if_found("wildcard-in-pattern", pattern, test=test)
    yield from if_found("list-in-pattern", pattern, literal=text, key=key, several=several)
    yield from _placeholder_warnings(text)
    if _matches_every_value(pattern):
        start = re.fullmatch(r"\^?(\([\w-]+\))[*?]", pattern)
        remedy = f"Write `starts_with: {start[1]}`." if start else message("remedy-anchor")
        yield message("matches-everything", pattern=pattern, remedy=remedy)


def _placeholder_warnings(text: str) -> Iterator[str]:
    """Yields a warning if the text ends in marks such as #### that stand for digits."""
    if found := re.fullmatch(r"(.*?)(#{3,}|(?<![A-Za-z])(?:x{4,}|X{4,}|n{4,}|N{4,}))", text):
        start, marks = found.groups()
        if start and not start.isdigit():
            yield message("placeholders-after-text", marks=marks, count=len(marks))
        else:
            start = start and f"`starts_with: {start}` and "
            yield message("placeholders", marks=marks, start=start, count=len(text))


def _matches_every_value(pattern: str) -> bool:
    """Tells whether the pattern can match no characters at the start or the end of any value."""
    if pattern_fault(pattern) or re.search(r"\(\?<?[=!]|\\b", pattern):
        return False
    try:
        return bool(Pattern(f"^(?:{pattern})(?=.)|(?<=.)(?:{pattern})$").search("\0"))
    except RulesError:  # The pattern is too large when doubled.
        return False


def _test_for_wildcard(text: str) -> str:
    """Returns the plain key and value that say what a text with a * wildcard means."""
    key = "contains" if text.endswith("*") else "ends_with"
    return f"{key if text.startswith('*') else 'starts_with'}: {quoted(text.strip('*'))}"
