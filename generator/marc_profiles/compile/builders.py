"""Builds and rewrites tests and steps in their published form."""

from ..errors import Place, mistake
from ..marc.address import is_control, parse_address
from ..model.provision import Json


def any_of(tests: list[Json]) -> Json:
    """Joins tests with `any`, unless there is only one."""
    return {"any": tests} if tests[1:] else tests[0]


def all_of(tests: list[Json]) -> Json:
    """Joins tests with `all`, unless there is only one."""
    return {"all": tests} if tests[1:] else tests[0]


def is_empty(side: Json) -> Json:
    """Returns the test that a side of `compare` has no value. Only then is it apart from itself."""
    return {"compare": side, "apart_from": side}


def indicators_of(test: Json) -> Json:
    """Returns a test's keys `ind1` and `ind2`, which say which fields it looks at."""
    return {key: test[key] for key in ("ind1", "ind2") if key in test}


def find_step(tags: list[str], where: Json | bool, message: str, **indicators: list[str]) -> Json:
    """Returns a step that reports each field with one of these tags that meets `where`."""
    find = {"field": tags, **indicators, "where": where}
    return {"find": find, "message": message, "marc": ["{tag}"]}


def in_fields_that_meet(wanted: Json, test: Json, kind: str, place: Place) -> Json:
    """Rewrites a compiled `has`, `at`, `every` or `field` test to skip fields not `wanted`."""
    tags_by_code: dict[str, list[str]] = {}
    for address in map(parse_address, test[kind]):
        if is_control(address.field) or not (address.code or kind in ("has", "field")):
            raise mistake(place, "to look only at some fields, name a subfield, as in 500$a.")
        tags_by_code.setdefault(address.code, []).append(address.field)
    indicators = indicators_of(test)
    comparison = {key: test[key] for key in test if key != kind and key not in indicators}
    parts = []
    for code, tags in tags_by_code.items():
        own = {kind: [f"${code}"], **comparison} if code else test.get("where", True)
        # `every` holds when no shared field denies it.
        own = {"not": own} if kind == "every" else own
        where = wanted if own is True else {"all": [own, wanted]}
        parts.append({"field": tags, **indicators, "where": where})
    return {"not": any_of(parts)} if kind == "every" else any_of(parts)
