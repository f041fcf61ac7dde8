"""From the model to rules/v1/ and rules/v2/."""

from .files import published_files, rule_files, write_rules

__all__ = ["published_files", "rule_files", "write_rules"]
