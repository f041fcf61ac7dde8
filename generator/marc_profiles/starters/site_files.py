"""Reads the YAML files of profiles/site/, and looks up the samples and elements they name.

Where a class declares `sample: NamedSample`, the file has a sample's name and the loaded object has
the sample itself. A wrong name, address or field is reported with its file and line.
"""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Annotated, TypeVar

from pydantic import AfterValidator, GetPydanticSchema, ValidationInfo
from pydantic_core.core_schema import str_schema, with_info_after_validator_function

from ..errors import Place, ProfileError
from ..model.columns import Column
from ..model.standards import Element, Standards
from ..resources import SITE_DATA
from ..schema.addresses import checked_address
from ..schema.yaml_file import Document, look_up
from .lines import Line, as_line
from .samples import Sample

T = TypeVar("T")
Names = dict[str, Mapping[str, object]]
"""For each kind of name, such as "sample", what each name stands for."""
_NO_PLACE = Place("", 0)


def known_names(standards: Standards, columns: dict[str, Column], samples: list[Sample]) -> Names:
    """Collects the names that any of the files may use. A tag stands for itself."""
    marc21 = standards.marc21
    tags = [*marc21.fields, *marc21.ranges, *marc21.oclc_fields, *marc21.obsolete_fields]
    return {
        "element": standards.elements,
        "tag": {tag: tag for tag in tags},
        "column": columns,
        "sample": {sample.file: sample for sample in samples},
    }


def load_site_file(file: str | Path, shape: type[T], names: Names | None = None) -> T:
    """Reads a file as `shape`. Raises ProfileError for a mistake in it."""
    return Document(SITE_DATA / file).read(shape, names)


def parsed_by(parse: Callable[[str, Place], object]) -> GetPydanticSchema:
    """Marks a type that is written as text. `parse` makes the value, or raises an error."""
    return _from_text(lambda text, _: parse(text, _NO_PLACE))


def named(kind: str) -> GetPydanticSchema:
    """Marks a type that is written as one of the names of this kind."""
    return _from_text(lambda name, names: look_up(names[kind], name, kind, _NO_PLACE))


def _from_text(make: Callable[[str, Names], object]) -> GetPydanticSchema:
    """Has pydantic read a text, and call `make` with it and the names that the file may use."""

    def validate(text: str, info: ValidationInfo) -> object:
        try:
            return make(text, info.context or {})
        except ProfileError as error:  # The loader adds the true place to a plain ValueError.
            raise ValueError(error.problems[0].message) from None

    return GetPydanticSchema(lambda *_: with_info_after_validator_function(validate, str_schema()))


NamedColumn = Annotated[Column, named("column")]
NamedSample = Annotated[Sample, named("sample")]
NamedElement = Annotated[Element, named("element")]
ElementId = Annotated[str, named("element"), AfterValidator(lambda element: element.id)]
MarcTag = Annotated[str, named("tag")]
MarcAddress = Annotated[str, parsed_by(checked_address)]
MarcEditField = Annotated[Line, parsed_by(lambda text, _: as_line(text))]
