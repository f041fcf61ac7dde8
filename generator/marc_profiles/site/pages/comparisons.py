"""The pages under compare/, and the data behind "Choose your own"."""

import json

from ...compare import summary
from ...compare.cells import Cell, gap
from ...compare.columns import Column
from ...compare.comparison import KINDS, SIDE_BY_SIDE, Table
from ...compare.levels import STATES
from ...compare.spreadsheet import cell_texts, comparison_csv
from ...marc.address import display
from .. import urls
from ..catalog import Catalog
from ..markup import page
from ..table_order import arrange, block, marc_place

CUSTOM = "compare/custom/"


def compare_pages(catalog: Catalog) -> dict[str, bytes]:
    files = page("compare-index", "compare/", "Compare", catalog=catalog)
    for comparison in catalog.comparisons:
        for table in comparison.tables:
            files |= _table_page(catalog, table)
    files |= page("compare-custom", CUSTOM, "Choose your own", catalog=catalog, most=SIDE_BY_SIDE)
    files[f"{CUSTOM}vocabulary.json"] = _json(_vocabulary(catalog))
    for key, column in catalog.columns.items():
        files[f"{CUSTOM}columns/{key}.json"] = _json(_column(catalog, column))
    return files


def _table_page(catalog: Catalog, table: Table) -> dict[str, bytes]:
    elements = catalog.standards.elements
    lines = arrange(
        catalog.compare(table.columns),
        elements,
        lambda row: (row.element.id, row.marc),
    )
    rows = [line.row for line in lines if line.row]
    download = f"{table.url}{'-'.join(table.url.split('/')[1:-1])}.csv"
    return {download: comparison_csv(table.columns, rows)} | page(
        "compare",
        table.url,
        table.title,
        table=table,
        lines=lines,
        rows=rows,
        labels=summary.labels(table.columns),
        pairs=[] if table.is_matrix else summary.pairs(table.columns, rows),
        distinctive=summary.distinctive(table.columns, rows) if table.is_matrix else [],
        download=download,
        KINDS=KINDS,
    )


def _vocabulary(catalog: Catalog) -> dict[str, object]:
    provisions = (p for each in catalog.requirements() for p in each.provisions.values())
    addresses = {"", *(text for provision in provisions for text in provision.marc)}
    places = sorted(set(map(marc_place, addresses)))
    return {
        "kinds": KINDS,
        "states": {key: {"label": s.label, "rank": s.rank} for key, s in STATES.items()},
        "elements": [vars(element) for element in catalog.standards.elements.values()],
        "addresses": {
            text: {
                "name": display(text),
                "url": urls.address(text) if text else "",
                "block": block(text),
                "place": places.index(marc_place(text)),
            }
            for text in sorted(addresses)
        },
    }


def _column(catalog: Catalog, column: Column) -> dict[str, object]:
    return {
        "name": column.name,
        "profile": column.profile.short_name,
        "format": column.format_name,
        "url": urls.column(column),
        "gap": _cell(gap(column)),
        "cells": {element: _cell(cell) for element, cell in catalog.cells(column).items()},
    }


def _cell(cell: Cell) -> dict[str, object]:
    return {
        "state": cell.state.id,
        "note": cell.note,
        "parts": cell.parts,
        "url": urls.cell(cell),
        "rda": [number for requirement, _ in cell.asked for number in requirement.rda],
        "marc": cell.marc,
        "values": cell.values,
        "statements": cell.statements,
        "csv": cell_texts(cell),
    }


def _json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()
