"""Turns a check as written into the steps that the engines run."""

import re

from ..engine.messages import COMPARED
from ..errors import Place, mistake
from ..marc.address import display, parse_address
from ..model.marc21 import Marc21
from ..model.provision import Coverage, Json, Provision
from ..model.standards import Material
from ..schema import authoring
from ..schema.addresses import addresses_in, checked_address
from ..schema.yaml_file import look_up
from .builders import indicators_of
from .coded import coded_steps
from .namespace import Namespace
from .record_tests import TestResolver
from .wording import ADVICE_IF_ABSENT, INDICATORS, alternatives, either, plain

_STATUS_BY_LEVEL = {"required": "fail", "forbidden": "fail", "recommended": "recommended"}
_MOST_QUOTED = 3
_STEP_KEYS = ("when", "expect", "causes", "find", "status", "message", "marc")


class CheckResolver:
    """Compiles the checks of one profile, with the names that the profile can use."""

    def __init__(self, names: Namespace, marc21: Marc21) -> None:
        self.names = names
        self.marc21 = marc21
        self.tests = TestResolver(names, marc21.code_lists)

    def steps(
        self, check: list[authoring.Step], name: str, provision: Provision, material: Material
    ) -> list[Json]:
        """Compiles a check for one material, and fills in each step's defaults."""
        status = _STATUS_BY_LEVEL.get(provision.level, "review")
        steps = []
        for written in self.expand(check):
            implied = self._implied_steps(written, provision, material)
            own = self._written_keys(written)
            for part in implied:
                step: Json = {"status": status, "marc": [*provision.marc]} | part | own
                step.setdefault("message", default_message(step, name, provision))
                # The causes that a step names go before those of `coded`, such as a 007 cut short.
                if causes := own.get("causes", []) + part.get("causes", []):
                    step["causes"] = causes
                for cause in causes:
                    cause.setdefault("status", step["status"])
                steps.append({key: step[key] for key in _STEP_KEYS if key in step})
        return steps

    def reads_values(self, check: list[authoring.Step]) -> bool:
        """Tells whether a check has a `coded` step, which tests the provision's `values`."""
        return any(step.use == "coded" for step in self.expand(check))

    def resolve_names(self) -> None:
        """Compiles every named condition, cause and check, to find mistakes in unused ones too."""
        for name, condition in self.names.conditions.items():
            self.tests.condition(name, condition.place())
        for cause in self.names.causes.values():
            self._compile_cause(cause)
        for name, check in self.names.checks.items():
            for step in self.expand(check, (name,)):
                self._written_keys(step)

    def _compile_cause(self, cause: authoring.Cause) -> Json:
        return {
            "when": self.tests.resolve(cause.when),
            **({"status": cause.status} if cause.status else {}),
            "message": checked_message(cause.message, cause.place("message")),
            "marc": [checked_address(text, cause.place("marc")) for text in cause.marc],
            **({"add_advice": True} if cause.add_advice else {}),
        }

    def expand(
        self, check: list[authoring.Step], using: tuple[str, ...] = ()
    ) -> list[authoring.Step]:
        """Replaces each step that uses a shared check with the steps of that check."""
        steps = []
        for step in check:
            if step.use in ("", "present", "coded"):
                steps.append(step)
                continue
            if step.use in using:
                raise mistake(step.place(), f'the check "{step.use}" uses itself, in a cycle.')
            if step.model_fields_set != {"use"}:
                raise mistake(step.place(), "a shared check takes no other keys.")
            known: dict[str, list[authoring.Step]] = {"present": [], "coded": []}
            shared = look_up(known | self.names.checks, step.use, "check", step.place())
            steps += self.expand(shared, (*using, step.use))
        return steps

    def _implied_steps(
        self, step: authoring.Step, provision: Provision, material: Material
    ) -> list[Json]:
        """Returns the steps that `use` stands for, or one empty step where there is no `use`."""
        if not step.use:
            if not (step.when or step.expect or step.find or step.message):
                raise mistake(step.place(), "a step needs `expect`, `find`, `when` or `use`.")
            return [{}]
        if step.expect or step.find:
            raise mistake(step.place(), f"`use: {step.use}` does not go with `expect` or `find`.")
        if step.use == "present":
            if not provision.marc:
                raise mistake(step.place(), "`present` needs an address in `marc`.")
            return [{"expect": {"has": list(provision.marc)}}]
        parts = coded_steps(provision, material, self.marc21, step.place())
        for part in parts:
            # A wrong value is proof at any level at which the element must be there.
            part["status"] = "recommended" if provision.level == "recommended" else "fail"
            if causes := self._field_causes(provision.marc[0]):
                part["causes"] = causes + part.get("causes", [])
        return parts

    def _field_causes(self, address: str) -> list[Json]:
        """Returns the causes that concern an address's whole field, such as a missing 008."""
        tag = parse_address(address).field
        return [self._compile_cause(c) for c in self.names.causes.values() if c.marc == [tag]]

    def _written_keys(self, step: authoring.Step) -> Json:
        """Compiles the keys that a step gives itself, without any defaults."""
        keys: Json = {}
        for key in ("when", "expect", "find"):
            if test := getattr(step, key):
                keys[key] = self.tests.resolve(test)
        if "find" in keys and "field" not in keys["find"]:
            raise mistake(step.place("find"), "`find` takes a `field` test.")
        if step.causes:
            place = step.place("causes")
            named = (look_up(self.names.causes, name, "cause", place) for name in step.causes)
            keys["causes"] = [self._compile_cause(cause) for cause in named]
        if step.else_:
            keys["status"] = step.else_
        if step.message:
            keys["message"] = checked_message(step.message, step.place("message"), "find" in keys)
        if step.marc:
            keys["marc"] = [checked_address(text, step.place("marc")) for text in step.marc]
        return keys


