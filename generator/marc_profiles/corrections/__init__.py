"""Corrects what a record itself proves. overrides/js/corrections/ is the same in JavaScript."""

from .corrector import Corrector
from .in_bytes import corrected_bytes, corrected_mrk
from .proposals import Correction, applied, mrk_line

__all__ = ["Correction", "Corrector", "applied", "corrected_bytes", "corrected_mrk", "mrk_line"]
