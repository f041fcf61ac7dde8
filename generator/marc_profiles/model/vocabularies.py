"""The lists of terms and codes that fields are filled from. Rules and pages use the same lists."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

AREA_CODE_LENGTH = 7


@dataclass(frozen=True)
class Designator:
    """One of RDA's relationship designators for an agent."""

    term: str
    kind: str
    """The kind of agent, such as "Contributor to the expression"."""
    creator: bool
    code: str
    """The MARC relator code, if the term has one of its own."""
    broader: str
    only: str
    """Who can have the role, such as "person". Empty if any agent can."""
    element: bool
    """The term is the name of an RDA element, for use when no designator fits."""


@dataclass(frozen=True)
class RelatedResource:
    """A relationship designator for $i, in lower case and with its qualifier."""

    term: str
    kind: str
    level: str
    """Work, expression, manifestation or item."""


@dataclass(frozen=True)
class Characteristic:
    """One of RDA's vocabularies for the fields 340 to 348."""

    name: str
    marc: list[str]
    """The subfields that hold its terms, such as 344$a."""
    terms: list[str]
    unconfirmed: bool = False
    """No source that we saw pairs the vocabulary with these subfields."""


@dataclass(frozen=True)
class Vocabularies:
    """All the lists in profiles/marc21/vocabularies."""

    designators: dict[str, Designator]
    relators: dict[str, str]
    """The term of each MARC relator code."""
    other_designators: dict[str, list[str]]
    """The other terms that $e may have, by the name of their list."""
    related_resources: list[RelatedResource]
    other_formats: list[str]
    """The usual wordings of 776 $i, which are not RDA's."""
    characteristics: dict[str, Characteristic]
    """By the code in $2."""
    rda_types: dict[str, dict[str, str]]
    """For `content`, `media` and `carrier`: each code with its term."""
    uncoded_content: list[str]
    names: dict[str, dict[str, str]]
    """For `languages`, `countries` and `geographic-areas`: each current code with its name."""
    obsolete: dict[str, list[str]]
    """The obsolete codes of the same three lists."""
    spellings: dict[str, str]
    """The American spelling of each British word in RDA's terms."""

    def spelled(self, terms: Iterable[str]) -> list[str]:
        """Returns the terms in lower case, each followed by its American spelling if it has one."""
        forms = []
        for term in map(str.lower, terms):
            forms += [term, re.sub("[a-z]+", lambda w: self.spellings.get(w[0], w[0]), term)]
        return list(dict.fromkeys(forms))

    def code_lists(self) -> dict[str, list[str]]:
        """Returns the lists that a rule can name with `list`."""
        lists = {name: list(codes) for name, codes in self.names.items()}
        lists |= {f"obsolete-{name}": codes for name, codes in self.obsolete.items()}
        for kind, terms in self.rda_types.items():
            # Several carrier codes share the term "other".
            lists[f"{kind}-terms"] = list(dict.fromkeys(terms.values()))
            lists[f"{kind}-codes"] = list(terms)
        lists["content-terms"] += self.uncoded_content
        others = [term for terms in self.other_designators.values() for term in terms]
        relators = [term.rstrip(".") for term in self.relators.values()]
        accepted = [*self.forms(self.designators), *relators, *others]
        creators = self.forms(term for term, each in self.designators.items() if each.creator)
        not_creators = [term for term in self.forms(self.designators) if term not in creators]
        related = [each.term for each in self.related_resources]
        return lists | {
            "designators": self.spelled(accepted),
            "creator-designators": creators,
            "non-creator-designators": not_creators,
            "relator-codes": list(self.relators),
            "related-resource-designators": self.spelled([*related, *self.other_formats]),
            "characteristic-sources": list(self.characteristics),
            **{f"{code}-terms": self.spelled(v.terms) for code, v in self.characteristics.items()},
        }

    def forms(self, designators: Iterable[str]) -> list[str]:
        """Returns the designators in both spellings, with and without their qualifiers."""
        return self.spelled(form for term in designators for form in (term, term.split(" (")[0]))
