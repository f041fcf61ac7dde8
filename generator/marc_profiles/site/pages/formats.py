"""The page of each format, and of each thing in hand, with their starter records."""

from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from ...compare.columns import Column, supplements, views
from ...model.marc21 import Marc21
from .. import urls
from ..catalog import Catalog
from ..format_entries import Entry, anchor, entries, lapsing_online, view_of
from ..lines import Line, as_mrk
from ..markup import fragment, page
from ..model_record import ModelRecord, UsualCoding, model_record, usual_coding
from ..starter import starter_record
from ..things import Thing


class Starter(NamedTuple):
    authenticating: str
    """"yes" or "no"; empty where that makes no difference."""
    url: str
    lines: list[Line]


@dataclass
class View:
    """The records that head a page, for one of its columns."""

    column: Column
    model: ModelRecord
    usual: UsualCoding
    starters: list[Starter]


class _Contents(NamedTuple):
    columns: list[Column]
    views: list[View]
    entries: list[Entry]


class _Codes:
    """Draws MARC 21's codes for an entry. Most formats have the same, so each is drawn once."""

    def __init__(self, marc21: Marc21) -> None:
        self._marc21 = marc21
        self._drawn: dict[tuple[str, ...], Markup] = {}

    def __call__(self, entry: Entry) -> Markup:
        key = (*entry.addresses, *entry.positions)
        if key not in self._drawn:
            self._drawn[key] = Markup().join(self._draw(each, entry) for each in entry.addresses)
        return self._drawn[key]

    def _draw(self, address: str, entry: Entry) -> Markup:
        if entry.is_position:
            layouts = self._marc21.layouts.get(address[:3])
            return fragment("format-codes", "position", layouts, entry.positions)
        return fragment("format-codes", "field", address, self._marc21.fields.get(address))


def format_pages(catalog: Catalog) -> dict[str, bytes]:
    codes = _Codes(catalog.standards.marc21)
    files: dict[str, bytes] = {}
    for profile in catalog.profiles.values():
        for material in profile.materials.values():
            columns = views(profile, material)
            things = [
                thing
                for thing in catalog.things
                if thing.slug
                and thing.column.profile is profile
                and thing.column.material is material
            ]
            whole = _contents(catalog, columns, None)
            files |= _page(catalog, codes, whole, things, None)
            for thing in things:
                # An everyday name such as E-book opens its format's page at one view.
                contents = _contents(catalog, [thing.column], thing) if thing.id else whole
                files |= _page(catalog, codes, contents, things, thing)
    return files


def _contents(catalog: Catalog, columns: list[Column], thing: Thing | None) -> _Contents:
    has_records = not (columns[0].material.supplements or columns[0].profile.excerpt)
    found = [_view(catalog, column, thing) for column in columns if has_records]
    records = {view_of(view.column): view.model.lines for view in found}
    return _Contents(columns, found, entries(catalog, columns, thing, records))


def _view(catalog: Catalog, column: Column, thing: Thing | None) -> View:
    material = column.material.id
    name = "-".join(filter(None, ("starter", material, thing.id if thing else column.view)))
    url = urls.material(column.profile.id, material) + name
    plain, stamped = (starter_record(catalog, column, thing, each) for each in (False, True))
    starters = [Starter("" if plain == stamped else "no", f"{url}.mrk", plain)]
    if plain != stamped:
        starters.append(Starter("yes", f"{url}-authenticated.mrk", stamped))
    model = model_record(catalog, column, thing, plain)
    return View(column, model, usual_coding(catalog, column, thing, plain), starters)


def _page(
    catalog: Catalog, codes: _Codes, contents: _Contents, things: list[Thing], thing: Thing | None
) -> dict[str, bytes]:
    shown = thing.column if thing else contents.columns[0]
    profile, material = shown.profile, shown.material
    name = thing.name if thing else material.name
    starters = {s.url: as_mrk(s.lines).encode() for view in contents.views for s in view.starters}
    return starters | page(
        "format",
        thing.url if thing else urls.material(profile.id, material.id),
        f"{name} ({profile.short_name})",
        search=0.3 if profile.excerpt or profile.superseded else 1.5,
        words=thing.also_called if thing else catalog.practice.also_called(shown),
        catalog=catalog,
        name=name,
        thing=thing,
        things=things,
        profile=profile,
        material=material,
        shown=shown,
        **contents._asdict(),
        anchor=anchor,
        codes=codes,
        view_of=view_of,
        rda_place={element: place for place, element in enumerate(catalog.standards.elements)},
        supplements=supplements(profile, material),
        lapsing=lapsing_online(shown),
        samples=[
            s for s in catalog.samples if s.profile == profile.id and material.id in s.materials
        ],
        comparisons=catalog.comparisons_of(profile, material),
    )
