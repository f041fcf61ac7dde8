"""Warnings for authors: what loads, but would not check what was meant."""
