"""The "How to record it" sections of tag pages, from profiles/site/how-to-record/.

The folder's first file explains the keys.
"""

from pydantic import Field

from ...errors import mistake
from ...resources import SITE_DATA, yaml_files
from ...schema.scalars import Listed, Text
from ...schema.yaml_file import Closed
from ...starters.lines import Line, parse_line
from ...starters.site_files import (
    ElementId,
    MarcAddress,
    MarcEditField,
    MarcTag,
    NamedSample,
    load_site_file,
)
from ..catalog import Catalog
from ..site_data import NamedSource

FOLDER = SITE_DATA / "how-to-record"


class Example(Closed):
    """An example's fields, and the sample record that they fit into."""

    caption: Text
    fields: Listed[MarcEditField]
    codes: dict[MarcAddress, str] = Field(default_factory=dict)
    sample: NamedSample
    beside: Listed[MarcEditField] = Field(default_factory=list)
    without: Listed[str] = Field(default_factory=list)

    @property
    def is_quoted(self) -> bool:
        """Whether the sample has these very fields, so that a page can link to it."""
        # An example's leader leaves the record's length open.
        return all(line in self.sample.lines for line in self.fields if line.tag != "LDR")


class Guide(Closed):
    """How catalogers usually record one field."""

    tag: MarcTag
    sources: list[NamedSource]
    elements: list[ElementId] = Field(default_factory=list)
    advice: list[Text]
    patterns: list[str] = Field(default_factory=list)
    punctuation: str = ""
    first: dict[str, Text] = Field(default_factory=dict)
    second: dict[str, Text] = Field(default_factory=dict)
    examples: list[Example]

    @property
    def pattern_lines(self) -> list[Line]:
        """The patterns, as subfields without a tag."""
        return [Line("", "", parse_line(f"={self.tag}  00{t}").subfields) for t in self.patterns]


def load_guides(catalog: Catalog) -> dict[str, Guide]:
    """Reads the guides, by tag. Raises ProfileError for an unknown name or a malformed field."""
    names = catalog.names | {"tag": {tag: tag for tag in catalog.standards.marc21.fields}}
    guides: dict[str, Guide] = {}
    for file in yaml_files(FOLDER):
        for guide in load_site_file(file, list[Guide], names):
            if guides.setdefault(guide.tag, guide) is not guide:
                raise mistake(guide.place("tag"), f"{guide.tag} has a guide already.")
    return guides
