"""The steps about data fields that a rule can ask for with `generate` or `defined_in`."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import deepcopy
from functools import partial
from itertools import groupby

from ...engine import walk
from ...engine.compare import LookupTable
from ...marc.address import is_local
from ...marc.facts import RDA_TYPE_FIELDS
from ...model.marc21 import Marc21
from ...model.provision import Json
from ..builders import find_step, is_empty
from ..wording import INDICATORS
from .tables import checked_fields

Generator = Callable[[], Iterable[Json]]
Tables = Mapping[str, LookupTable]


def field_generators(marc21: Marc21, tables: Tables) -> dict[str, Generator]:
    """Returns the functions that make the steps, by the name that `generate` gives."""
    return {
        "undefined-tags": partial(_undefined_tags, marc21),
        "obsolete-tags": partial(_obsolete_tags, marc21),
        "repeated-fields": partial(_repeated_fields, marc21),
        "missing-sources": partial(_missing_sources, marc21),
        "empty-subfields": _empty_subfields,
        "nonfiling-counts": partial(_nonfiling_counts, marc21, tables),
        "type-codes": _mismatched_type_codes,
    }


def for_defined_fields(step: Json, name: str, table: LookupTable) -> list[Json]:
    """Limits a `find` step to the tags in the named table, and adds the same step for an 880.

    An 880 is held to the definition of the tag that its $6 names.
    """
    tags = [tag for tag in walk.tags_at(step["find"]["field"]) if tag in table]
    linked = deepcopy(step["find"]["where"])
    for side in walk.parts(linked):
        if side.get("part") == "tag":
            side["part"] = "linked_tag"
    is_defined = {"not": is_empty({"part": "linked_tag", "table": name})}
    for_880 = {
        "find": step["find"] | {"field": ["880"], "where": {"all": [linked, is_defined]}},
        "message": step["message"].replace("{tag}", "The 880 with $6 {$6}"),
    }
    return [step | {"find": step["find"] | {"field": _tag_ranges(tags)}}, step | for_880]


def _undefined_tags(marc21: Marc21) -> Iterator[Json]:
    """Yields the step that finds a tag which neither MARC 21 nor OCLC defines."""
    known = {*marc21.fields, *marc21.obsolete_fields, *marc21.oclc_fields}
    tags = [f"{number:03}" for number in range(1, 900)]
    undefined = [tag for tag in tags if tag not in known and not is_local(tag)]
    message = "MARC 21 has no field {tag}. Correct the tag, or use a local one (9XX)."
    yield find_step(_tag_ranges(undefined), True, message)


def _obsolete_tags(marc21: Marc21) -> Iterator[Json]:
    """Yields a step for each obsolete tag, which names the tag to use instead."""
    for tag, field in marc21.obsolete_fields.items():
        advice = f" Use {field.use}." if field.use else ""
        yield find_step([tag], True, f"{{tag}} is obsolete.{advice}")


def _repeated_fields(marc21: Marc21) -> Iterator[Json]:
    """Yields a step for each field that may occur only once. A second 1XX has a rule of its own."""
    for tag, field in marc21.fields.items():
        if not field.repeatable and tag != "LDR" and not tag.startswith("1"):
            message = f"There is more than one {tag}, which may not repeat. Keep one."
            yield {"expect": {"count": [tag], "at_most": 1}, "message": message, "marc": [tag]}


def _missing_sources(marc21: Marc21) -> Iterator[Json]:
    """Yields steps that find an indicator 7 (source in $2) in a field without $2."""
    fields = checked_fields(marc21).items()
    for index, (key, label) in enumerate(INDICATORS.items()):
        tags = [tag for tag, field in fields if "$2" in field.indicators[index].codes.get("7", "")]
        message = f"{{tag}} has the {label} indicator 7, but no $2. Name the source in $2."
        # This reads only the subfield codes, which an engine can do quickly.
        yield find_step(tags, _lacks_code("2"), message, **{key: ["7"]})


def _empty_subfields() -> Iterator[Json]:
    """Yields the step that finds a subfield code with no text after it."""
    # Only `codes` and `repeated_codes` show an empty subfield, so each code is asked for.
    # Asking for a group of codes first spares most of those questions.
    unfilled, filled_once = [], []
    for group in ("abc", "def", "ghijklm", "nopqrs", "tuvwxyz", "012", "345678"):
        each = [{"all": [{"not": {"has": [f"${c}"]}}, {"not": _lacks_code(c)}]} for c in group]
        unfilled.append({"all": [{"not": _lacks_code(f"[{group}]")}, {"any": each}]})
        for c in group:
            once = {"count": [f"${c}"], "at_most": 1}
            filled_once.append({"all": [{"not": _lacks_code(c, "repeated_codes")}, once]})
    repeats = {"not": _lacks_code(".", "repeated_codes")}
    where = {"any": [*unfilled, {"all": [repeats, {"any": filled_once}]}]}
    message = "{field} has an empty subfield. Fill it in, or remove it."
    yield find_step(["010-840", "856-857", "880-899"], where, message)


def _nonfiling_counts(marc21: Marc21, tables: Tables) -> Iterator[Json]:
    """Yields steps that find a count of nonfiling characters that does not fit the title."""
    rows = [*tables["sure-articles"].values(), *tables["articles"].values()]
    articles = "|".join(sorted({word for row in rows for word in row}))
    for index, (key, label) in enumerate(INDICATORS.items()):
        tags = [tag for tag, f in checked_fields(marc21).items() if f.indicators[index].nonfiling]
        for count in range(1, 10):
            # The count ends within a word, or before a space, or after a word that files.
            wrong = f'^[ -~]{{{count - 1}}}(?:[a-z0-9]|[ -~][ "\\[])'
            wrong += f"|^(?!(?:{articles}) )[a-z]{{{count - 1}}} "
            # Or it leaves nothing. A letter with a diacritic may have been counted as two.
            wrong += f"|^[^À-ɏḀ-ῼ]{{1,{count}}}$"
            message = (
                f"{{tag}} has the {label} indicator {count}, which does not suit {{found}}."
                " Count only an initial article and what follows it before the next word."
            )
            # The count is for the first $a alone.
            first = {"at": ["$a"], "first": True, "loose": True}
            suits = {"compare": first, "apart_from": first | {"take": f"(?={wrong}).+"}}
            where = {"all": [{"at": ["$a"], "mentions": wrong}, {"not": suits}]}
            yield find_step(tags, where, message, **{key: [str(count)]})


def _mismatched_type_codes() -> Iterator[Json]:
    """Yields steps that find an RDA type code in $b that does not match the term in $a."""
    for tag, kind in RDA_TYPE_FIELDS.items():
        terms = {"at": ["$a"], "loose": True, "table": f"{kind}-types"}
        where = [
            {"not": {"compare": {"at": ["$b"], "loose": True}, "within": terms}},
            {"has": ["$a"]},
            {"every": ["$a"], "list": f"{kind}-terms", "loose": True},
            {"every": ["$2"], "mentions": "^rda"},
        ]
        message = "{tag} $b is {found}, but the code of {against} is {expected}."
        yield find_step([tag], {"all": where}, message) | {"marc": ["{tag}", "{tag}$b"]}


def _lacks_code(code: str, part: str = "codes") -> Json:
    """Returns the test that a field has no subfield with this code, not even an empty one."""
    return {"compare": {"part": part, "take": f"^[$]{code}$"}, "apart_from": {"part": part}}


def runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """Returns the first and last number of each run of consecutive numbers."""
    groups = groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
    return [(run[0][1], run[-1][1]) for run in ([*group] for _, group in groups)]


def _tag_ranges(tags: Iterable[str]) -> list[str]:
    """Shortens tags to ranges, such as 002, 004, 103-108. Control fields stay single."""
    data = runs(int(tag) for tag in tags if tag >= "010")
    spans = ["-".join(f"{end:03}" for end in dict.fromkeys(run)) for run in data]
    return [tag for tag in tags if tag < "010"] + spans
