"""The shapes of the small files in profiles/site/. Each file's comments explain its keys."""

from typing import Annotated, Literal

from ..schema.scalars import Id, Listed, Text
from ..schema.yaml_file import Closed
from ..starters.site_files import ElementId, MarcTag, load_site_file, named


class Term(Closed):
    """One entry of the glossary."""

    id: Id
    term: Text
    meaning: Text


class OtherNames(Closed):
    """Catalogers' other names for elements and tags, under which the search finds their pages."""

    elements: dict[ElementId, list[str]]
    tags: dict[MarcTag, list[str]]


class TagData(Closed):
    """What the site needs to know about particular tags."""

    blocks: dict[str, str]
    oclc_pages: dict[str, str]
    not_in_oclc: list[str]
    layout_chosen_by: dict[str, Literal["categories", "layout"]]
    layouts_by_element: dict[str, dict[str, list[str]]]


class CitedDocument(Closed):
    """A document that guidance names, and to which pages link those names."""

    url: Text
    names: Listed[Text]


class PracticeSource(Closed):
    """Where a statement of usual practice comes from."""

    name: Text
    topic: str = ""
    url: str = ""


NamedSource = Annotated[PracticeSource, named("source")]

TAG_DATA = load_site_file("tag-pages.yaml", TagData)
DOCUMENTS = load_site_file("documents.yaml", list[CitedDocument])
PRACTICE_SOURCES = load_site_file("practice-sources.yaml", dict[str, PracticeSource])
