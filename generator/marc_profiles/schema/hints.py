"""What to add to an error, from a guess at what its writer meant."""

import difflib
import re
from collections.abc import Sequence
from pathlib import Path

import yaml

MOST_LISTED = 30
CURLY = "“”‘’„«»"
STRAIGHT_QUOTES = "Take out the curly quotation marks, or type straight ones (')."
SEPARATOR = re.compile(r" *[,;|] *(?:or |and )?| +(?:or|and|/) +")
HINTS = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())
# Lower than this, "repeatable" is taken for a misspelling of "table".
_LIKENESS = 0.75


def closest(word: str, known: Sequence[str]) -> str:
    """Returns the known name that the word probably misspells, or "" if none is close."""
    word = word.lower()
    begun = [name for name in known if word.startswith(f"{name}-")]
    alike = [name for name in known if name[:1] == word[:1] or sorted(name) == sorted(word)]
    # ind1 is no misspelling of ind2.
    alike = [name for name in alike if name[:-1] != word[:-1] or not re.fullmatch(r"\D+\d", word)]
    return next(iter(begun or difflib.get_close_matches(word, alike, 1, _LIKENESS)), "")


def did_you_mean(word: str, known: Sequence[str]) -> str:
    """Returns a sentence to add to an error about an unknown name, or "" if none would help."""
    if word[:1] and word[0] in CURLY:
        return f" {STRAIGHT_QUOTES}"
    several = SEPARATOR.split(word) if SEPARATOR.search(word) else word.split()
    if several[1:] and all(name in known for name in several):
        return f" Put several in brackets, as in {bracketed(several)}."
    if close := closest("-".join(word.split()), known):
        return f' Did you mean "{close}"?'
    longer = [name for name in known if f"-{word.lower()}-" in f"-{name}-"]
    choices = longer or known
    return f" Choose from {', '.join(choices)}." if 0 < len(choices) <= MOST_LISTED else ""


def bracketed(texts: Sequence[str]) -> str:
    """Writes texts as a YAML list in brackets."""
    return f"[{', '.join(map(quoted, filter(None, texts)))}]"


def quoted(text: str) -> str:
    """Writes a text as a YAML value, in quotes if it needs them."""
    is_plain = re.fullmatch(r"[\w($][\w ()$./-]*", text) and text == text.strip()
    return text if is_plain else "'" + text.replace("'", "''") + "'"


def code_advice(values: Sequence[str]) -> str:
    """Says how to write values that were refused as codes."""
    if any(value[:1] and value[0] in CURLY for value in values):
        return STRAIGHT_QUOTES
    for value in values:
        if (several := re.split(rf"{SEPARATOR.pattern}|/| +", value.strip()))[1:]:
            return f"Put several in brackets, as in {bracketed(several)}."
    return "Give each code as it stands in the record, and `blank` for a blank."


def address_advice(written: str) -> str:
    """Says how to write a text that was refused as a MARC address."""
    text = written.strip()
    if text[:1] and text[0] in CURLY:
        return STRAIGHT_QUOTES
    advice: str = next(each for start, each in HINTS["addresses"].items() if re.match(start, text))
    return advice.format(tag=text[:3], code=text[-1:].lower())


def duplicate_advice(key: str) -> str:
    """Says how to mend a key that is given twice."""
    if key == "id":
        return "Start each requirement with a hyphen, as in `- id: my-rule`."
    return "Give it once. Several values go in brackets, as in [a, b]."


def syntax_advice(problem: str, text: str, line: int, start: int) -> tuple[int, str]:
    """Returns the line at fault in invalid YAML, and the remedy.

    The parser gave up on `line`, in a part that begins on line `start`.
    """
    lines = text.split("\n")
    written = "".join(lines[line - 1 : line])
    if written.lstrip(" ").startswith("\t"):
        return line, "Indent with spaces, not tabs."
    if "\xa0" in text:
        first = text.count("\n", 0, text.index("\xa0")) + 1
        return line, f"Line {first} has a no-break space, as from a web page: type a plain one."
    if "escape" in problem:
        return line, "Put text that holds a backslash in single quotes, as in '\\d'."
    for number in sorted({start, max(line - 1, 1), line}):
        for pattern, remedy in HINTS["syntax"].items():
            if re.match(pattern, "".join(lines[number - 1 : number])):
                return number, remedy
    for words, remedy in HINTS["parser_problems"].items():
        if words in problem:
            return line, remedy
    advice = "Check that keys line up, and that quotes and brackets are closed."
    return line, advice + f" The part at fault starts on line {start}." * (start != line)
