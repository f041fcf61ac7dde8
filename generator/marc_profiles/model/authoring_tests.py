"""The shape of a test in the YAML. Its docstrings become the authoring schema's help."""

from pydantic import Field

from .scalars import Listed
from .yaml_file import Closed


class Test(Closed):
    """A question about a record, whose answer is yes or no."""

    has: Listed[str] = []
    """One of these addresses holds something."""
    at: Listed[str] = []
    """Some value at these addresses meets `in`, `list`, `matches` or `mentions`."""
    every: Listed[str] = []
    """As `at`, but every value must. True when there is none."""
    in_: Listed[str] = Field(default=[], alias="in")
    """The allowed values. Write a blank as `blank`."""
    list_: str = Field(default="", alias="list")
    """The name of a code list, such as languages."""
    loose: bool = False
    """With `in` or `list`: ignore letter case and final punctuation."""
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
    all: "list[Test]" = []
    any: "list[Test]" = []
    not_: "Test | None" = Field(default=None, alias="not")
    at_least: int = Field(default=0, ge=1)
    """So many of the tests in `of` hold."""
    of: "list[Test]" = []
    is_: str = Field(default="", alias="is")
    """The name of a condition, such as online."""
