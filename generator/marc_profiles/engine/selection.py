"""Chooses the profile and the materials for a record."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from ..marc.record import Notice
from .batch_predicates import BatchPredicate
from .columns import ColumnBatch, RecordMask
from .messages import fill_message
from .predicates import Compiler
from .rule_sets import binding_rules
from .rules import RULE_SETS, Json, RulesError
from .steps import StepCache

FOR_OLDER_ENGINES = "practice-needs-version-3"
"""The code of a notice that tells users of an older engine that binding rules were not run."""


class CandidateProfile:
    """A profile that may be chosen for a record, with its compiled tests for choosing materials."""

    def __init__(
        self, rules: Json, named: Sequence[str], fixed_answers: Mapping[str, bool]
    ) -> None:
        self.rules = rules
        self.id: str = rules["id"]
        self.is_default = bool(rules.get("default"))
        self.binding_rules = binding_rules(rules)
        self.steps = StepCache(Compiler(rules, fixed_answers))
        test = self.steps.compiler.predicate
        self.fits = test(rules["auto"]["when"] if rules["auto"] else False)
        self._out_of_scope = [(test(r["when"]), r) for r in rules["out_of_scope"]]
        self._notices = [
            (test(r["when"]), r)
            for r in rules["notices"]
            if r["code"] != FOR_OLDER_ENGINES or "practice" not in rules
        ]
        bases = [material for material in rules["materials"] if not material["supplement"]]
        chosen = [material["id"] for material in bases if material["id"] in named]
        if len(chosen) > 1:
            raise RulesError(f"Choose one of {' and '.join(chosen)}: a record has one format.")
        self.is_material_named = bool(chosen)
        self._bases = [(name, test(True)) for name in chosen] or [
            (material["id"], test(material["when"])) for material in bases
        ]
        self._supplements = [
            (m["id"], m["supplements"], test(True if m["id"] in named else m["when"]))
            for m in rules["materials"]
            if m["supplement"]
        ]

    def materials(self, batch: ColumnBatch, among: RecordMask) -> dict[tuple[str, ...], RecordMask]:
        """Groups the records by base material and supplements, omitting those with no base."""
        found: dict[tuple[str, ...], RecordMask] = {}
        for base, when in self._bases:
            if taken := among and when(batch, among):
                among ^= taken
                found[base,] = taken
        for name, bases, fits in self._supplements:
            for materials, mask in [*found.items()]:
                if materials[0] in bases and (added := mask and fits(batch, mask)):
                    found[materials], found[*materials, name] = mask ^ added, added
        return {materials: mask for materials, mask in found.items() if mask}

    def out_of_scope(self, batch: ColumnBatch, among: RecordMask) -> dict[int, Notice]:
        """Returns, by record index, the first reason why the profile does not cover a record."""
        reasons = (
            []
            if self.is_material_named
            else [*_notices_that_apply(self._out_of_scope, batch, among)]
        )
        return dict(reversed(reasons))

    def notices(self, batch: ColumnBatch, among: RecordMask) -> Iterator[tuple[int, Notice]]:
        """Yields a record's index and a notice, for each of the profile's notices that applies."""
        return _notices_that_apply(self._notices, batch, among)


def candidates(rules: Sequence[Json], profile: str, materials: Sequence[str]) -> list[Json]:
    """Returns the profiles to try, in order. Raises RulesError for an unknown choice."""
    checkable = [known for known in rules if known["checkable"]]
    if profile == "auto":
        offered = checkable
    else:
        offered = [known for known in checkable if known["id"] == profile]
        if not offered:
            is_excerpt = any(known["id"] == profile for known in rules)
            raise RulesError(
                (
                    f"{profile} is for comparison only, and checks no records."
                    if is_excerpt
                    else f'There is no profile "{profile}".'
                )
                + f" Choose from auto, {', '.join(known['id'] for known in checkable)}."
            )
    having = [known for known in offered if set(materials) <= set(_material_ids(known))]
    if not having:
        known_ids = dict.fromkeys(name for known in offered for name in _material_ids(known))
        raise RulesError(
            f"{'No profile has the' if profile == 'auto' else profile + ' has no'} material"
            f' "{" with ".join(materials)}". Choose from {", ".join(known_ids)}.'
        )
    if defaults := [known for known in having if known.get("default")]:
        return defaults[:1]
    automatic = sorted(
        (known for known in having if known["auto"]), key=lambda p: p["auto"]["rank"]
    )
    return automatic or having[:1]


def ignored_rules(rules: Sequence[Json], names: Collection[str]) -> frozenset[str]:
    """Returns the full ids of the rules to ignore. Raises RulesError for an unknown name.

    A name is a rule's id, or the part after the slash, which stands for that rule in every file.
    """
    known = [
        rule["id"] for one in rules for rule in one.get("rules") or one.get("requirements", ())
    ]
    absent_sets = RULE_SETS.keys() - {one["id"] for one in rules if "rules" in one}
    ignored: set[str] = set()
    for name in names:
        meant = [rule for rule in known if name in (rule, rule.partition("/")[2])]
        if not meant and not name.startswith(tuple(f"{one}/" for one in absent_sets)):
            from difflib import get_close_matches

            spellings = known if "/" in name else [rule.partition("/")[2] for rule in known]
            hint = "".join(f' Did you mean "{n}"?' for n in get_close_matches(name, spellings, 1))
            raise RulesError(f'There is no rule "{name}" to ignore.{hint}')
        ignored.update(meant)
    return frozenset(ignored)


def _material_ids(rules: Json) -> list[str]:
    return [material["id"] for material in rules["materials"]]


def _notices_that_apply(
    remarks: list[tuple[BatchPredicate, Json]], batch: ColumnBatch, among: RecordMask
) -> Iterator[tuple[int, Notice]]:
    """Yields a record's index and the filled-in notice, wherever the notice's test holds."""
    for when, remark in remarks if among else ():
        for _, index, fields in batch.members(when(batch, among)):
            yield index, Notice(remark["code"], fill_message(remark["message"], fields))
