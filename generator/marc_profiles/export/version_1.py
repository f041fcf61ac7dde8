"""Converts a profile from version 2 of the rule language to version 1, as far as possible.

A test that version 1 lacks has an unknown answer. A step then fires only where it would whatever
the answer, and asks for review where the answer decides.
"""

from collections.abc import Iterator, Mapping

from ..engine.messages import COMPARED
from ..engine.rules import Json, JsonTest
from ..engine.walk import LISTS, addresses, parts, sides

_NEW_TESTS = {"count", "compare", "check_digit"}
_USE_VERSION_2 = "Version 1 of the rules cannot test this; version 2 can."
_UNCHOSEN = {
    "code": "needs-version-2",
    "message": f"The profile or format of this record is in doubt. {_USE_VERSION_2}",
}
_UNCODED = {
    "code": "coding-not-checked",
    "when": True,
    "message": f"The profile also demands sound MARC 21 coding. {_USE_VERSION_2}",
}


class Version1:
    """Converts a profile from version 2 of the rule language to version 1."""

    def __init__(self, conditions: Mapping[str, Json]) -> None:
        self._conditions = conditions
        self._is_new: dict[str, bool] = {}

    def profile(self, profile: Json) -> Json:
        """Returns the profile in version 1, with the tests of version 2 removed or approximated."""
        auto = profile["auto"]
        choices = [*filter(None, [auto]), *profile["out_of_scope"], *profile["materials"]]
        doubts = [
            self._undecidable_when(part["when"])
            for part in choices
            if self._needs_version_2(part["when"])
        ]
        return {
            key: profile[key] for key in profile if key not in ("default", "coding", "practice")
        } | {
            "format_version": 1,
            "auto": auto and auto | {"when": self._approximate(auto["when"], True)},
            "out_of_scope": self._only_when_certain(profile["out_of_scope"])
            + [_UNCHOSEN | {"when": doubt} for doubt in doubts],
            "notices": self._only_when_certain(profile["notices"])
            + [_UNCODED] * ("coding" in profile),
            "materials": self._only_when_certain(profile["materials"]),
            "requirements": [*self._convert_requirements(profile["requirements"])],
            "conditions": {
                name: condition
                for name, condition in self._conditions.items()
                if not self._needs_version_2(condition["test"])
            },
        }

    def _only_when_certain(self, holders: list[Json]) -> list[Json]:
        """Rewrites each item's `when` so that it holds only where version 1 can be sure of it."""
        return [holder | {"when": self._approximate(holder["when"], False)} for holder in holders]

    def _convert_requirements(self, requirements: list[Json]) -> Iterator[Json]:
        """Yields each requirement with its provisions converted to version 1."""
        lessened = {
            r["id"]
            for r in requirements
            if any(map(self._provision_needs_version_2, r["provisions"]))
        }
        for requirement in requirements:
            provisions = [self._convert_provision(p, lessened) for p in requirement["provisions"]]
            yield requirement | {"provisions": provisions}

    def _provision_needs_version_2(self, provision: Json) -> bool:
        """Whether any test of the provision needs version 2."""
        return self._needs_version_2(provision["applies"]) or any(
            map(self._step_needs_version_2, provision["steps"])
        )

    def _convert_provision(self, provision: Json, lessened: set[str]) -> Json:
        """Converts a provision, and lowers its coverage if version 1 cannot check all of it."""
        steps = [
            s | {"message": s["message"].replace("{field}", "{tag}")} for s in provision["steps"]
        ]
        provision = provision | {"steps": steps}
        if provision["level"] == "forbidden":
            provision = provision | {"level": "instruction"}
        if (provision.get("online") or {}).get("level") == "forbidden":
            provision = provision | {"online": provision["online"] | {"level": "instruction"}}
        if provision.get("checked_by") in lessened and provision["coverage"] == "full":
            provision = provision | {"coverage": "partial"}
        if not self._provision_needs_version_2(provision):
            return provision
        steps = self._convert_steps(provision["steps"], provision["applies"])
        settles = any(step["status"] != "review" for step in steps)
        return provision | {
            "coverage": "partial" if settles else "none",
            "unchecked": f"{provision.get('unchecked', '')} {_USE_VERSION_2}".strip(),
            "applies": self._approximate(provision["applies"], True),
            "steps": steps,
        }

    def _convert_steps(self, written: list[Json], applies: JsonTest) -> list[Json]:
        """Converts steps to report only the faults that are sure, and leave the rest to review."""
        steps: list[Json] = []
        last: list[Json] = []
        gate = applies if self._needs_version_2(applies) else True
        for step in written:
            # A doubt about a failure may wait only for steps that would fail the record too.
            may_excuse = any(part["status"] != "fail" for part in [step, *step.get("causes", ())])
            if may_excuse:
                steps, last = steps + last, []
            if gate is True and not self._step_needs_version_2(step):
                steps.append(step)
                continue
            when, expect = {"all": [gate, step.get("when", True)]}, step.get("expect", False)
            fires = _joined("all", [when, {"not": expect}])
            causes = step.get("causes", [])
            plain = {key: step[key] for key in ("status", "message", "marc")}
            for cause in causes:
                steps.append(
                    cause | {"when": self._approximate({"all": [fires, cause["when"]]}, False)}
                )
            caused = _joined("any", [cause["when"] for cause in causes])
            if "find" in step:
                plain["find"] = step["find"]
            if not COMPARED.search(step["message"]) and not self._needs_version_2(
                plain.get("find", True)
            ):
                steps.append(
                    plain | {"when": self._approximate({"all": [fires, {"not": caused}]}, False)}
                )
            may_fire = {"all": [fires, {"any": [caused, step.get("find", True)]}]}
            review = {"status": "review", "message": _USE_VERSION_2, "marc": step["marc"]}
            (steps if may_excuse else last).append(
                review | {"when": self._approximate(may_fire, True)}
            )
        return [step for step in steps + last if step.get("when") is not False]

    def _step_needs_version_2(self, step: Json) -> bool:
        """Whether any test of the step or of its causes needs version 2."""
        tests = [step.get(key, True) for key in ("when", "expect", "find")]
        return any(
            map(self._needs_version_2, tests + [cause["when"] for cause in step.get("causes", ())])
        )

    def _needs_version_2(self, test: JsonTest) -> bool:
        """Whether the test, or a condition that it names, uses a test that version 1 lacks."""
        return any(
            part.keys() & _NEW_TESTS
            or ("is" in part and self._condition_needs_version_2(part["is"]))
            for part in parts(test)
        )

    def _condition_needs_version_2(self, name: str) -> bool:
        """Whether the named condition uses a test that version 1 lacks. The answer is cached."""
        if name not in self._is_new:
            self._is_new[name] = self._needs_version_2(self._conditions[name]["test"])
        return self._is_new[name]

    def _undecidable_when(self, test: JsonTest) -> JsonTest:
        """Returns a version 1 test that holds for the records on which it cannot decide `test`."""
        return _joined(
            "all", [self._approximate(test, True), _negated(self._approximate(test, False))]
        )

    def _approximate(self, test: JsonTest, assumed: bool) -> JsonTest:
        """Returns a version 1 test in which each unknown part favours the answer `assumed`."""
        if isinstance(test, bool):
            return test
        if "not" in test:
            return _negated(self._approximate(test["not"], not assumed))
        for key in test.keys() & LISTS:
            inner = [self._approximate(part, assumed) for part in test[key]]
            return test | {key: inner} if key == "of" else _joined(key, inner)
        if not self._needs_version_2(test):
            return test
        if "is" in test:
            return self._approximate(self._conditions[test["is"]]["test"], assumed)
        if "field" in test:
            return test | {"where": self._approximate(test["where"], assumed)}
        return _approximate_by_presence(test, assumed)


def _approximate_by_presence(test: Json, assumed: bool) -> JsonTest:
    """Approximates a version 2 test by whether the record has the data that it reads."""
    if any("part" in side for side in sides(test)):
        return assumed
    looked_at = test["compare"]["at"] if "compare" in test else addresses(test)
    present = _joined("any", [*map(_presence_test, looked_at)])
    holds_when_absent = "at" not in test and not test.get("at_least")
    if holds_when_absent == assumed:
        return assumed
    return present if assumed else _negated(present)


def _presence_test(address: str) -> JsonTest:
    """Returns a test that the address exists, even if it is empty or holds fill characters."""
    is_tag = not set(address) & set("$/")
    return {"field": [address], "where": True} if is_tag else {"at": [address], "matches": "^"}


def _negated(test: JsonTest) -> JsonTest:
    """Returns the opposite of the test."""
    return not test if isinstance(test, bool) else {"not": test}


def _joined(key: str, tests: list[JsonTest]) -> JsonTest:
    """Joins tests with `all` or `any`, simplifying away those that are constants."""
    neutral = key == "all"
    left = [test for test in tests if test is not neutral]
    if any(isinstance(test, bool) for test in left):
        return not neutral
    return {key: left} if len(left) > 1 else left[0] if left else neutral
