"""The kinds of value that the YAML is made of."""

import re
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator

T = TypeVar("T")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _identifier(text: str) -> str:
    if own := re.fullmatch(r"[a-z0-9-]+/([a-z0-9-]+)", text):
        raise ValueError(f'leave out the profile, and write "{own[1]}".')
    if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", text):
        raise ValueError(f'"{text}" should be lower-case words joined by hyphens, as in my-rule.')
    return text


def _one_line(text: str) -> str:
    if not text.strip():
        raise ValueError("is empty.")
    return " ".join(text.split())


def _indicator(text: str) -> str:
    if text in ("blank", "#", "_", "\\", " "):
        return " "
    if not re.fullmatch("[0-9a-z]", text):
        raise ValueError("an indicator is one digit, or `blank`. Write several as in [0, 1].")
    return text


def _subfield(text: str) -> str:
    if not re.fullmatch(r"[$ǂ‡]?[a-z0-9]", text):
        raise ValueError(f'"{text}" is not a subfield code. Write several as in [a, l].')
    return f"${text[-1]}"


Listed = Annotated[list[T], BeforeValidator(_listed)]
Id = Annotated[str, AfterValidator(_identifier)]
Text = Annotated[str, AfterValidator(_one_line)]
Indicator = Annotated[str, AfterValidator(_indicator)]
Subfield = Annotated[str, AfterValidator(_subfield)]
