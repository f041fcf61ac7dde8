"""The steps that plain keys stand for, built as a person could have written them under `check`."""

import string
from collections.abc import Iterator

from ..marc.address import display, is_control, parse_address
from ..model.provision import Json
from ..schema import authoring
from ..schema.yaml_file import placed
from .constraint_tests import field_test, is_met, is_present, looked_at, subfield_tests, value_test
from .constraints import Constraints
from .cross_field import cross_field_rules
from .wording import INDICATORS, alternatives, either, plain, with_indicators

_ANY_INDICATOR = f" |{string.digits}{string.ascii_lowercase}"


def fault_steps(asked: Constraints) -> list[authoring.Step]:
    """Returns the steps that find fault with fields that are there, whatever the level."""
    steps = [] if asked.repeatable else [*_repeat_steps(asked)]
    if asked.each:
        steps += _every_field_steps(asked)
    elif asked.each is None and asked.is_narrowed:
        steps += _one_field_steps(asked)
    steps += [step for _, step in cross_field_rules(asked)]
    status = "recommended" if asked.level == "recommended" else "fail"
    return [_as_written(asked, step | {"else": status}) for step in steps]


def absence_step(asked: Constraints, name: str, advice: str) -> authoring.Step:
    """Returns the step that reports that the record has no such field."""
    if asked.each is False or asked.level in ("required", "recommended"):
        what, test = asked.described(), is_met(asked)
    else:
        what, test = asked.named(), is_present(asked)
    return _as_written(asked, {"expect": test, "message": plain(f"No {what} ({name}). {advice}")})


def ban_steps(asked: Constraints, name: str) -> list[authoring.Step]:
    """Returns the steps that report a forbidden field or value."""
    steps, indicators = [*_several_banned_step(asked, name)], asked.all_indicators
    removal = "Change or remove it." if asked.is_narrowed or asked.among_subfield else "Remove it."
    for field, parts in asked.by_field.items():
        for part in parts or [""]:
            advice = "Change it." if "/" in part or field == "LDR" else removal
            said, address = plain(f"is not allowed ({name}). {advice}"), field + part
            if asked.tests and (not part or field == "LDR"):
                test = value_test(asked, field, [address], "at", indicators)
                quoted = f"{display(address)} is {{{address}}}, which"
                what = quoted if is_control(field) else plain(asked.described(field))
                steps.append({"when": test, "message": f"{what} {said}"})
                continue
            what = display(f"{{tag}}{part}")
            what += f" with {having}" if (having := asked.having(indicators)) else ""
            what += plain(f" ({asked.among_subfield.words})") if asked.among_subfield else ""
            what += f" is {{{part}}}, which" if asked.tests else ""
            tests = subfield_tests(asked, field, [part] if part else [])
            find = field_test(asked, field, tests, indicators)
            steps.append({"find": find, "message": f"{what} {said}", "marc": address})
    return [_as_written(asked, step) for step in steps]


def _several_banned_step(asked: Constraints, name: str) -> Iterator[Json]:
    """Yields a step that names all the banned fields found, where `find` names only the first."""
    fields = [f for f, parts in asked.by_field.items() if not parts and not is_control(f)]
    if asked.tests or sum(len(parse_address(field).tags) for field in fields) < 2:
        return
    # Nothing is taken of a value, so its key is its tag alone.
    filters = looked_at(asked, (), asked.all_indicators)
    tags = {"at": fields, **filters, "take": "^().", "tagged": True}
    having = f" with {having}" if (having := asked.having(asked.all_indicators)) else ""
    said = f"These fields{having} are not allowed ({plain(name)}): {{expected}}."
    yield {
        "when": {"count": fields, **filters, "at_least": 2},
        "expect": {"compare": tags, "apart_from": tags},
        "message": f"{said} Remove them all.",
        "marc": fields,
    }


def _as_written(asked: Constraints, step: Json) -> authoring.Step:
    """Validates a built step. Its mistakes are reported at the key that it comes from."""
    place = asked.written.place(next(iter(asked.tests), "marc"))
    return placed(authoring.Step.model_validate(step), place)