def checked_message(message: str, place: Place, in_field: bool = False) -> str:
    """Returns a message with its placeholders as they are published, or raises ProfileError."""

    def checked(match: re.Match[str]) -> str:
        relative = match[1][0] in "$/"
        if COMPARED.fullmatch(match[0]):
            return match[0]
        if (relative or match[1] in ("tag", "field")) and not in_field:
            raise mistake(place, f"{match[0]} needs a `find` that picks out a field.")
        if match[1] in ("tag", "field"):
            return match[0]
        if match[1].isalpha() and match[1].upper() not in ("LDR", "LEADER"):
            fault = f"{match[0]} is not a MARC address. For the record's value, write as in"
            raise mistake(place, f"{fault} {{040$b}}.")
        return "{" + checked_address(match[1], place, relative) + "}"

    return re.sub(r"\{([^{}]+)\}", checked, message)


def coverage(steps: tuple[Json, ...], unchecked: str) -> Coverage:
    """Tells whether the steps settle a requirement fully, in part, or not at all."""
    statuses = {step["status"] for step in steps}
    if statuses <= {"review"}:
        return "none"
    settles = statuses & {"fail", "recommended"} and "review" not in statuses
    return "full" if settles and not unchecked else "partial"


def advice_if_absent(provision: Provision, status: str = "") -> str:
    """Returns the sentence of advice that ends a message about a missing field."""
    status = status or _STATUS_BY_LEVEL.get(provision.level, "review")
    if status != "fail" and provision.check.unchecked:
        return provision.check.unchecked
    return ADVICE_IF_ABSENT.get(status, ADVICE_IF_ABSENT["review"])


def default_message(step: Json, name: str, provision: Provision) -> str:
    """Writes a message for a step that has none, from what the step expects."""
    expect = step.get("expect", {})
    advice = advice_if_absent(provision, step["status"])
    if "has" in expect:
        given = indicators_of(expect).items()
        indicators = "".join(f" with {INDICATORS[k]} indicator {either(v)}" for k, v in given)
        where = alternatives([display(address) for address in expect["has"]])
        return plain(f"No {where}{indicators} ({name}). {advice}")
    if "at" in expect and "in" in expect:
        address = expect["at"][0]
        return f"{display(address)} is {{{address}}}; use {plain(either(expect['in']))}."
    if provision.check.unchecked:
        return plain(provision.check.unchecked)
    tested = addresses_in(expect) or step["marc"]
    found = [f"{display(address)} is {{{address}}}" for address in tested[:_MOST_QUOTED]]
    fault = plain(f'The record does not meet "{name}"')
    return f"{fault}: {'; '.join(found)}." if found else f"{fault}."
