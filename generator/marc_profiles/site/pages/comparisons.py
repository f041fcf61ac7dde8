"""The pages of the listed comparisons, and an index for every folder under compare/."""

from ...compare import summary
from ...compare.comparison import Table
from ...compare.differences import KINDS
from ...compare.rows import Row
from ...compare.spreadsheet import comparison_csv
from .. import urls
from ..catalog import Catalog
from ..markup import fragment, page
from ..table_order import table_lines
from . import marked_fields


def compare_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes a page and a CSV file for each comparison table, with the indexes and redirects."""
    if len(catalog.columns) < 2:
        return {}
    comparisons = [each for each in catalog.comparisons if each.tables]
    files = page("compare-index", "compare/", "Compare", comparisons=comparisons)
    if local := [each for each in comparisons if each.url.startswith("compare/local/")]:
        files |= page(
            "compare-index", "compare/local/", "Local profiles", search=0, comparisons=local
        )
    for comparison in comparisons:
        url = comparison.url
        if url != comparison.tables[0].url:
            files |= page("compare-index", url, comparison.name, search=0, comparisons=[comparison])
        for table in comparison.tables:
            files |= _table_page(table)
            for each in (table, *table.stands_for):
                rows = [line.row for line in table_lines(each.rows) if line.row]
                files[urls.table_csv(each)] = comparison_csv(each.columns, rows)
            for former in table.stands_for:
                redirect = fragment("moved", "redirect", former, urls.custom_table(former))
                files[f"{former.url}index.html"] = redirect.encode()
    return files


def _table_page(table: Table) -> dict[str, bytes]:
    """Makes the page of one comparison table."""
    lines = table_lines(table.rows)
    rows = [line.row for line in lines if line.row]
    return page(
        "compare",
        table.url,
        table.title,
        table=table,
        lines=lines,
        rows=rows,
        pairs=[] if table.is_matrix else summary.pairs(table.labels, rows),
        distinctive=summary.distinctive(table, rows) if table.is_matrix else {},
        marks=_marks(rows),
        KINDS=KINDS,
        marked_fields=marked_fields,
        notes=_numbered_notes,
    )


def _marks(rows: list[Row]) -> set[str]:
    """Returns the marks that a table uses, which are the only ones that its legend explains."""
    marks = {cell.state.id for row in rows for cell in row.cells}
    marks.update("differs" for row in rows if row.differs)
    known = (cell for row in rows if not row.unknown for cell in row.filled_cells)
    return marks | {"ours" for cell in known if cell.reading}


def _numbered_notes(row: Row) -> tuple[list[str], list[int]]:
    """Lists the distinct notes of a matrix row, and each cell's note number (0 for none)."""
    by_cell = []
    for cell in row.cells:
        has_own_condition = cell.condition not in ("", row.common_condition)
        texts = [f"Condition: {cell.condition}."] if has_own_condition else []
        texts += cell.notes if cell.state.id != "not-required" else []
        by_cell.append(" ".join([*texts, *row.duties(cell), *row.details(cell)]))
    distinct = list(dict.fromkeys(filter(None, by_cell)))
    return distinct, [distinct.index(text) + 1 if text else 0 for text in by_cell]
