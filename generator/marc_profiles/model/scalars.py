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


Listed = Annotated[list[T], BeforeValidator(_listed)]
Id = Annotated[str, AfterValidator(_identifier)]
Text = Annotated[str, AfterValidator(_one_line)]
