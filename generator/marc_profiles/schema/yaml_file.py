"""Reads a YAML file into a pydantic model, keeping the line of every value.

Every scalar is read as text, so 040 stays "040", 2.10 stays "2.10" and `no` stays "no".
"""

import codecs
import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, reduce
from pathlib import Path
from typing import Any, TypeVar
from unicodedata import normalize

import yaml
from pydantic import BaseModel, ConfigDict, PrivateAttr, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from ..errors import Place, Problem, ProfileError, mistake, warn
from .hints import did_you_mean, duplicate_advice, syntax_advice
from .refusals import explain_error

T = TypeVar("T")
KeyPath = tuple[str | int, ...]
"""The keys and list indexes that lead from the top of a file to a value."""
MAX_DEPTH = 64
_NOWHERE = Place("", 0)
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class _Origin:
    """Where a mapping was written: its place, and its path among the lines of its file."""

    place: Place = _NOWHERE
    path: KeyPath = ()
    lines: dict[KeyPath, int] = field(default_factory=dict)
    is_local: bool = False


class Closed(BaseModel):
    """A mapping that refuses unknown keys and remembers where it was written."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    _origin: _Origin = PrivateAttr(default_factory=_Origin)

    @property
    def origin(self) -> _Origin:
        """The file and lines where the mapping was written."""
        # Reading self._origin the usual way would take a sixth of the time of a load.
        origin: _Origin = (self.__pydantic_private__ or {})["_origin"]
        return origin

    @property
    def is_local(self) -> bool:
        """Whether the mapping comes from a local profile, and not a built-in one."""
        return self.origin.is_local

    def place(self, key: str = "", item: int = -1) -> Place:
        """Returns the file and line of this mapping, of a key, or of an item in the key's list."""
        lines, (file, line), path = self.origin.lines, self.origin.place, (*self.origin.path, key)
        return Place(file, lines.get((*path, item)) or lines.get(path, line))

    def is_bracketed(self, key: str) -> bool:
        """Whether the value was written as a list, and not as one value that stands for it."""
        return (*self.origin.path, key, 0) in self.origin.lines


C = TypeVar("C", bound=Closed)


def placed(value: C, place: Place) -> C:
    """Makes mistakes in a generated mapping be reported at `place`, and returns the mapping."""
    for part in mappings_in(value):
        part.origin.place = place
    return value


def mappings_in(value: object) -> Iterator[Closed]:
    """Yields every `Closed` mapping in a value, at any depth."""
    if isinstance(value, Closed):
        yield value
        value = [getattr(value, name) for name in value.model_fields_set]
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from mappings_in(item)


def load_yaml(path: Path, shape: type[T]) -> T:
    """Reads a YAML file as `shape`. Raises ProfileError with the file and line of each mistake."""
    return Document(path).read(shape)


def look_up(known: Mapping[str, T], name: str, kind: str, place: Place) -> T:
    """Returns `known[name]`, or raises ProfileError with a suggestion if the name is unknown."""
    if name not in known:
        raise mistake(place, f'unknown {kind} "{name}".{did_you_mean(name, list(known))}')
    return known[name]


def refuse_cycle(name: str, path: Sequence[str], what: str, place: Place) -> None:
    """Raises ProfileError if `name` is among the names in `path`, which have led to it."""
    if name in path:
        cycle = " → ".join([*path[path.index(name) :], name])
        raise mistake(place, f"these {what} each other in a cycle: {cycle}.")


@cache
def _adapter(shape: Any) -> TypeAdapter[Any]:
    """Returns pydantic's reader for a shape. It makes plain dataclasses refuse unknown keys."""
    # Pydantic takes no settings for a class by itself, but does for an optional one.
    return TypeAdapter(shape | None, config=ConfigDict(extra="forbid"))


