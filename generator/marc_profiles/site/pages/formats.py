"""The page of each format, and of each resource type, with their starter records."""

import json
from collections.abc import Iterable

from ...model.columns import Column, supplements, views
from ...model.marc21 import Marc21
from ...model.standards import Profile
from ...starters.resource_types import ResourceType
from .. import urls
from ..catalog import Catalog
from ..formats.entries import FormatEntry, anchor, dropped_online, entries, view_of
from ..formats.records import ViewRecords
from ..markup import fragment, page
from ..vocabularies.links import usual_terms


class CodeTables:
    """Collects what MARC 21 defines in each entry into one file, which pages load on request."""

    def __init__(self, marc21: Marc21) -> None:
        self._marc21 = marc21
        self.tables: dict[str, str] = {}

    def key(self, entry: FormatEntry, address: str) -> str:
        """Renders an address's table once, and returns its key, or "" if it has no codes."""
        key = " ".join([address, *entry.positions])
        if key not in self.tables:
            if entry.is_position:
                layouts = self._marc21.layouts.get(address[:3])
                html = fragment("format-codes", "position", layouts, entry.positions)
            else:
                html = fragment("format-codes", "field", self._marc21.fields.get(address))
            self.tables[key] = html.strip()
        return key if self.tables[key] else ""


class FormatPage:
    """The records and entries of a page whose views are `columns`."""

    def __init__(
        self, catalog: Catalog, columns: list[Column], resource_type: ResourceType | None = None
    ) -> None:
        self._catalog, self._columns = catalog, columns
        has_records = not (columns[0].material.supplements or columns[0].profile.excerpt)
        self._views = [ViewRecords(catalog, c, resource_type) for c in columns if has_records]
        records = {view_of(view.column): view.model.lines for view in self._views}
        self._entries = entries(catalog, columns, resource_type, records)

    def files(self, codes: CodeTables, resource_type: ResourceType | None) -> dict[str, bytes]:
        """Renders the page under a resource type's name or its format's, with its starter files."""
        catalog = self._catalog
        shown = resource_type.column if resource_type else self._columns[0]
        profile, material = shown.profile, shown.material
        name, url = material.name, urls.material(profile.id, material.id)
        words = catalog.default_coding.also_called(shown)
        if resource_type:
            name, url = resource_type.name, urls.resource_type(resource_type)
            words = resource_type.also_called
        starters = {
            f"{starter.url}.{extension}": content
            for view in self._views
            for starter in view.starters
            for extension, content in starter.files.items()
        }
        samples = (each for each in catalog.samples if each.profile == profile.id)
        return starters | page(
            "format",
            url,
            f"{name} ({profile.short_name})",
            search=0.3 if profile.excerpt or profile.superseded else 1.5,
            words=words,
            catalog=catalog,
            name=name,
            resource_type=resource_type,
            resource_types=catalog.types_with_pages(profile, material),
            profile=profile,
            material=material,
            shown=shown,
            columns=self._columns,
            views=self._views,
            entries=self._entries,
            anchor=anchor,
            codes=codes,
            usual_terms=usual_terms(catalog.vocabulary_rows, material, resource_type),
            view_of=view_of,
            supplements=supplements(profile, material),
            dropped=dropped_online(shown),
            samples=[each for each in samples if material.id in each.materials],
            comparisons=catalog.comparisons_of(profile, material),
        )


def format_pages(catalog: Catalog, profiles: Iterable[Profile] = ()) -> dict[str, bytes]:
    """Returns the format pages and starter files of some profiles, by default of all."""
    codes = CodeTables(catalog.standards.marc21)
    files: dict[str, bytes] = {}
    for profile in profiles or catalog.profiles.values():
        for material in profile.materials.values():
            whole = FormatPage(catalog, views(profile, material))
            files |= whole.files(codes, None)
            for each in catalog.types_with_pages(profile, material):
                # An everyday name such as E-book opens its format's page at one view.
                own = FormatPage(catalog, [each.column], each) if each.id else whole
                files |= own.files(codes, each)
    return files | {"profiles/codes.json": json.dumps(codes.tables, ensure_ascii=False).encode()}
