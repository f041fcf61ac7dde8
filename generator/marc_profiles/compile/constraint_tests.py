"""Builds tests of the rule language from plain keys, as one would write them under `check`."""

from collections.abc import Sequence

from ..marc.address import is_control
from ..model.provision import Json
from .builders import all_of, any_of
from .constraints import AllowedIndicators, Constraints

_COUNTED = {"digits": "[0-9]", "length": "."}


def looked_at(
    asked: Constraints, tests: Sequence[Json] = (), indicators: AllowedIndicators | None = None
) -> Json:
    """Returns the keys that limit a test to the fields of `fields_with` that meet the `tests`."""
    if wanted := asked.among_subfield:
        compared: list[Json] = [
            {"at": wanted.code, "in" if key == "values" else key: texts, "loose": True}
            for key, texts in wanted.tests.items()
        ]
        tests = [*(compared or [{"has": wanted.code}]), *tests]
    where = {"where": all_of([*tests])} if tests else {}
    return {**(indicators or asked.among), **where}


def is_present(asked: Constraints) -> Json:
    """Returns the test that the record has one of the addresses."""
    return {"has": asked.addresses, **looked_at(asked)}


def is_met(asked: Constraints) -> Json:
    """Returns the test that some field meets all that is asked."""
    if not asked.is_narrowed:
        return is_present(asked)
    tests = [
        value_test(asked, field, [field], "at", asked.all_indicators)
        if asked.tests and not parts
        else field_test(asked, field, subfield_tests(asked, field, parts), asked.all_indicators)
        for field, parts in asked.by_field.items()
    ]
    return any_of(tests)


def subfield_tests(asked: Constraints, field: str, parts: list[str]) -> list[Json]:
    """Returns the tests of one field's subfields or positions, for use under `where`."""
    if not parts:
        return [{"has": code} for code in asked.subfields]
    return [value_test(asked, field, parts, "at") if asked.tests else {"has": parts}]


def field_test(
    asked: Constraints, field: str, tests: list[Json], indicators: AllowedIndicators | None = None
) -> Json:
    """Returns a `field` test that picks out the fields with this tag for which the tests hold."""
    if field == "007" and (categories := asked.written.keys.categories):
        tests = [{"at": "/00", "in": categories}, *tests]
    return {"field": field, **looked_at(asked, tests, indicators)}


def value_test(
    asked: Constraints,
    field: str,
    addresses: list[str],
    kind: str,
    indicators: AllowedIndicators | None = None,
) -> Json:
    """Returns the test that some value (`kind` is "at") or every one ("every") meets the keys."""
    tests, is_in_field = [], indicators is None
    for key, texts in asked.tests.items():
        test: Json = {kind: addresses, **({} if is_in_field else looked_at(asked, (), indicators))}
        if key in _COUNTED:
            many = "1," if texts[0] == "yes" else texts[0].replace("-", ",")
            test["matches"] = f"^{_COUNTED[key]}{{{many}}}$"
        elif key == "matches":
            test[key] = texts[0]
        else:
            test |= {"in" if key == "values" else key: texts, "loose": _is_loose(asked, key, field)}
        tests.append(test)
    return all_of(tests)


def _is_loose(asked: Constraints, key: str, field: str) -> bool:
    """Returns whether the key's comparison ignores letter case and final punctuation."""
    if asked.written.keys.loose is not None or is_control(field):
        return bool(asked.written.keys.loose)
    # Text, unlike a code, may end in punctuation. A ban should not be escaped by a capital.
    return asked.level == "forbidden" or (key == "values" and field[0] != "0")