def _read_text(path: Path) -> str:
    """Reads a file in UTF-8, UTF-16 or Windows-1252, or raises ProfileError."""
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

    def __init__(self, path: Path, is_local: bool = False) -> None:
        self.file, self.is_local = str(path), is_local
        self.lines: dict[KeyPath, int] = {(): 1}
        self.text = text = _read_text(path)
        try:
            self._refuse_aliases_and_deep_nesting(text)
            root = yaml.compose(text, Loader=_Loader)
        except yaml.MarkedYAMLError as error:
            raise self.syntax_error(error) from None
        except yaml.reader.ReaderError as error:
            line = text.encode().count(b"\n", 0, error.position) + 1
            raise mistake(Place(self.file, line), "control characters are not allowed.") from None
        if root is None:
            raise mistake(Place(self.file, 1), "the file is empty.")
        self.data = self._to_data(root, ())

    def read(self, shape: type[T], context: object = None) -> T:
        """Returns the data as `shape`. Raises ProfileError with the line of each mistake.

        Pydantic passes `context` on to the shape's validators.
        """
        adapter = _adapter(shape)  # type: ignore[arg-type]
        try:
            value: T = adapter.validate_python(self.data, context=context)
        except ValidationError as error:
            raise ProfileError(self._explain(each, shape) for each in error.errors()) from None
        self._record_origins(value, ())
        return value

    def place(self, *path: str | int) -> Place:
        """Returns the file and line of a key, or else of the nearest key that holds it."""
        return Place(self.file, self.lines[path]) if path in self.lines else self.place(*path[:-1])

    def check_version(self, newest: int) -> None:
        """Raises ProfileError if the file's `format_version` is not one that we can read."""
        # Before the keys are checked, since a later format may have keys that this one lacks.
        version = self.data.get("format_version", "1") if isinstance(self.data, dict) else "1"
        if version not in [str(known) for known in range(1, newest + 1)]:
            raise mistake(
                self.place("format_version"),
                f"format_version is {version}, and this release reads up to {newest}."
                " Correct it, or install a later marc-profiles.",
            )

    def _refuse_aliases_and_deep_nesting(self, text: str) -> None:
        depth = 0
        for event in yaml.parse(text, Loader=_Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if isinstance(event, yaml.AliasEvent) or depth > MAX_DEPTH:
                message = (
                    f"nesting is deeper than {MAX_DEPTH}."
                    if depth > MAX_DEPTH
                    else "YAML aliases (*name) are not read. Name a condition or a check instead,"
                    " or put text that starts with * in quotes."
                )
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise mistake(Place(self.file, line), message)

    def syntax_error(self, error: yaml.MarkedYAMLError) -> ProfileError:
        """Turns the YAML parser's error into a ProfileError with a remedy."""
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        start = error.context_mark.line + 1 if error.context_mark else line
        line, hint = syntax_advice(str(error.problem), self.text, line, start)
        return mistake(Place(self.file, line), f"not valid YAML: {error.problem}. {hint}")

    def _to_data(self, node: yaml.Node, path: KeyPath) -> Any:
        """Turns a YAML node into lists, dicts and text, and notes the line of each path."""
        self.lines.setdefault(path, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self._to_data(item, (*path, i)) for i, item in enumerate(node.value)]
        if isinstance(node, yaml.ScalarNode):
            if self.is_local and not node.style and node.value:
                self._warn_of_cut_value(node)
            return normalize("NFC", node.value)  # as the engines read records
        mapping: dict[str, Any] = {}
        for key, value in node.value:
            place = Place(self.file, key.start_mark.line + 1)
            if not isinstance(key, yaml.ScalarNode):
                raise mistake(place, "a key must be plain text. Quote text that starts with {.")
            if key.value in mapping:
                first = self.lines[(*path, key.value)]
                said = f'duplicate key "{key.value}" (first on line {first}).'
                raise mistake(place, f"{said} {duplicate_advice(key.value)}")
            self.lines[(*path, key.value)] = place.line
            mapping[key.value] = self._to_data(value, (*path, key.value))
        return mapping

    def _warn_of_cut_value(self, node: yaml.ScalarNode) -> None:
        """Warns of an unquoted value that a # has cut short."""
        end = node.end_mark
        rest = "".join(self.text.split("\n")[end.line : end.line + 1])[end.column :]
        if re.match(r" #[^ \r]", rest):
            message = f'a # starts a comment, so the value is "{node.value}". Put it all in quotes.'
            warn(Place(self.file, end.line + 1), message)

    def _follow(self, path: KeyPath, part: str | int) -> KeyPath:
        """Returns the path one step further, or the same path if the file has no such step.

        A model has steps that its file lacks, as when a lone value stands for a list of one.
        """
        return (*path, part) if (*path, part) in self.lines else path

    def _explain(self, detail: ErrorDetails, shape: object) -> Problem:
        """Turns one of pydantic's errors into a problem with a file and line."""
        path: KeyPath = reduce(self._follow, detail["loc"], ())
        key = next((part for part in reversed(path) if isinstance(part, str)), "")
        return Problem(self.place(*path), explain_error(detail, key, shape))

    def _record_origins(self, value: object, path: KeyPath) -> None:
        """Tells each `Closed` mapping in the value where it was written."""
        if isinstance(value, Closed):
            value._origin = _Origin(self.place(*path), path, self.lines, self.is_local)
            fields = type(value).model_fields
            value = {
                fields[key].alias or key: getattr(value, key) for key in value.model_fields_set
            }
        if isinstance(value, dict | list):
            for key, part in value.items() if isinstance(value, dict) else enumerate(value):
                self._record_origins(part, self._follow(path, key))
