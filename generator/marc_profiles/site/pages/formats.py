"""The page of each format, and of each resource type, with their starter records."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ...model.columns import ONLINE, Column, supplements, views
from ...model.standards import Profile
from ...starters.lines import Line, record_files
from ...starters.resource_types import ResourceType
from ...starters.starter import starter_record
from .. import urls
from ..catalog import Catalog
from ..formats.codes import CodeTables
from ..formats.entries import FormatEntry, anchor, dropped_online, entries, view_of
from ..formats.model_record import ModelRecord, UsualCoding, model_record, usual_coding
from ..markup import page
from ..vocabularies.usual import usual_terms


class StarterFile(NamedTuple):
    """A starter record that a page offers for download."""

    authenticating: str
    """"yes" or "no"; empty where that makes no difference."""
    url: str
    """The address of its files, without the extension."""
    lines: list[Line]
    materials: list[str]

    @property
    def files(self) -> dict[str, bytes]:
        """The record in each form that can hold it, by file extension."""
        return record_files(self.lines)


@dataclass
class ViewRecords:
    """The records at the head of a page, for one of its views."""

    column: Column
    model: ModelRecord
    usual: UsualCoding
    starters: list[StarterFile]


class _PageContents(NamedTuple):
    columns: list[Column]
    views: list[ViewRecords]
    entries: list[FormatEntry]


def format_pages(catalog: Catalog) -> dict[str, bytes]:
    """Returns the format pages and starter files of every profile."""
    codes = CodeTables(catalog.standards.marc21)
    files: dict[str, bytes] = {}
    for profile in catalog.profiles.values():
        files |= pages_of_profile(catalog, codes, profile)
    return files | codes.file()


def pages_of_profile(catalog: Catalog, codes: CodeTables, profile: Profile) -> dict[str, bytes]:
    """Returns the format pages and starter files of one profile."""
    files: dict[str, bytes] = {}
    own = [each for each in catalog.resource_types if each.slug and each.column.profile is profile]
    for material in profile.materials.values():
        resource_types = [
            resource_type for resource_type in own if resource_type.column.material is material
        ]
        whole = _contents(catalog, views(profile, material), None)
        files |= _page(catalog, codes, whole, resource_types, None)
        for resource_type in resource_types:
            # An everyday name such as E-book opens its format's page at one view.
            contents = (
                _contents(catalog, [resource_type.column], resource_type)
                if resource_type.id
                else whole
            )
            files |= _page(catalog, codes, contents, resource_types, resource_type)
    return files


def _contents(
    catalog: Catalog, columns: list[Column], resource_type: ResourceType | None
) -> _PageContents:
    """Builds the records and entries of a page whose views are `columns`."""
    has_records = not (columns[0].material.supplements or columns[0].profile.excerpt)
    found = [view_records(catalog, column, resource_type) for column in columns if has_records]
    records = {view_of(view.column): view.model.lines for view in found}
    return _PageContents(columns, found, entries(catalog, columns, resource_type, records))


def view_records(
    catalog: Catalog, column: Column, resource_type: ResourceType | None
) -> ViewRecords:
    """Builds the model record, usual coding and starter records of one view."""
    material = column.material.id
    name = "-".join(
        filter(None, ("starter", material, resource_type.id if resource_type else column.view))
    )
    url = urls.material(column.profile.id, material) + name
    defaults, sample = catalog.default_coding, catalog.model_samples.choose(column, resource_type)
    coding = defaults.coding(column, resource_type, sample)
    materials = replace(column, view=ONLINE).materials if coding.online else column.materials
    plain, authenticated = (
        starter_record(defaults, column, resource_type, each, sample) for each in (False, True)
    )
    # The question arises only where the profile has a field for it.
    is_asked = len(authenticated) > len(plain)
    starters = [StarterFile("no" if is_asked else "", url, plain, materials)]
    if is_asked:
        starters.append(StarterFile("yes", f"{url}-authenticated", authenticated, materials))
    model = model_record(catalog, column, resource_type, sample, plain)
    return ViewRecords(column, model, usual_coding(catalog, coding, plain), starters)


def _page(
    catalog: Catalog,
    codes: CodeTables,
    contents: _PageContents,
    resource_types: list[ResourceType],
    resource_type: ResourceType | None,
) -> dict[str, bytes]:
    """Renders one format page, and returns it with its starter files."""
    shown = resource_type.column if resource_type else contents.columns[0]
    profile, material = shown.profile, shown.material
    name = resource_type.name if resource_type else material.name
    starters = {
        f"{starter.url}.{extension}": content
        for view in contents.views
        for starter in view.starters
        for extension, content in starter.files.items()
    }
    return starters | page(
        "format",
        urls.resource_type(resource_type)
        if resource_type
        else urls.material(profile.id, material.id),
        f"{name} ({profile.short_name})",
        search=0.3 if profile.excerpt or profile.superseded else 1.5,
        words=resource_type.also_called
        if resource_type
        else catalog.default_coding.also_called(shown),
        catalog=catalog,
        name=name,
        resource_type=resource_type,
        resource_types=resource_types,
        profile=profile,
        material=material,
        shown=shown,
        **contents._asdict(),
        anchor=anchor,
        codes=codes,
        usual_terms=usual_terms(catalog.vocabulary_rows, material, resource_type),
        view_of=view_of,
        supplements=supplements(profile, material),
        dropped=dropped_online(shown),
        samples=[
            s for s in catalog.samples if s.profile == profile.id and material.id in s.materials
        ],
        comparisons=catalog.comparisons_of(profile, material),
    )
