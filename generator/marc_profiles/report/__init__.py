"""Sums up a batch for people. overrides/js/report/ does the same, and has the template."""

from ..engine.rules import RULE_SET

CODING = f"{RULE_SET}/"
"""How the id of a coding rule starts."""
