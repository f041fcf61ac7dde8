"""From the model to rules/v1/."""

from .files import rule_files, write_rules

__all__ = ["rule_files", "write_rules"]
