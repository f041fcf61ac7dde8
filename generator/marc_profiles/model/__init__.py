"""From profile YAML to the resolved model."""

from ..errors import ProfileError
from .load import load_standards
from .standards import Standards

__all__ = ["ProfileError", "Standards", "load_standards"]
