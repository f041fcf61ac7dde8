"""The page "Choose your own", and the JSON from which the browser assembles its table."""

from itertools import product

from ...compare.cells import Cell, CellKey, cell_differences
from ...compare.comparison import SIDE_BY_SIDE
from ...compare.differences import KINDS
from ...compare.grid import Grid
from ...compare.spreadsheet import cell_texts
from ...marc.address import display
from ...model.columns import Column
from ...model.levels import STATES
from ...model.provision import Json
from .. import urls
from ..catalog import Catalog
from ..markup import json_file, page
from ..table_order import block, marc_place
from ..urls import CUSTOM


def custom_comparison_page(catalog: Catalog) -> dict[str, bytes]:
    """Makes the page, a JSON file for each column, and one with what the columns share."""
    if len(catalog.columns) < 2:
        return {}
    files = page("compare-custom", CUSTOM, "Choose your own", catalog=catalog, most=SIDE_BY_SIDE)
    grid = catalog.grid
    keys: dict[CellKey, int] = {}
    for key, column in catalog.columns.items():
        files[f"{CUSTOM}{key.replace('/', '.')}.json"] = json_file(_column_json(grid, column, keys))
    files[f"{CUSTOM}vocabulary.json"] = json_file(_vocabulary_json(catalog, keys))
    return files


def _column_json(grid: Grid, column: Column, keys: dict[CellKey, int]) -> Json:
    """Describes one column and its cells. `keys` collects a number for each distinct cell key."""

    def cells_json(any_carrier: bool) -> Json:
        cells = grid.cells(column, any_carrier).items()
        gap = _cell_json(grid.gap(column, any_carrier), keys)
        return {"gap": gap, "cells": {element: _cell_json(cell, keys) for element, cell in cells}}

    return {
        "name": column.name,
        "profile": column.profile.short_name,
        "format": column.format_name,
        "family": grid.family(column),
        "url": urls.column(column),
        "asItStands": cells_json(False),
        "onAnyCarrier": None if column.view else cells_json(True),
    }


def _cell_json(cell: Cell, keys: dict[CellKey, int]) -> Json:
    """Describes one cell for the browser, leaving out its empty parts."""
    parts: Json = {
        "asked": bool(cell.asked),
        "url": urls.cell(cell),
        "rda": [number for requirement, _ in cell.asked for number in requirement.rda],
        "marc": cell.marc,
        "place": cell.place,
        "values": cell.values,
        "condition": cell.condition,
        "notes": cell.notes,
        "statements": cell.statements,
        "duties": cell.duties,
        "reading": cell.reading,
        "later": cell.later,
    }
    return {
        "key": keys.setdefault(cell.key, len(keys)),
        "state": cell.state.id,
        "csv": cell_texts(cell),
        **{name: value for name, value in parts.items() if value},
    }


def _vocabulary_json(catalog: Catalog, keys: dict[CellKey, int]) -> Json:
    """Describes what all columns share: labels, elements, addresses and differences."""
    addresses = {"", *(text for key in keys for _, demand in key for text in demand.marc)}
    places = sorted(set(map(marc_place, addresses)))
    return {
        "kinds": KINDS,
        "states": {key: state.label for key, state in STATES.items()},
        "elements": [
            {"id": each.id, "name": each.name, "area": each.area}
            for each in catalog.standards.elements.values()
        ],
        "addresses": {
            text: {
                "name": display(text),
                "url": urls.address(text) if text else "",
                "block": block(text),
                "place": places.index(marc_place(text)),
            }
            for text in sorted(addresses)
        },
        "differences": _differences_json(catalog, keys),
    }


def _differences_json(catalog: Catalog, keys: dict[CellKey, int]) -> Json:
    """Works out how each two cells that can share a row differ, by the numbers of their keys."""
    grid, by_number = catalog.grid, list(keys)
    meeting: set[tuple[int, int]] = set()
    for any_carrier in (False, True):
        columns = [each for each in catalog.columns.values() if not (any_carrier and each.view)]
        filled = [(grid.cells(each, any_carrier), grid.gap(each, any_carrier)) for each in columns]
        for element in grid.standards.elements:
            met = {keys[cells.get(element, gap).key] for cells, gap in filled}
            meeting.update(product(met, met))
    found = (
        (a, b, cell_differences(by_number[a], by_number[b])) for a, b in sorted(meeting) if a != b
    )
    return {f"{a} {b}": dict(differences) for a, b, differences in found if differences}
