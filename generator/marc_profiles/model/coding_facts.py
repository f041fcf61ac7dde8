"""The tables and steps of the rule set that follow from the definitions in profiles/marc21."""

from collections.abc import Callable

from ..engine.compare import Table
from .marc21 import Marc21
from .standards import Json


class Facts:
    def __init__(self, marc21: Marc21) -> None:
        self._marc21 = marc21
        self.generators: dict[str, Callable[[], list[Json]]] = {
            "repeated-fields": self._repeated_fields,
        }

    def tables(self) -> dict[str, Table]:
        return {}

    def code_lists(self) -> dict[str, list[str]]:
        return {}

    def _repeated_fields(self) -> list[Json]:
        return [
            {
                "expect": {"count": [tag], "at_most": 1},
                "message": f"There is more than one {tag}, which may not repeat. Keep one.",
                "marc": [tag],
            }
            for tag, field in self._marc21.fields.items()
            if not field.repeatable and tag != "LDR"
        ]
