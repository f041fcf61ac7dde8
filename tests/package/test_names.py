"""A type's name stands for one concept in the whole package."""

import ast
import re
from collections import defaultdict

from marc_profiles.resources import PACKAGE


def type_names(file):
    """The classes and the type aliases that a module defines."""
    for node in ast.parse(file.read_text("utf-8")).body:
        if isinstance(node, ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign) and isinstance(target := node.targets[0], ast.Name):
            yield from re.findall(r"^_?[A-Z][a-z]\w*", target.id)


def test_no_two_types_have_one_name():
    homes = defaultdict(list)
    for file in PACKAGE.rglob("*.py"):
        for name in type_names(file):
            homes[name.lstrip("_")].append(file.relative_to(PACKAGE).as_posix())
    assert "Provision" in homes
    assert {name: files for name, files in homes.items() if len(files) > 1} == {}