def _repeat_steps(asked: Constraints) -> Iterator[Json]:
    """Yields the steps of `repeatable: no`."""
    for address, name in asked.counted().items():
        field, mark, code = address.partition("$")
        if asked.each and code:
            twice = field_test(asked, field, [{"count": mark + code, "at_least": 2}])
            message = f"More than one ${code} in {{field}}. Keep one."
            yield {"find": twice, "message": message, "marc": address}
            continue
        count: Json = {"count": address, "at_most": 1, **looked_at(asked)}
        if asked.each is False:
            parts = [mark + code] if code else asked.by_field[field]
            count |= looked_at(asked, subfield_tests(asked, field, parts), asked.all_indicators)
        message = plain(f"More than one {name}: ") + f"{{{address}}}. Keep one."
        yield {"expect": count, "message": message, "marc": address}


def _every_field_steps(asked: Constraints) -> Iterator[Json]:
    """Yields the steps of `each: yes`, which pick out a field that breaks a key."""
    for field, parts in asked.by_field.items():
        every = plain(asked.named(field))
        for key, allowed in asked.indicators.items():
            others = {key: [each for each in _ANY_INDICATOR if each not in allowed]}
            message = f"The {INDICATORS[key]} indicator of {{field}} is wrong."
            message += f" Every {every} must have {with_indicators({key: allowed})}."
            yield {"find": field_test(asked, field, [], asked.among | others), "message": message}
        codes = [part for part in parts if part.startswith("$") and asked.subfield_in_each]
        for needed in filter(None, [*([code] for code in asked.subfields), codes]):
            yield {
                "find": field_test(asked, field, [{"not": {"has": needed}}]),
                "message": f"No {alternatives(needed)} in {{field}}. Every {every} needs it.",
                "marc": [field + code for code in needed],
            }
        if asked.tests and (field == "LDR" or not parts):
            addresses = [field + part for part in parts or [""]]
            test = value_test(asked, field, addresses, "every", asked.among)
            yield {"expect": test, "message": _wrong_value_message(asked, addresses)}
            continue
        for part in parts if asked.tests else ():
            wrong = field_test(asked, field, [{"not": value_test(asked, field, [part], "every")}])
            message = f"{display('{tag}' + part)} is {{{part}}}; {_value_advice(asked)}."
            yield {"find": wrong, "message": message, "marc": field + part}


def _one_field_steps(asked: Constraints) -> Iterator[Json]:
    """Yields the steps that say what is lacking when no one field meets all the keys."""
    for address in asked.addresses if asked.tests else ():
        field = parse_address(address).field
        has_value = value_test(asked, field, [address], "at", asked.among)
        yield {
            "when": {"has": address, **looked_at(asked)},
            "expect": {"any": [is_met(asked), has_value]},
            "message": _wrong_value_message(asked, [address]),
        }
    for code in asked.subfields:
        marc = [field + code for field in asked.by_field]
        expect = {"has": marc, **looked_at(asked)}
        message = plain(f"{asked.named()} has no {code}. Add it.")
        yield {"when": is_present(asked), "expect": expect, "message": message, "marc": marc}
    if asked.indicators or asked.subfields:
        message = plain(f"No {asked.described()}. Correct the one that is there, or add one.")
        yield {"when": is_present(asked), "expect": is_met(asked), "message": message}


def _wrong_value_message(asked: Constraints, addresses: list[str]) -> str:
    """Returns a message that quotes the values found and says what a right one is."""
    found = ", and ".join(f"{display(address)} is {{{address}}}" for address in addresses)
    return f"{found}; {_value_advice(asked)}."


def _value_advice(asked: Constraints) -> str:
    """Words what a right value is, as in 'use "eng"' or "it must be all digits"."""
    if [*asked.tests] == ["values"]:
        return plain(f"use {either(asked.tests['values'])}")
    return plain(f"it must {asked.value_words()}")
