"""Checks MARC records against the BIBCO and CONSER Standard Records and other profiles."""

from .checker import Checker
from .engine.results import Finding, Result
from .engine.rules import RulesError
from .errors import ProfileError
from .marc import InputError, Notice

__all__ = ["Checker", "Finding", "InputError", "Notice", "ProfileError", "Result", "RulesError"]
