"""The page of each format: everything that applies to it, in one list."""

from dataclasses import dataclass, field, replace

from ...compare.columns import Asked, Column, supplements, views
from ...model.standards import Provision, Requirement
from .. import position_codes, urls
from ..catalog import Catalog
from ..markup import page
from ..starter import starter_record
from ..table_order import arrange


@dataclass
class Row:
    """One reading of a requirement, and the views of the page that it belongs to."""

    requirement: Requirement
    provision: Provision
    anchor: str
    values: list[position_codes.Value]
    mnemonic: str
    hint: str
    material: str
    """The format or supplement whose table states it."""
    origin: str
    """What brings it in, if the format's own list lacks it."""
    views: list[str] = field(default_factory=list)


def format_pages(catalog: Catalog) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for profile in catalog.standards.profiles.values():
        for material in profile.materials.values():
            columns = views(profile, material)
            url = urls.material(profile.id, material.id)
            files |= _page(catalog, url, material.name, columns, columns[0])
            if not material.supplements and not profile.excerpt:
                for column in columns:
                    text = starter_record(catalog.standards.marc21, column)
                    files[starter_url(column)] = text.encode()
    # A page of their own lets a search find them, and a browser without scripts show them.
    for name, column in catalog.shortcuts.items():
        if column.view:
            columns = views(column.profile, column.material)
            files |= _page(catalog, f"profiles/{column.key}/", name, columns, column)
    return files


def starter_url(column: Column) -> str:
    name = "-".join(filter(None, ("starter", column.material.id, column.view)))
    return f"{urls.material(column.profile.id, column.material.id)}{name}.mrk"


def _page(
    catalog: Catalog, url: str, name: str, columns: list[Column], shown: Column
) -> dict[str, bytes]:
    profile, material = shown.profile, shown.material
    rows = _rows(catalog, columns)
    return page(
        "format",
        url,
        f"{name} ({profile.short_name})",
        search=0.3 if profile.excerpt else 1,
        catalog=catalog,
        name=name,
        profile=profile,
        material=material,
        columns=columns,
        shown=shown,
        lines=arrange(
            rows,
            catalog.standards.elements,
            lambda row: (row.requirement.element, row.provision.marc),
        ),
        levels={row.provision.level for row in rows},
        supplements=supplements(profile, material),
        lapsing=_lapsing_online(shown),
        samples=[
            s for s in catalog.samples if s.profile == profile.id and material.id in s.materials
        ],
        comparisons=catalog.comparisons_of(profile, material),
        starter_url=starter_url,
    )


def _rows(catalog: Catalog, columns: list[Column]) -> list[Row]:
    marc21 = catalog.standards.marc21
    readings: dict[str, list[Row]] = {}
    for column in columns:
        material = column.material
        for asked in column.asked + _online_readings(column):
            requirement, provision = asked
            known = readings.setdefault(requirement.id, [])
            row = next((each for each in known if _said(each.provision) == _said(provision)), None)
            if row is None:
                stated = [each for each in column.materials if each in requirement.provisions]
                row = Row(
                    requirement,
                    provision,
                    anchor=f"{requirement.id}--{column.view}" if known else requirement.id,
                    values=position_codes.values(marc21, material, asked),
                    mnemonic=position_codes.mnemonic(marc21, material, asked),
                    hint=position_codes.marc21_hint(marc21, material, asked),
                    material=stated[0] if stated else material.id,
                    origin=_origin(column, stated),
                )
                known.append(row)
            row.views.append(column.view or "general")
    return [row for known in readings.values() for row in known]


def _said(provision: Provision) -> Provision:
    """Two readings that differ only in their starter lines make one row."""
    return replace(provision, starter=(), online=None)


def _origin(column: Column, stated: list[str]) -> str:
    if stated and stated[0] != column.material.id:
        return column.profile.materials[stated[0]].name
    return "Online" if column.view or not stated else ""


def _online_readings(column: Column) -> list[Asked]:
    """A supplement's page also gathers what changes online in the formats that it adds to."""
    found = []
    for requirement in column.profile.requirements.values():
        stated = map(requirement.provisions.get, column.material.supplements)
        online = [each.when_online() for each in stated if each and each.online]
        readings = [each for each in online if each]
        if readings and column.material.id not in requirement.provisions:
            # The reading with least guidance is the one that the formats have in common.
            found.append((requirement, min(readings, key=lambda p: len(p.material_guidance))))
    return found


def _lapsing_online(column: Column) -> list[Requirement]:
    """For a supplement's page: what its formats ask only of resources that are not online."""
    return [
        requirement
        for requirement in column.profile.requirements.values()
        if any(
            material in column.material.supplements and provision.when_online() is None
            for material, provision in requirement.provisions.items()
        )
    ]
