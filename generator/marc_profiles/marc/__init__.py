"""Reads MARC records in any form that catalogers paste, export or save."""

from .marc_json import from_json, to_json
from .mrk import to_mrk
from .pymarc_records import from_pymarc, to_pymarc
from .reader import Batch, read, read_batches, read_text
from .record import DELIMITER, InputError, Loss, Notice, Record, Unreadable, subfields
from .source import open_input

__all__ = [
    "DELIMITER",
    "Batch",
    "InputError",
    "Loss",
    "Notice",
    "Record",
    "Unreadable",
    "from_json",
    "from_pymarc",
    "open_input",
    "read",
    "read_batches",
    "read_text",
    "subfields",
    "to_json",
    "to_mrk",
    "to_pymarc",
]
