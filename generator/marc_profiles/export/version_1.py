"""Says in version 1 of the rule language all that it can of a profile in version 2.

A test that version 1 lacks has an unknown answer. A step then fires only where it would whatever
the answer, and asks for review where the answer decides.
"""

from collections.abc import Iterator, Mapping

from ..engine.messages import COMPARED
from ..engine.rules import Json, Test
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
    def __init__(self, conditions: Mapping[str, Json]) -> None:
        self._conditions = conditions
        self._is_new: dict[str, bool] = {}

    def profile(self, profile: Json) -> Json:
        auto = profile["auto"]
        choices = [*filter(None, [auto]), *profile["out_of_scope"], *profile["materials"]]
        doubts = [self._doubt(part["when"]) for part in choices if self._has_new(part["when"])]
        return {key: profile[key] for key in profile if key not in ("default", "coding")} | {
            "format_version": 1,
            "auto": auto and auto | {"when": self._bound(auto["when"], True)},
            "out_of_scope": self._certain(profile["out_of_scope"])
            + [_UNCHOSEN | {"when": doubt} for doubt in doubts],
            "notices": self._certain(profile["notices"]) + [_UNCODED] * ("coding" in profile),
            "materials": self._certain(profile["materials"]),
            "requirements": [*self._requirements(profile["requirements"])],
            "conditions": {
                name: condition
                for name, condition in self._conditions.items()
                if not self._has_new(condition["test"])
            },
        }

    def _certain(self, holders: list[Json]) -> list[Json]:
        return [holder | {"when": self._bound(holder["when"], False)} for holder in holders]

    def _requirements(self, requirements: list[Json]) -> Iterator[Json]:
        lessened = {r["id"] for r in requirements if any(map(self._is_lessened, r["provisions"]))}
        for requirement in requirements:
            provisions = [self._provision(p, lessened) for p in requirement["provisions"]]
            yield requirement | {"provisions": provisions}

    def _is_lessened(self, provision: Json) -> bool:
        return self._has_new(provision["applies"]) or any(map(self._needs_2, provision["steps"]))

    def _provision(self, provision: Json, lessened: set[str]) -> Json:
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
        if not self._is_lessened(provision):
            return provision
        steps = self._steps(provision["steps"], provision["applies"])
        settles = any(step["status"] != "review" for step in steps)
        return provision | {
            "coverage": "partial" if settles else "none",
            "unchecked": f"{provision.get('unchecked', '')} {_USE_VERSION_2}".strip(),
            "applies": self._bound(provision["applies"], True),
            "steps": steps,
        }

    def _steps(self, written: list[Json], applies: Test) -> list[Json]:
        steps: list[Json] = []
        last: list[Json] = []
        gate = applies if self._has_new(applies) else True
        for step in written:
            # A doubt about a failure may wait only for steps that would fail the record too.
            may_excuse = any(part["status"] != "fail" for part in [step, *step.get("causes", ())])
            if may_excuse:
                steps, last = steps + last, []
            if gate is True and not self._needs_2(step):
                steps.append(step)
                continue
            when, expect = {"all": [gate, step.get("when", True)]}, step.get("expect", False)
            fires = _joined("all", [when, {"not": expect}])
            causes = step.get("causes", [])
            plain = {key: step[key] for key in ("status", "message", "marc")}
            for cause in causes:
                steps.append(cause | {"when": self._bound({"all": [fires, cause["when"]]}, False)})
            caused = _joined("any", [cause["when"] for cause in causes])
            if "find" in step:
                plain["find"] = step["find"]
            if not COMPARED.search(step["message"]) and not self._has_new(plain.get("find", True)):
                steps.append(
                    plain | {"when": self._bound({"all": [fires, {"not": caused}]}, False)}
                )
            may_fire = {"all": [fires, {"any": [caused, step.get("find", True)]}]}
            review = {"status": "review", "message": _USE_VERSION_2, "marc": step["marc"]}
            (steps if may_excuse else last).append(review | {"when": self._bound(may_fire, True)})
        return [step for step in steps + last if step.get("when") is not False]

    def _needs_2(self, step: Json) -> bool:
        tests = [step.get(key, True) for key in ("when", "expect", "find")]
        return any(map(self._has_new, tests + [cause["when"] for cause in step.get("causes", ())]))

    def _has_new(self, test: Test) -> bool:
        return any(
            part.keys() & _NEW_TESTS or ("is" in part and self._condition_has_new(part["is"]))
            for part in parts(test)
        )

    def _condition_has_new(self, name: str) -> bool:
        if name not in self._is_new:
            self._is_new[name] = self._has_new(self._conditions[name]["test"])
        return self._is_new[name]

    def _doubt(self, test: Test) -> Test:
        return _joined("all", [self._bound(test, True), _negated(self._bound(test, False))])

    def _bound(self, test: Test, assumed: bool) -> Test:
        """The test, with whatever is unknown taken so as to favour the answer `assumed`."""
        if isinstance(test, bool):
            return test
        if "not" in test:
            return _negated(self._bound(test["not"], not assumed))
        for key in test.keys() & LISTS:
            inner = [self._bound(part, assumed) for part in test[key]]
            return test | {key: inner} if key == "of" else _joined(key, inner)
        if not self._has_new(test):
            return test
        if "is" in test:
            return self._bound(self._conditions[test["is"]]["test"], assumed)
        if "field" in test:
            return test | {"where": self._bound(test["where"], assumed)}
        return _known_when_absent(test, assumed)


def _known_when_absent(test: Json, assumed: bool) -> Test:
    """Version 1 can at least tell that the record has nothing for the test to look at."""
    if any("part" in side for side in sides(test)):
        return assumed
    looked_at = test["compare"]["at"] if "compare" in test else addresses(test)
    present = _joined("any", [*map(_present, looked_at)])
    holds_when_absent = "at" not in test and not test.get("at_least")
    if holds_when_absent == assumed:
        return assumed
    return present if assumed else _negated(present)


def _present(address: str) -> Test:
    """An empty field is counted too, and fill characters are compared."""
    is_tag = not set(address) & set("$/")
    return {"field": [address], "where": True} if is_tag else {"at": [address], "matches": "^"}


def _negated(test: Test) -> Test:
    return not test if isinstance(test, bool) else {"not": test}


def _joined(key: str, tests: list[Test]) -> Test:
    neutral = key == "all"
    left = [test for test in tests if test is not neutral]
    if any(isinstance(test, bool) for test in left):
        return not neutral
    return {key: left} if len(left) > 1 else left[0] if left else neutral
