"""A page for each vocabulary, their index, and the same lists as one JSON file."""

from collections.abc import Iterator

from ...marc.address import parse_address
from ...marc.facts import RDA_TYPE_FIELDS
from ...model.provision import Json
from .. import urls
from ..catalog import Catalog
from ..markup import json_file, page
from ..vocabularies.links import VOCABULARIES


def vocabulary_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes the page of each vocabulary, their index, and terms.json."""
    rows = catalog.vocabulary_rows
    files = page("vocabulary-index", "vocabularies/", "Vocabularies", rows=rows)
    for name, about in VOCABULARIES.pages.items():
        url = urls.vocabulary(name)
        files |= page(
            "vocabulary", url, about.name, words=about.words, about=about, rows=rows[name]
        )
    return files | {"vocabularies/terms.json": json_file({"lists": list(_lists(catalog))})}


def _lists(catalog: Catalog) -> Iterator[Json]:
    """Yields each list for terms.json: where it is used, and each value with a label."""
    lists, rows = catalog.standards.marc21.vocabularies, catalog.vocabulary_rows

    def entry(page_id: str, terms: list[tuple[str, str]], **own: object) -> Json:
        """Describes one list. `own` has what differs from the page that shows it."""
        about = VOCABULARIES.pages[page_id]
        marc = [own for text in about.marc for own in _for_each_tag(text)]
        shared = {"id": page_id, "name": about.name, "url": urls.vocabulary(page_id), "marc": marc}
        return shared | {"source": "", "terms": terms} | own

    yield entry("designators", [(term, each.kind) for term, each in lists.designators.items()])
    related = [(row.lines[0].text("i"), row.group) for row in rows["related-resources"]]
    yield entry("related-resources", related)
    for tag, kind in RDA_TYPE_FIELDS.items():
        name, source = f"{kind}-types", f"rda{kind}"
        terms = [(row.term, row.code) for row in rows[name]]
        yield entry(name, terms, marc=[f"{tag}$a"], source=source)
        codes = list(lists.rda_types[kind].items())
        yield entry(name, codes, id=f"{kind}-codes", marc=[f"{tag}$b"], source=source)
    for source, each in lists.characteristics.items():
        terms = [(term, each.name) for term in each.terms]
        yield entry(
            "characteristics", terms, id=source, name=each.name, marc=each.marc, source=source
        )
    for name, names in lists.names.items():
        yield entry(name, list(names.items()))


def _for_each_tag(text: str) -> list[str]:
    """Writes out an address of several tags, such as 760-787$i, as one address for each tag."""
    address = parse_address(text)
    return [f"{tag}${address.code}" for tag in address.tags] if address.code else [text]
