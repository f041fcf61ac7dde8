"""The shape of a test in the YAML. Its docstrings become the authoring schema's help."""

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field
from pydantic.json_schema import SkipJsonSchema

from .scalars import Listed
from .yaml_file import Closed


def bare_addresses(value: Any) -> Any:
    """Reads a bare address, or a list of them, as a side with only `at`."""
    return value if isinstance(value, dict | Side) else {"at": value}


class Side(Closed):
    """What `compare` reads on one side. An address alone may stand for it."""

    at: Listed[str] = []
    """The addresses of the values."""
    part: Literal["", "tag", "linked_tag", "ind1", "ind2", "codes", "repeated_codes"] = ""
    """Inside `where`, in place of `at`: a tag, an indicator or the subfield codes."""
    ind1: Listed[str] = []
    """Look only at fields with one of these first indicators."""
    ind2: Listed[str] = []
    """Look only at fields with one of these second indicators."""
    where: "Test | None" = None
    """Look only at fields that meet this test."""
    loose: bool = False
    """Ignore letter case and final punctuation."""
    take: str = ""
    """A pattern. What it finds is compared: the part in parentheses, if it has any."""
    weights: Listed[int] = []
    """With `take`: compare as a number, the sum of each part times its weight."""
    leeway: int = Field(default=0, ge=0, le=100)
    """With `weights`: by how much the number may be off."""
    table: dict[str, Listed[str]] | str = ""
    """What each value stands for. A value that is not in the table is left out."""
    first: bool = False
    """Only the first value counts."""
    tagged: bool = False
    """Put the field's tag before what is compared."""
    # The rest need version 3 of the rule language, so a profile cannot use them.
    before: SkipJsonSchema[Listed[str]] = []
    """Inside `where`: read only a subfield that comes directly before one of these."""
    after: SkipJsonSchema[Listed[str]] = []
    """Inside `where`: read only a subfield that comes directly after one of these."""
    near: SkipJsonSchema[str] = ""
    """The name of a list. A misspelling stands for its term, and all else is left out."""


WrittenSide = Annotated[Side, BeforeValidator(bare_addresses)]


class Test(Closed):
    """A question about a record, whose answer is yes or no."""

    has: Listed[str] = []
    """One of these addresses holds something."""
    at: Listed[str] = []
    """Some value at these addresses meets the comparison beside it, such as `in` or `contains`."""
    every: Listed[str] = []
    """As `at`, but every value must. True when there is none."""
    in_: Listed[str] = Field(default=[], alias="in")
    """The allowed values. Write a blank as `blank`."""
    list_: str = Field(default="", alias="list")
    """The name of a code list, such as languages."""
    loose: bool = False
    """Ignore letter case, and with `in` or `list` final punctuation too."""
    starts_with: Listed[str] = []
    """Plain text with which the value starts; or several, for any of them."""
    ends_with: Listed[str] = []
    """Plain text with which the value ends; or several, for any of them."""
    contains: Listed[str] = []
    """Plain text to find in the value; or several, for any of them."""
    check_digit: Literal["", "isbn", "issn", "ean"] = ""
    """The value starts with such a number, and its check digit is right."""
    matches: str = ""
    """A pattern to find in the value."""
    mentions: str = ""
    """A lower-case pattern to find in the value, whatever its case."""
    field: Listed[str] = []
    """One and the same field with these tags meets `where`."""
    where: "Test | None" = None
    """A test of one field, with addresses such as $a or /01."""
    ind1: Listed[str] = []
    """Look only at fields with one of these first indicators."""
    ind2: Listed[str] = []
    """Look only at fields with one of these second indicators."""
    shared: bool = False
    """Pass over fields with $5, which are one library's own."""
    sequence: Listed[str] = []
    """Inside `where`: subfields that follow each other directly, such as [$b, $e rda]."""
    count: Listed[str] = []
    """There are `at_least` or `at_most` so many of these fields or subfields."""
    at_most: int | None = Field(default=None, ge=0)
    compare: WrittenSide | None = None
    """Values to compare with those of `agrees_with`, `within` or `apart_from`."""
    agrees_with: WrittenSide | None = None
    """The two sides have a value in common, or one of them has none."""
    within: WrittenSide | None = None
    """Every value of `compare` is among these."""
    apart_from: WrittenSide | None = None
    """No value of `compare` is among these."""
    all: "list[Test]" = []
    any: "list[Test]" = []
    not_: "Test | None" = Field(default=None, alias="not")
    at_least: int = Field(default=0, ge=1)
    """So many of the tests in `of` hold; or with `count`, the lowest count."""
    of: "list[Test]" = []
    is_: str = Field(default="", alias="is")
    """The name of a condition, such as online."""
    lookup: WrittenSide | None = None
    """Some value is left after `take` or `table`. {found} is the value, {expected} the result."""
    # The rest need version 3 of the rule language, so a profile cannot use them.
    before: SkipJsonSchema[Listed[str]] = []
    """Inside `where`: look only at a subfield that comes directly before one of these."""
    after: SkipJsonSchema[Listed[str]] = []
    """Inside `where`: look only at a subfield that comes directly after one of these."""
    duplicate: SkipJsonSchema[bool] = False
    """With `field`: look only at a field that is an exact copy of an earlier one."""
    not_less_than: SkipJsonSchema[WrittenSide | None] = None
    """No number of `compare` is less than all of these."""


def _named_test(value: Any) -> Any:
    """A condition's name or an address may stand for a test, and a list for any of several."""
    if isinstance(value, list):
        return {"any": [*map(_named_test, value)]}
    if isinstance(value, dict):
        return {key: _named_parts(key, part) for key, part in value.items()}
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"([0-9][0-9X]{2}|LDR)( ?[$ǂ‡] ?.|/[0-9-]+)?", value, re.IGNORECASE):
        return {"has": value}
    if " " in value.strip():
        raise ValueError(
            "takes a test, such as `online`, `856` or `{at: LDR/06, in: a}`."
            " Words for the reader go in `condition` or `message`."
        )
    return {"is": value.lower()}


def _named_parts(key: str, part: Any) -> Any:
    if key in ("all", "any", "of") and isinstance(part, list):
        return [*map(_named_test, part)]
    return _named_test(part) if key == "not" else part


NamedTest = Annotated[Test, BeforeValidator(_named_test)]
