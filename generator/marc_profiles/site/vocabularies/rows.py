"""Turns the lists that the checker uses into the rows of the vocabulary pages."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...marc.facts import RDA_TYPE_FIELDS, media_of_carrier
from ...model.marc21 import Marc21
from ...model.vocabularies import Vocabularies
from ...starters.lines import Line
from ...starters.rda_types import rda_type_field


class TermRow(NamedTuple):
    """One term or code, with what can be copied for it."""

    term: str
    code: str = ""
    notes: tuple[str, ...] = ()
    lines: tuple[Line, ...] = ()
    """Finished fields, or subfields alone."""
    in_008: str = ""
    """The code as a fixed field holds it."""
    group: str = ""
    """The heading that the row stands under."""
    source: str = ""
    """The code for $2."""

    @property
    def anchor(self) -> str:
        """The row's id on its page."""
        words = f"{self.source} {self.term} {self.code}"
        return re.sub(r"[^a-z0-9]+", "-", words.lower()).strip("-")


def rows_by_page(marc21: Marc21) -> dict[str, list[TermRow]]:
    """Returns the rows of each vocabulary page, by the page's id."""
    lists = marc21.vocabularies
    languages, countries, areas = (
        sorted(lists.names[name].items(), key=lambda item: item[1].lower())
        for name in ("languages", "countries", "geographic-areas")
    )
    return {
        "designators": [*_designators(lists), *_other_designators(lists)],
        "related-resources": list(_related_resources(lists)),
        **{f"{kind}-types": list(_types(lists, tag)) for tag, kind in RDA_TYPE_FIELDS.items()},
        "characteristics": list(_characteristics(marc21)),
        "languages": [TermRow(name, c, (), _subfield("a", c), in_008=c) for c, name in languages],
        "countries": [TermRow(name, code, in_008=code.ljust(3)) for code, name in countries],
        "geographic-areas": [
            TermRow(name, code, lines=(Line("043", "  ", (f"a{code}",)),)) for code, name in areas
        ],
    }


def _subfield(code: str, text: str) -> tuple[Line]:
    """Returns a row's one line, which is a subfield alone."""
    return (Line("", "", (code + text,)),)


def _spelling(lists: Vocabularies, term: str) -> list[str]:
    """Returns a note with the term's American spelling, if it has one."""
    return [f"Also spelled {other}" for other in lists.spelled([term])[1:]]


def _designators(lists: Vocabularies) -> Iterator[TermRow]:
    """Yields RDA's designators for agents."""
    for term, each in lists.designators.items():
        notes = [
            "Creator" if each.creator else "Not a creator",
            each.broader and f"Narrower than {each.broader}",
            each.only and f"Only for a {each.only}",
            "For when no other term fits" if each.element else "",
            *_spelling(lists, term),
        ]
        line = _subfield("e", f"{term}.")
        yield TermRow(term, each.code, tuple(filter(None, notes)), line, group=each.kind)


def _other_designators(lists: Vocabularies) -> Iterator[TermRow]:
    """Yields the accepted terms that are not RDA's designators."""
    codes = {term: code for code, term in lists.relators.items()}
    known = lists.spelled(lists.designators)
    for name, terms in ({"MARC relator term": sorted(codes)} | lists.other_designators).items():
        for term in (each for each in terms if each not in known):
            line = _subfield("e", f"{term.rstrip('.')}.")
            yield TermRow(term, codes.get(term, ""), (name,), line, group=f"Other {name}s")


def _related_resources(lists: Vocabularies) -> Iterator[TermRow]:
    """Yields the usual wordings of 776 $i, then RDA's designators for $i."""
    terms = [(term, "Other format, in 776", ["Not an RDA term"]) for term in lists.other_formats]
    for kind in dict.fromkeys(each.kind for each in lists.related_resources):
        for each in sorted(lists.related_resources, key=lambda one: one.term):
            if each.kind == kind:
                terms.append((each.term, kind, [f"{kind} {each.level}"]))
    for term, group, notes in terms:
        line = _subfield("i", f"{term.capitalize()}:")
        yield TermRow(term, "", (*notes, *_spelling(lists, term)), line, group=group)


def _types(lists: Vocabularies, tag: str) -> Iterator[TermRow]:
    """Yields the content, media or carrier types that the field with this tag holds."""
    kind = RDA_TYPE_FIELDS[tag]
    uncoded = [("", term) for term in lists.uncoded_content if kind == "content"]
    for code, term in [*lists.rda_types[kind].items(), *uncoded]:
        media = lists.rda_types["media"].get(media_of_carrier(code)) if kind == "carrier" else ""
        notes = (f"Media type: {media}",) if media else ()
        yield TermRow(term, code, notes, (rda_type_field(tag, term, code),))


def _characteristics(marc21: Marc21) -> Iterator[TermRow]:
    """Yields the terms for 340 to 348, with a field for each subfield that can hold them."""
    for source, vocabulary in marc21.vocabularies.characteristics.items():
        places = [tuple(address.split("$")) for address in vocabulary.marc]
        named = (f"{tag} ${code} {marc21.fields[tag].subfields[code]}" for tag, code in places)
        group = f"{', '.join(named)}: $2 {source}"
        notes = [vocabulary.name, *(["Subfield unconfirmed"] if vocabulary.unconfirmed else [])]
        for term in vocabulary.terms:
            lines = tuple(Line(tag, "  ", (code + term, f"2{source}")) for tag, code in places)
            spelling = _spelling(marc21.vocabularies, term)
            yield TermRow(term, "", (*notes, *spelling), lines, group=group, source=source)
