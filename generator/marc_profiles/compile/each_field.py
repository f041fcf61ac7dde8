"""`each: yes` beside a written check: what the check asks of some field, it asks of every one."""

import re
from collections.abc import Iterator

from ..errors import Place, mistake
from ..marc.address import parse_address
from ..model.provision import Json
from ..schema.addresses import addresses_in
from .builders import indicators_of
from .constraints import Constraints
from .wording import INDICATORS


class _NotOfOneField(Exception):
    """Raised for a test that cannot be put to one field alone."""


def for_each_field(steps: list[Json], constraints: Constraints, place: Place) -> Iterator[Json]:
    """Yields the steps, each after a stricter one that asks the same of every field."""
    for step in steps:
        named = {parse_address(text).field for text in addresses_in(step.get("expect", {}))}
        if "find" not in step and (fields := [f for f in constraints.by_field if f in named]):
            try:
                yield _step_for_every_field(step, fields, constraints)
            except _NotOfOneField:
                raise mistake(
                    place,
                    "`each` cannot tell what this check asks of one field. Take out `each`, and"
                    " write `every` in place of `at`, or pick out the faulty field with `find`.",
                ) from None
        yield step


def _step_for_every_field(step: Json, fields: list[str], constraints: Constraints) -> Json:
    """Rewrites a step that some field must meet as one that every field must meet."""
    if constraints.among_subfield:
        raise _NotOfOneField
    expect = step["expect"]
    if "at" in expect and (fields == ["LDR"] or set(expect["at"]) <= set(fields)):
        every = {"every" if key == "at" else key: value for key, value in expect.items()}
        return step | {"expect": every | constraints.among}
    # In the test itself, indicators say which fields it looks at.
    among = constraints.among | indicators_of(expect)
    bare = {key: value for key, value in expect.items() if key not in INDICATORS}
    find = {"field": fields, **among, "where": {"not": _relative_test(bare, fields, True)}}
    message = re.sub(rf"\{{(?:{'|'.join(fields)})(?=[$/])", "{", step["message"])
    kept = {key: step[key] for key in ("when", "status", "marc") if key in step}
    return kept | {"find": find, "message": message}


def _relative_test(test: Json, fields: list[str], is_wanted: bool) -> Json | bool:
    """Rewrites a test of the record as a test of one field. `is_wanted` is False under a `not`."""
    if "not" in test:
        return {"not": _relative_test(test["not"], fields, not is_wanted)}
    for key in test.keys() & {"all", "any", "of"}:
        return test | {key: [_relative_test(part, fields, is_wanted) for part in test[key]]}
    kind = next((kind for kind in ("has", "at", "every", "field") if kind in test), None)
    if kind is None or test.keys() & INDICATORS.keys():
        raise _NotOfOneField
    if any(parse_address(text).field not in fields for text in test[kind]):
        raise _NotOfOneField
    parts = [*dict.fromkeys(text.removeprefix(parse_address(text).field) for text in test[kind])]
    if kind == "field" or (kind == "has" and "" in parts):
        where: Json | bool = test.get("where", True)
        return where
    if "" in parts:
        raise _NotOfOneField
    comparison = {key: value for key, value in test.items() if key != kind}
    if kind == "at" and is_wanted:
        return {"all": [{"has": parts}, {"every": parts, **comparison}]}
    return {kind: parts, **comparison}
