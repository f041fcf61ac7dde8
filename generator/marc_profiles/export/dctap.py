"""Each profile and format as a DCMI Tabular Application Profile (docs/manual/rules.md)."""

from collections.abc import Iterator
from typing import NamedTuple

from ..marc.address import display, parse_address
from ..model.columns import Column, all_columns
from ..model.levels import STATES
from ..model.marc21 import Marc21
from ..model.provision import Provision
from ..model.standards import REGISTRY, OfficialRda, Requirement, Standards
from ..safe_text import csv_line

_OURS = "urn:marc-profiles:"
_RECORD = "MARC record"
_RDF_TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
_CLASSES = {"Work": "C10001", "Expression": "C10006", "Manifestation": "C10007", "Item": "C10003"}
_HEADER = (
    *("shapeID", "shapeLabel", "propertyID", "propertyLabel", "mandatory", "repeatable"),
    *("valueNodeType", "valueConstraint", "valueConstraintType", "note"),
)


class _StatementTemplate(NamedTuple):
    """One row of a DCTAP file, without the two columns that name its shape."""

    property: str
    label: str
    mandatory: str
    repeatable: str = ""
    node_type: str = ""
    constraint: str = ""
    constraint_type: str = ""
    note: str = ""


def dctap_name(column: Column) -> str:
    """Returns the published path of the column's DCTAP file."""
    view = f"-{column.view}" if column.view else ""
    return f"dctap/{column.profile.id}/{column.material.id}{view}.csv"


def dctap_files(standards: Standards) -> dict[str, bytes]:
    """Returns the DCTAP file of every profile and format, by published path."""
    # No byte order mark, which DCMI's reader would take for part of the first heading.
    return {
        dctap_name(column): "".join(
            map(csv_line, [_HEADER, *_dctap_rows(standards, column)])
        ).encode()
        for column in all_columns(standards.profiles).values()
    }


def _dctap_rows(standards: Standards, column: Column) -> Iterator[tuple[str, ...]]:
    """Yields the rows of one DCTAP file, grouped into a shape for each RDA entity."""
    shapes: dict[str, list[_StatementTemplate]] = {name: [] for name in (*_CLASSES, _RECORD)}
    for requirement, provision in column.asked:
        if provision.level == "instruction":
            continue
        twin = standards.elements[requirement.element].official
        # A ban is on a MARC field or value, and leaves the RDA element free.
        if twin and twin.iri and provision.level != "forbidden":
            shapes[twin.entity].append(_rda_statement(twin, requirement, provision))
        else:
            shapes[_RECORD].append(_marc_statement(standards.marc21, requirement, provision))
    for name, statements in shapes.items():
        if statements and name in _CLASSES:
            kind = f"{REGISTRY}c/{_CLASSES[name]}"
            statements.insert(0, _StatementTemplate(_RDF_TYPE, "type", "true", "", "IRI", kind))
        shape = f"{_OURS}shape:{column.key}/{name.lower().replace(' ', '-')}"
        yield from ((shape, f"{column.name}: {name}", *each) for each in statements)


def _rda_statement(
    twin: OfficialRda, requirement: Requirement, provision: Provision
) -> _StatementTemplate:
    """Returns the row for an Official RDA element. MARC values appear only in its note."""
    deprecated = " Deprecated in Official RDA." if twin.status == "deprecated" else ""
    note = _statement_note(requirement, provision) + deprecated
    return _StatementTemplate(twin.iri, twin.name, _mandatory(provision), note=note)


def _marc_statement(
    marc21: Marc21, requirement: Requirement, provision: Provision
) -> _StatementTemplate:
    """Returns the row for a requirement that is about MARC and not about an RDA element."""
    values = [value.replace(" ", "#") for value in provision.content.values]
    # A picklist allows nothing else, and a space would split one of its values.
    closed = values and (provision.content.each or _holds_one_value(marc21, provision))
    listed = closed and not any(" " in value.strip() for value in provision.content.values)
    return _StatementTemplate(
        f"{_OURS}element:{requirement.element}",
        requirement.name,
        _mandatory(provision),
        "" if provision.content.repeatable else "false",
        "literal",
        " ".join(values) if listed else "",
        "picklist" if listed else "",
        _statement_note(requirement, provision),
    )


def _holds_one_value(marc21: Marc21, provision: Provision) -> bool:
    """Whether none of the provision's fields and subfields is repeatable in MARC 21."""
    for address in map(parse_address, provision.marc):
        field = marc21.fields.get(address.field)
        if not field or field.repeatable or address.code in field.repeats:
            return False
    return True


def _mandatory(provision: Provision) -> str:
    """Returns "true" if the provision is required without a condition, or else "false"."""
    return "true" if provision.level == "required" and not provision.condition else "false"


def _statement_note(requirement: Requirement, provision: Provision) -> str:
    """Returns a row's note: the level, condition, addresses, values and rule id."""
    level = STATES[provision.level].label
    term = f" ({provision.term})" if provision.term not in ("", level) else ""
    places = (" or " if provision.content.alternatives else ", ").join(map(display, provision.marc))
    values = ", ".join(value if value.strip() else "blank" for value in provision.content.values)
    labelled = {"Condition": provision.condition.rstrip("."), "MARC": places, "Values": values}
    return " ".join(
        (
            f"{level}{term}.",
            *(f"{label}: {text}." for label, text in labelled.items() if text),
            *provision.content.constraints,
            f"Rule: {requirement.rule}.",
        )
    )
