"""Puts together a provision's steps: those of its plain keys, then those of its check."""

import re
from dataclasses import dataclass, replace

from ..errors import mistake
from ..marc.address import is_control, parse_address
from ..marc.facts import RDA_TYPE_FIELDS
from ..model.provision import Json, Provision
from ..model.standards import Material
from ..schema import authoring
from ..schema.yaml_file import placed
from .causes import reports_missing_field
from .checks import CheckResolver, advice_if_absent, checked_message, default_message
from .constraint_steps import absence_step, ban_steps, fault_steps
from .constraints import Constraints
from .each_field import for_each_field
from .wording import plain

SILENT = ("optional", "instruction")
"""The levels at which an absent element gives no finding."""
# Local profiles that were written before `message_if_required` existed rely on this.
_TRAILING_CONDITION = re.compile(r"(\. (?:Add|Give) .*?),? (?:if|unless) [^.]*\.$")


@dataclass
class StepCompiler:
    """Compiles the steps of one provision."""

    name: str
    constraints: Constraints
    provision: Provision
    material: Material
    checks: CheckResolver

    def __post_init__(self) -> None:
        self.written = written = self.constraints.written
        self.options = written.check_options
        keys = written.keys
        self.adds_values = self.options.adds_values and bool(keys.values and keys.marc)
        self.check = written.keys.check
        if self.check and self.adds_values and not self.checks.reads_values(self.check):
            is_position = parse_address(self.provision.marc[0]).end
            self.check = [self._default_step(), *self.check] if is_position else self.check

    def steps(self) -> tuple[Json, ...]:
        """Returns all the steps, under the requirement's own `else` and `message` if it has any."""
        keys = self.written.keys
        steps = self._forbidding() if self.provision.level == "forbidden" else self._asking()
        if keys.else_:
            settled = [each for each in _steps_and_causes(steps) if each["status"] != "review"]
            for outcome in settled + [step for step in steps if "expect" in step]:
                outcome["status"] = keys.else_
        for step in steps if keys.message else ():
            step["message"] = checked_message(keys.message, self.written.place("message"))
        return tuple(steps)

    def _compiled(self, check: list[authoring.Step]) -> list[Json]:
        """Compiles steps as written into the JSON that the engines run."""
        return self.checks.steps(check, self.name, self.provision, self.material)

    def _forbidding(self) -> list[Json]:
        """Returns the steps at the level `forbidden`."""
        constraints, unchecked = self.constraints, self.provision.check.unchecked
        for step in self.check:
            if step.use in ("present", "coded"):
                message = f"`{step.use}` asks for what is forbidden: take it out."
                raise mistake(step.place(), message)
        if self.check and not constraints.is_narrowed:
            return self._compiled(self.check)
        if not constraints.addresses and not unchecked:
            raise mistake(self.written.place(), "give the forbidden field in `marc`.")
        steps = self._compiled(ban_steps(constraints, self.name) + self.check)
        if unchecked and not constraints.is_narrowed:
            # The field is forbidden for a reason that the record cannot show.
            review = {"status": "review", "message": plain(unchecked)}
            return [step | review for step in steps or [{"marc": []}]]
        return steps

    def _asking(self) -> list[Json]:
        """Returns the steps at any level but `forbidden`."""
        provision, constraints = self.provision, self._tested_constraints()
        faults = self._compiled(fault_steps(constraints))
        is_silent = provision.level in SILENT and (self.options.follows_level or not self.check)
        if provision.check.checked_by or is_silent:
            return faults
        unchecked = provision.check.unchecked
        if self.check:
            check = self.check
        elif unchecked and not self.options.implied:
            review = {"status": "review", "message": plain(unchecked), "marc": [*provision.marc]}
            return [*faults, review]
        elif (constraints.is_narrowed or constraints.is_filtered) and not constraints.is_position:
            check = [absence_step(constraints, self.name, advice_if_absent(provision))]
        else:
            check = [self._default_step()]
        steps = [s for each in self.checks.expand(check) for s in self._at_level(each, constraints)]
        if self.options.follows_level and provision.level == "required":
            # A lesser finding must not hide that the element is required.
            steps.sort(key=lambda step: step["status"] != "fail")
        return faults + steps

    def _at_level(self, written: authoring.Step, constraints: Constraints) -> list[Json]:
        """Compiles one step of the check, adjusted to the level if `follows_level` is set."""
        steps = self._compiled([written])
        if self.check and constraints.each and not self.options.ignores_each:
            steps = [*for_each_field(steps, constraints, self.written.place("each"))]
        level = self.provision.level if self.options.follows_level else None
        if self.options.follows_level or self._borrows_statuses(written):
            self._limit_statuses(steps)
        for step in steps if level == "required" else ():
            if step["status"] == "warning" and "has" in step.get("expect", ()):
                step["status"] = "fail"
                if not written.message:
                    step["message"] = default_message(step, self.name, self.provision)
            if step["status"] == "fail" and "expect" in step:
                if text := written.message_if_required:
                    step["message"] = checked_message(text, written.place("message_if_required"))
                elif written.is_local:
                    step["message"] = _TRAILING_CONDITION.sub(r"\1.", step["message"])
        return steps

    def _borrows_statuses(self, step: authoring.Step) -> bool:
        """Tells whether a local profile set the level, but did not choose this step's statuses."""
        named = [self.checks.names.causes[name] for name in step.causes]
        is_chosen = (step.is_local and step.else_) or any(c.is_local and c.status for c in named)
        return self.written.is_local("level") and not is_chosen

    def _limit_statuses(self, steps: list[Json]) -> None:
        """Lowers each status that is more severe than the level allows."""
        level, always_applies = self.provision.level, self.provision.check.applies is True
        for outcome in _steps_and_causes(steps) if level == "recommended" else ():
            if outcome["status"] != "review":
                outcome["status"] = "recommended"
        if level in ("if-applicable", *SILENT) and always_applies:
            for step in (step for step in steps if "when" not in step):
                for cause in filter(reports_missing_field, step.get("causes", ())):
                    cause["status"] = "review"

    def _default_step(self) -> authoring.Step:
        """Returns the check where none is given: `coded` for codes, and otherwise `present`."""
        marc = self.provision.marc
        if not marc:
            message = "give `marc`, a `check`, or in `unchecked` the reason why there is none."
            raise mistake(self.written.place(), message)
        is_coded = self.provision.content.values or parse_address(marc[0]).end
        step = authoring.Step(use="coded" if is_coded else "present")
        return placed(step, self.written.place("marc"))

    def _tested_constraints(self) -> Constraints:
        """Returns the constraints that get their own steps, with or without `values`."""
        constraints = self.constraints
        if self.adds_values and self.options.values_in_subfields:
            addresses = _main_subfields(constraints)
            if addresses != constraints.addresses and self.provision.level not in SILENT:
                return replace(constraints, addresses=addresses)
        if self._values_need_steps():
            return constraints
        others = {key: texts for key, texts in constraints.tests.items() if key != "values"}
        return replace(constraints, tests=others)

    def _values_need_steps(self) -> bool:
        """Returns False where the check tests `values`, or where they are only shown."""
        constraints, level, check = self.constraints, self.provision.level, self.provision.check
        if constraints.each:
            return True
        if self.check or check.checked_by:
            return self.adds_values and not self.checks.reads_values(self.check)
        if level in SILENT:
            return constraints.goes_beyond_values
        if constraints.is_position or not constraints.addresses:
            return False
        has_several = len(constraints.addresses) > 1
        if has_several or constraints.goes_beyond_values or self.written.gives("loose"):
            return True
        # `coded` fails a field that is absent, which is right only where it is known to apply.
        return level == "if-applicable" and check.applies is True and not check.unchecked


def _main_subfields(constraints: Constraints) -> list[str]:
    """Returns the addresses with $a for each whole data field, and $b too for 336-338."""
    addresses = []
    for text in constraints.addresses:
        address = parse_address(text)
        is_whole = not (address.code or is_control(address.field) or constraints.subfields)
        codes = "ab" if text in RDA_TYPE_FIELDS and not constraints.each else "a"
        addresses += [f"{text}${code}" for code in codes] if is_whole else [text]
    return addresses


def _steps_and_causes(steps: list[Json]) -> list[Json]:
    """Returns the steps and their causes, each of which has a status."""
    return [*steps, *(cause for step in steps for cause in step.get("causes", ()))]
