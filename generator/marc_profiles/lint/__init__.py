"""Warns a profile's writer of what loads, but would not check what was meant."""

from .load import lint, load_standards

__all__ = ["lint", "load_standards"]
