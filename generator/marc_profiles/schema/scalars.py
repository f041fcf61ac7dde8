"""The kinds of value that the YAML is made of."""

import re
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BeforeValidator

from ..model.provision import Level

T = TypeVar("T")


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def shorthand(key: str) -> BeforeValidator:
    """Lets a text stand for a mapping that has just this key."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


def _checked_id(text: str) -> str:
    if own := re.fullmatch(r"[a-z0-9-]+/([a-z0-9-]+)", text):
        raise ValueError(f'leave out the profile, and write "{own[1]}".')
    if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", text):
        raise ValueError(f'"{text}" should be lower-case words joined by hyphens, as in my-rule.')
    return text


def _as_one_line(text: str) -> str:
    if not text.strip():
        raise ValueError("is empty.")
    return " ".join(text.split())


def _checked_indicator(text: str) -> str:
    if text in ("blank", "#", "_", "\\", " "):
        return " "
    if not re.fullmatch("[0-9]", text):
        raise ValueError("an indicator is one digit, or `blank`. Write several as in [blank, 0].")
    return text


def _checked_subfield(text: str) -> str:
    if not re.fullmatch(r"[$ǂ‡|]?[a-z0-9]", text):
        raise ValueError(f'"{text}" is not a subfield code. Write several as in [a, l].')
    return f"${text[-1]}"


def _checked_count(text: str) -> str:
    """Accepts a number or a range such as "8 to 14", and writes the range as 8-14."""
    found = re.fullmatch(r"([1-9][0-9]{0,3})(?: ?(?:-|–|to) ?([1-9][0-9]{0,3}))?", text)
    if not found or int(found[2] or found[1]) < int(found[1]):
        raise ValueError(f'"{text}" is not a number such as 14, or a range such as 8-14.')
    return "-".join(filter(None, found.groups()))


def _checked_digits(text: str) -> str:
    """Accepts "yes", or the number of digits, or a range."""
    return "yes" if text.lower() in ("yes", "true") else _checked_count(text)


def _rda_number(text: str) -> str:
    if not re.fullmatch(r"[0-9]+(\.[0-9]+)*", text):
        raise ValueError(f'"{text}" is not an RDA number such as 2.3.2.')
    return text


def _web_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s<>\"']+", text):
        raise ValueError("should be a web address that starts with https:// or http://.")
    return text


def _normalized_level(value: Any) -> Any:
    """Accepts a level as pages print it, such as "If applicable"."""
    return value.lower().replace(" ", "-") if isinstance(value, str) else value


Listed = Annotated[list[T], BeforeValidator(_as_list)]
Id = Annotated[str, AfterValidator(_checked_id)]
Text = Annotated[str, AfterValidator(_as_one_line)]
IndicatorValue = Annotated[str, AfterValidator(_checked_indicator)]
Subfield = Annotated[str, AfterValidator(_checked_subfield)]
HowMany = Annotated[str, AfterValidator(_checked_count)]
Digits = Annotated[str, AfterValidator(_checked_digits)]
RdaNumber = Annotated[str, AfterValidator(_rda_number)]
WebAddress = Annotated[str, AfterValidator(_web_address)]
WrittenLevel = Annotated[Level, BeforeValidator(_normalized_level)]
