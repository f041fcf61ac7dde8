"""The generated tree, made once."""

import pytest

from marc_profiles.site.tree import generate


@pytest.fixture(scope="session")
def files():
    return generate().files
