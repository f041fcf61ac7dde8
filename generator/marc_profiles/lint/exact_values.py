"""Warns of an `in` that heeds letter case and final punctuation where records would not match."""

import re

from ..errors import warn
from ..marc.address import display
from ..schema.authoring_tests import Side, Test
from ..schema.yaml_file import Closed, mappings_in
from .messages import FACTS, message


def lint_exact_values(part: Closed) -> None:
    """Warns if a test's `in`, or one under its `where`, would miss a value's usual form."""
    if isinstance(part, Test):
        _lint_test(part, "")
    if isinstance(part, Test | Side) and part.where:
        fields = part.field or part.count if isinstance(part, Test) else part.at
        for inner in mappings_in(part.where) if fields else ():
            if isinstance(inner, Test):
                _lint_test(inner, fields[0].partition("$")[0])


def _lint_test(test: Test, tag: str) -> None:
    """Warns of the first value that one test would miss. `tag` is given inside a `where`."""
    for written in test.at + test.every if "loose" not in test.model_fields_set else ():
        address = tag + re.sub("[ǂ‡]", "$", written).replace(" ", "")
        if missed := _missed_forms(address, test.in_):
            warn(test.place("in"), message("exact-in", value=missed[0], address=display(address)))
            return


def _missed_forms(address: str, values: list[str]) -> list[str]:
    """Returns the lower-case or punctuated forms that records have and the values lack."""
    if re.fullmatch(FACTS["lower_case_addresses"], address):
        return [value.lower() for value in values if value.lower() not in values]
    if re.fullmatch(FACTS["prose_addresses"], address):
        listed = {stem for value in values if (stem := value.rstrip(" .,;:/")) != value}
        return [f"{value}." for value in values if value[-1:].isalnum() and value not in listed]
    return []
