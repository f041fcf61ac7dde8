"""Reads a YAML file into a pydantic model, keeping the line of every value.

Every scalar is read as text, so 040 stays "040", 2.10 stays "2.10" and `no` stays "no".
"""

import codecs
import contextlib
import difflib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, PrivateAttr, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from ..errors import Place, Problem, ProfileError, mistake

T = TypeVar("T")
Key = str | int
MAX_DEPTH = 64
MOST_LISTED = 20
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Closed(BaseModel):
    """A mapping that refuses unknown keys and remembers where it was written."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    _place: Place = PrivateAttr(Place("", 0))
    _lines: dict[tuple[str, int | None], int] = PrivateAttr(default_factory=dict)

    def place(self, key: str = "", item: int | None = None) -> Place:
        """Where this mapping, one of its keys, or an item of that key's list stands."""
        line = self._lines.get((key, item)) or self._lines.get((key, None), self._place.line)
        return Place(self._place.file, line)

    def is_bracketed(self, key: str) -> bool:
        """Whether the value was written as a list, and not as one value that stands for it."""
        return (key, 0) in self._lines


C = TypeVar("C", bound=Closed)


def placed(value: C, place: Place) -> C:
    """For what the loader writes on a person's behalf: its mistakes are reported at `place`."""
    for part in mappings_in(value):
        part._place = place
    return value


def mappings_in(value: object) -> Iterator[Closed]:
    """The value and all that it holds, at any depth."""
    if isinstance(value, Closed):
        yield value
        value = [getattr(value, name) for name in value.model_fields_set]
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from mappings_in(item)


def load_yaml(path: Path, shape: type[T], newest: int = 0) -> T:
    """Raises ProfileError, naming the file and line of each mistake.

    `newest` is the highest `format_version` that can be read, for a file that carries one.
    """
    document = Document(path)
    if newest:
        document.check_version(newest)
    try:
        value = TypeAdapter(shape).validate_python(document.data)
    except ValidationError as error:
        raise ProfileError(document.explain(detail) for detail in error.errors()) from None
    document.mark(value, ())
    return value


def did_you_mean(word: str, known: Sequence[str]) -> str:
    begun = [name for name in known if word.lower().startswith(f"{name}-")]
    if close := begun or difflib.get_close_matches(word.lower(), known, n=1):
        return f' Did you mean "{close[0]}"?'
    return f" Choose from {', '.join(known)}." if 0 < len(known) <= MOST_LISTED else ""


def look_up(known: Mapping[str, T], name: str, kind: str, place: Place) -> T:
    if name not in known:
        raise mistake(place, f'unknown {kind} "{name}".{did_you_mean(name, list(known))}')
    return known[name]


def _decode(path: Path) -> str:
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise mistake(Place(str(path), 1), f"cannot be read: {error.strerror}.") from None
    utf16 = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return raw.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        # With no sign of UTF-8 anywhere, this is what Windows calls ANSI.
        if not utf16 and raw.decode("utf-8", "ignore").isascii():
            with contextlib.suppress(UnicodeDecodeError):
                return raw.decode("cp1252")
        line = raw.count(b"\n", 0, error.start) + 1
        message = "this line is not UTF-8. Save the file again with the encoding UTF-8."
        raise mistake(Place(str(path), line), message) from None


