"""Where a format page lists each element, and which field of a record holds it."""

import re
from functools import cached_property

from ..marc.address import parse_address
from ..model.columns import AppliedRequirement
from ..model.marc21 import Marc21
from ..schema.scalars import Listed, Text
from ..schema.yaml_file import Closed
from ..starters.lines import Line
from ..starters.site_files import ElementId


class _Placement(Closed):
    at: Listed[str]
    elements: Listed[ElementId]


class PageLayout(Closed):
    """The content of profiles/site/page-layout.yaml, whose comments explain each key."""

    occasional: list[ElementId]
    entries: list[_Placement]
    names: dict[str, Text]
    leading: list[ElementId]
    mixed: list[str]
    general_notes: list[str]
    told_by: dict[str, Listed[ElementId]]
    examples: dict[ElementId, str]
    grids: dict[str, list[str]]

    @cached_property
    def placements(self) -> dict[str, list[str]]:
        """The addresses under which each element may be listed."""
        return {element: entry.at for entry in self.entries for element in entry.elements}

    @cached_property
    def patterns(self) -> dict[str, str]:
        """The pattern that recognizes an element's field, for each element that has one."""
        return {element: pattern for pattern, own in self.told_by.items() for element in own}

    def entry(self, asked: AppliedRequirement) -> tuple[str, ...]:
        """Returns the tags, or the one position, under which a requirement is listed."""
        marc = asked[1].marc
        found = [
            at
            for at in self.placements.get(asked[0].element, ())
            if not marc or any(parse_address(at).overlaps(parse_address(text)) for text in marc)
        ]
        return tuple(found or (text.partition("$")[0] for text in marc[:1]))

    def name(self, marc21: Marc21, tag: str) -> str:
        """Returns the heading of the entry for a tag or a range of tags."""
        field = marc21.fields.get(tag)
        return self.names.get(tag) or (field.name if field else marc21.ranges.get(tag, ""))

    def is_listed_under(self, line: Line, asked: AppliedRequirement) -> bool:
        """Tells whether a requirement is listed under this field's tag."""
        return any(line.tag in parse_address(each).tags for each in self.entry(asked))

    def is_occasional(self, asked: AppliedRequirement) -> bool:
        """Tells whether the page folds a requirement away: one listed as rare, unless it binds."""
        is_binding = asked[1].level in ("required", "forbidden")
        return asked[0].element in self.occasional and not is_binding

    def may_hold(self, line: Line, asked: AppliedRequirement) -> bool:
        """Tells whether a field may be where a record gives a requirement's element."""
        requirement, provision = asked
        for text in provision.marc:
            address = parse_address(text)
            prefixes = tuple(each.lower() for each in provision.content.prefixes)
            value = line.text(address.code).lower() if address.code else ""
            if not line.has(address) or (value and prefixes and not value.startswith(prefixes)):
                continue
            if pattern := self.patterns.get(requirement.element):
                return bool(re.search(pattern, line.mrk))
            if address.end:
                categories = provision.content.categories
                return text in self.entry(asked) and (not categories or line.head[0] in categories)
            if self.is_listed_under(line, asked):
                return provision.level == "required" or line.tag not in self.general_notes
            # What is required in one field is not required in the fields that accompany it.
            is_bound = provision.level == "required" or provision.check.checked_by
            if provision.content.alternatives or not (is_bound or address.field in self.mixed):
                return True
        return False

    def probably_holds(self, line: Line, asked: AppliedRequirement) -> bool:
        """Tells whether a field that `may_hold` an element is likely to hold it."""
        is_usual = self.is_listed_under(line, asked) and not self.is_occasional(asked)
        return is_usual or asked[0].element in self.patterns
