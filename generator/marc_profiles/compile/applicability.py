"""When a requirement applies: the test that the engines run, and the words that pages show."""

from collections.abc import Mapping

from ..errors import mistake
from ..inherit.resolved import ResolvedProvision
from ..marc.address import display
from ..model.provision import Json
from ..schema import authoring
from ..schema.addresses import checked_address, code
from ..schema.authoring_tests import Test
from ..schema.hints import closest
from .builders import all_of
from .checks import CheckResolver
from .constraints import VERBS
from .namespace import Namespace
from .wording import INDICATORS, alternatives, either, with_indicators

_USUAL_CONDITIONS = (
    "Write a tag, a test, or a condition such as online, electronic or microform."
    " A format goes in `for`."
)
_COMPARISONS = {"in_": "values"} | {key: key for key in ("starts_with", "ends_with", "contains")}


def applies_test(written: ResolvedProvision, checks: CheckResolver) -> Json | bool:
    """Returns the test that `applies` and `unless` make together, or True if there is none."""
    tests = checks.tests
    applies, unless = written.keys.applies, written.keys.unless
    for test in filter(None, (applies, unless)):
        if test.is_ and test.is_ not in checks.names.conditions:
            close = closest(test.is_, list(checks.names.conditions))
            remedy = f'Did you mean "{close}"?' if close else _USUAL_CONDITIONS
            raise mistake(test.place(), f'unknown condition "{test.is_}". {remedy}')
    both = [tests.resolve(applies)] if applies else []
    both += [{"not": tests.resolve(unless)}] if unless else []
    return all_of(both) if both else True


def condition_words(written: ResolvedProvision, names: Namespace) -> str:
    """Returns the words that say when the provision applies, as written or made from its tests."""
    keys, options = written.keys, written.condition_options
    words = "" if options.hidden and not keys.applies else "".join(names.worded([keys.condition]))
    if keys.applies and options.from_applies:
        opening, test = ("Unless", keys.applies.not_) if keys.applies.not_ else ("If", keys.applies)
        said = in_words(test, names.conditions)
        words = said and f"{opening} {said}"
    if keys.unless and options.adds_unless and (said := in_words(keys.unless, names.conditions)):
        words = f"{words.rstrip('.')}, unless {said}" if words else f"Unless {said}"
    return words


def in_words(test: Test, conditions: Mapping[str, authoring.WrittenCondition]) -> str:
    """Words a test, as in "the record has 540". Returns "" for one that is too involved."""
    if test.is_:
        return conditions[test.is_].description.rstrip(".") if test.is_ in conditions else ""
    if parts := test.all or test.any:
        said = ["" if part.all or part.any else in_words(part, conditions) for part in parts]
        return (" and " if test.all else " or ").join(said) if all(said) else ""
    verb = "has"
    if test.not_ and test.not_.has:
        test, verb = test.not_, "has no"
    if not (test.has or test.at):
        return ""
    where = alternatives([display(checked_address(a, test.place())) for a in test.has or test.at])
    if indicators := {key: [*map(code, v)] for key in INDICATORS if (v := getattr(test, key))}:
        where += f" ({with_indicators(indicators)})"
    for key, plain_key in _COMPARISONS.items():
        if texts := getattr(test, key):
            return f"{where} {VERBS[plain_key][1]} {either([*map(code, texts)])}"
    return f"the record {verb} {where}" if test.has else ""