class Document:
    """A file's data, every scalar as text, and the line of each key."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self.lines: dict[tuple[Key, ...], int] = {(): 1}
        self.text = text = _decode(path)
        try:
            self._refuse_unbounded(text)
            root = yaml.compose(text, Loader=_Loader)
        except yaml.MarkedYAMLError as error:
            raise self.syntax_error(error) from None
        except yaml.reader.ReaderError as error:
            line = text.encode().count(b"\n", 0, error.position) + 1
            raise mistake(Place(self.file, line), "control characters are not allowed.") from None
        if root is None:
            raise mistake(Place(self.file, 1), "the file is empty.")
        self.data = self._convert(root, ())

    def place(self, *path: Key) -> Place:
        """Where the key stands, or else the nearest that holds it."""
        return Place(self.file, self.lines[path]) if path in self.lines else self.place(*path[:-1])

    def check_version(self, newest: int) -> None:
        # Before the keys are checked, since a later format may have keys that this one lacks.
        version = self.data.get("format_version", "1") if isinstance(self.data, dict) else "1"
        if version not in [str(known) for known in range(1, newest + 1)]:
            raise mistake(
                Place(self.file, self.lines[("format_version",)]),
                f"format_version is {version}, and this release reads up to {newest}."
                " Correct it, or install a later marc-profiles.",
            )

    def _refuse_unbounded(self, text: str) -> None:
        depth = 0
        for event in yaml.parse(text, Loader=_Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent) or depth > MAX_DEPTH:
                message = (
                    f"nesting is deeper than {MAX_DEPTH}."
                    if depth > MAX_DEPTH
                    else "YAML aliases (*name) are not read. Name a condition or a check instead."
                )
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise mistake(Place(self.file, line), message)

    def syntax_error(self, error: yaml.MarkedYAMLError) -> ProfileError:
        text = self.text
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        written = "".join(text.split("\n")[line - 1 : line])
        hint = ""
        if written.lstrip(" ").startswith("\t"):
            hint = " Indent with spaces, not tabs."
        elif "\xa0" in text:
            first = text.count("\n", 0, text.index("\xa0")) + 1
            hint = f" Line {first} has a no-break space, as from a web page: type a plain one."
        elif "mapping values" in str(error.problem):
            hint = " Check the indentation, and put text that holds a colon in quotes."
        elif error.context_mark and error.context_mark.line + 1 != line:
            hint = f" The part at fault starts on line {error.context_mark.line + 1}."
        return mistake(Place(self.file, line), f"not valid YAML: {error.problem}.{hint}")

    def _convert(self, node: yaml.Node, path: tuple[Key, ...]) -> Any:
        self.lines.setdefault(path, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self._convert(item, (*path, i)) for i, item in enumerate(node.value)]
        if not isinstance(node, yaml.MappingNode):
            return node.value
        mapping: dict[str, Any] = {}
        for key, value in node.value:
            place = Place(self.file, key.start_mark.line + 1)
            if not isinstance(key, yaml.ScalarNode):
                raise mistake(place, "a key must be plain text. Quote text that starts with {.")
            if key.value in mapping:
                first = self.lines[(*path, key.value)]
                raise mistake(place, f'duplicate key "{key.value}" (first on line {first}).')
            self.lines[(*path, key.value)] = place.line
            mapping[key.value] = self._convert(value, (*path, key.value))
        return mapping

    def explain(self, detail: ErrorDetails) -> Problem:
        # Pydantic's path also holds the names of union branches, which the file does not.
        path: tuple[Key, ...] = ()
        for part in detail["loc"]:
            if (*path, part) in self.lines:
                path = (*path, part)
        key = next((part for part in reversed(path) if isinstance(part, str)), "")
        said = detail["msg"].removeprefix("Value error, ").replace("Input should", "should")
        if detail["type"] == "extra_forbidden":
            message = f'unknown key "{key}".{did_you_mean(key, _known_keys(key))}'
        elif detail["type"] == "missing":
            message = f'the key "{detail["loc"][-1]}" is missing.'
        elif detail["type"] in ("model_type", "dict_type"):
            message = f"{key or 'the file'} should hold keys with values, such as `id: my-rule`."
        elif detail["type"] in ("literal_error", "bool_parsing"):
            message = f'{key} is "{detail["input"]}"; it {said}.'
        else:
            message = f"{key}: {said}" if key else said
        return Problem(Place(self.file, self.lines[path]), message)

    def mark(self, value: object, path: tuple[Key, ...]) -> None:
        if isinstance(value, Closed):
            value._place = Place(self.file, self.lines.get(path, 1))
            fields, lines = type(value).model_fields, value._lines
            for name in value.model_fields_set:
                key = fields[name].alias or name
                if (*path, key) in self.lines:
                    lines[key, None] = self.lines[(*path, key)]
                    i = 0
                    while line := self.lines.get((*path, key, i)):
                        lines[key, i], i = line, i + 1
                    self.mark(getattr(value, name), (*path, key))
        elif isinstance(value, dict):
            for key, item in value.items():
                self.mark(item, (*path, key))
        elif isinstance(value, list):
            for i, item in enumerate(value):
                # A lone value may stand for a list of one.
                self.mark(item, (*path, i) if (*path, i) in self.lines else path)


def _known_keys(other_than: str, model: type[Closed] = Closed) -> list[str]:
    keys = [field.alias or name for name, field in model.model_fields.items()]
    for subclass in model.__subclasses__():
        keys += _known_keys(other_than, subclass)
    return [key for key in keys if key != other_than]
