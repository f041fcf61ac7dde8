"""Sums up a batch for people. overrides/js/report/ does the same, and has the template."""
