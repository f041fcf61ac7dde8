"""Says in a cataloger's words why a key or a value was refused, and what to write instead."""

import re
from collections.abc import Iterator
from dataclasses import is_dataclass
from typing import get_args, get_type_hints

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from .hints import CURLY, HINTS, STRAIGHT_QUOTES, closest

_NEGATED = re.compile(r"(not|does_?not|must_not|no|forbidden|exclude)_")


def explain_error(detail: ErrorDetails, key: str, shape: object) -> str:
    """Turns one of pydantic's errors about `key` into a message for a profile's writer."""
    kind, given = detail["type"], detail["input"]
    text = detail["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if kind in ("extra_forbidden", "unexpected_keyword_argument"):
        return f'unknown key "{key}". {_key_advice(key, detail, shape)}'.strip()
    if kind == "missing":
        return f'the key "{detail["loc"][-1]}" is missing.'
    if given == "":
        text = f"{text.rstrip('.')}." if kind == "value_error" and "empty" not in text else ""
        return f"{key} is empty. A # starts a comment, unless it is in quotes. {text}".strip()
    if isinstance(given, str) and given[0] in CURLY:
        return f"{key} is {given}. {STRAIGHT_QUOTES}"
    if kind in ("model_type", "dataclass_type", "dict_type"):
        example = {"examples": "pass: …", "source": "title: …", "fields_with": "ind2: 7"}
        is_test = any("has" in _keys(model) for model in _models_at(shape, detail["loc"]))
        keys = example.get(key, "has: 245" if is_test else "id: my-rule")
        return f"{key or 'the file'} should hold keys with values, such as `{keys}`."
    if kind in HINTS["wrong_type"]:
        return str(HINTS["wrong_type"][kind]).format(key=key, given=given)
    if kind == "literal_error":
        levels = [each for each in _synonyms(str(given)) if each.startswith(f"{key}: ")]
        return f'{key} is "{given}"; it {text}.' + (f" Write `{levels[0]}`." if levels else "")
    return f"{key}: {text}" if key else text


def _key_advice(key: str, detail: ErrorDetails, shape: object) -> str:
    """Suggests what to write in place of an unknown key, or where the key belongs."""
    known = [name for model in _models_at(shape, detail["loc"][:-1]) for name in _keys(model)]
    word = _snake_case(key)
    if word in known:
        return f'Did you mean "{word}"?'
    if ":" in key:
        return "Put a space after the colon."
    if _NEGATED.match(word) and "level" in known:
        return "Write `level: forbidden`, and what is forbidden in `values` or `contains`."
    for meant in _synonyms(key):
        if meant.partition(":")[0] in known:
            return f"Write `{meant}`." if ":" in meant else f'Did you mean "{meant}"?'
    models = {model.__name__: model for model in _nested_models(shape)}
    for name, home in HINTS["homes"].items():
        if name in models and word in _keys(models[name]):
            return f"It cannot stand here, but {home}."
    if close := closest(word, known):
        return f'Did you mean "{close}"?'
    if detail["input"] == "":
        return "Between braces, put several values in brackets, and text with a comma in quotes."
    if len(known) > 12:
        return "The keys are listed in the manual, under Write a local profile."
    return f"Choose from {', '.join(known)}." if known else ""


def _snake_case(word: str) -> str:
    return re.sub("[ -]", "_", re.sub("(?<=[a-z])(?=[A-Z])", "_", word).lower())


def _synonyms(word: str) -> list[str]:
    """Returns the keys and levels of ours that people often call by this word."""
    return [key for key, words in HINTS["synonyms"].items() if _snake_case(word) in words.split()]


def _keys(model: type) -> dict[str, object]:
    """Returns the type of each key that a model accepts."""
    if not issubclass(model, BaseModel):
        return get_type_hints(model)
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}


def _models_in(annotation: object) -> Iterator[type]:
    """Yields the models and dataclasses that a type annotation names."""
    if isinstance(annotation, type) and (
        issubclass(annotation, BaseModel) or is_dataclass(annotation)
    ):
        yield annotation
    for part in get_args(annotation):
        yield from _models_in(part)


def _models_at(shape: object, path: tuple[int | str, ...]) -> list[type]:
    """Returns the models that can stand at a path. List indexes and free names are skipped."""
    models = [*_models_in(shape)]
    for part in map(str, path):
        models = [m for model in models for m in _models_in(_keys(model).get(part))] or models
    return models


def _nested_models(shape: object) -> list[type]:
    """Returns the models of a shape, and all that they hold at any depth."""
    found = [*_models_in(shape)]
    for model in found:
        inner = {m for annotation in _keys(model).values() for m in _models_in(annotation)}
        found += inner - set(found)
    return found
