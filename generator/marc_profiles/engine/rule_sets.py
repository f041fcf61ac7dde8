"""Decides which rule sets run beside a profile, and which of their rules are binding."""

from collections.abc import Mapping, Sequence

from ..marc.record import Loss
from .predicates import Compiler
from .rule_set_plan import RuleSetPlan
from .rules import RULE_SETS, Json, RulesError, rule_set_option

BindingRules = tuple[tuple[str, str | tuple[str, ...]], ...]
"""For each rule set's option, "fail" or the ids of the rules that a profile makes binding."""


def binding_rules(profile: Json) -> BindingRules:
    """Returns what a profile demands of the rule sets, in a form that can be a cache's key."""
    written = ((option, profile.get(option, ())) for option in RULE_SETS.values())
    return tuple((option, one if one == "fail" else tuple(one)) for option, one in written)


class RuleSets:
    """The rule sets of one engine. `options` says which were asked for, such as "coding"."""

    def __init__(
        self,
        files: Sequence[Json],
        profiles: Sequence[Json],
        options: Mapping[str, bool],
        ignored: frozenset[str],
    ) -> None:
        self._options, self._ignored = options, ignored
        self._sets: dict[str, tuple[Json, Compiler]] = {}
        for name, option in RULE_SETS.items():
            if options[option] or any(profile.get(option) for profile in profiles):
                file = next((one for one in files if rule_set_option(one) == option), None)
                if file is None:
                    message = (
                        f"{option.capitalize()} cannot be checked: the rules lack {name}.json."
                    )
                    raise RulesError(message)
                self._sets[option] = file, Compiler(file, {})

    def plans(self, of_profile: BindingRules, losses: Sequence[Loss]) -> list[RuleSetPlan]:
        """Compiles the rule sets that run beside a profile, in the order in which they run."""
        plans = []
        for option, (file, compiler) in self._sets.items():
            demand = dict(of_profile)[option]
            binding = {rule["id"] for rule in file["rules"] if _is_binding(rule, option, demand)}
            runs_whole = self._options[option] or demand == "fail"
            rules = [
                rule
                for rule in file["rules"]
                if (runs_whole or rule["id"] in binding) and rule["id"] not in self._ignored
            ]
            if rules:
                plans.append(RuleSetPlan(rules, compiler, losses, binding))
        return plans


def _is_binding(rule: Json, option: str, demand: str | Sequence[str]) -> bool:
    """Tells whether a rule's warnings are failures. `demand` is "fail" or a list of rule ids."""
    if demand == "fail":
        return option != "coding" or rule["kind"] == "coding"
    return rule["id"] in demand
