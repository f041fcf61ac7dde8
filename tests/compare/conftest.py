import pytest

from marc_profiles.compare.comparison import load_comparisons, load_grid
from marc_profiles.model.display_order import for_reading


@pytest.fixture(scope="session")
def grid(standards):
    return load_grid(for_reading(standards))


@pytest.fixture(scope="session")
def tables(grid):
    return {table.url: table for each in load_comparisons(grid) for table in each.tables}
