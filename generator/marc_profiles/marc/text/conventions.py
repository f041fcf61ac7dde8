"""How catalog displays write MARC. The facts are in conventions.json, shared with JavaScript."""

import json
import re
from pathlib import Path

CONVENTIONS = json.loads(Path(__file__).with_name("conventions.json").read_bytes())

SPACE = " \t"
BLANK_MARK = re.compile(f"[{re.escape(CONVENTIONS['blankMarks'])}]")
LINES = {name: re.compile(pattern) for name, pattern in CONVENTIONS["lines"].items()}
# For use inside a character class.
BLANK_INDICATORS = re.escape(CONVENTIONS["blankMarks"] + CONVENTIONS["blankIndicatorMarks"])
