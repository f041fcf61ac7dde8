"""What all profiles share: elements, materials, named checks and the MARC 21 facts."""

from copy import copy
from pathlib import Path

from ..compile.namespace import built_in_patterns
from ..errors import mistake
from ..inherit.requirements import Requirements
from ..model.provision import Json
from ..model.standards import Element, Material
from ..schema import authoring
from ..schema.hints import closest
from ..schema.marc21 import load_marc21
from ..schema.official_rda import load_official_rda
from ..schema.scalars import Id, Text
from ..schema.yaml_file import load_yaml, look_up

_LOCAL_AREA = "Local requirements"


class SharedDefinitions:
    """The shared definitions in the profiles folder, which every profile can refer to."""

    def __init__(self, folder: Path) -> None:
        self.marc21 = load_marc21(folder / "marc21")
        areas = load_yaml(folder / "elements.yaml", dict[str, dict[Id, Text]])
        names = {key: name for area in areas.values() for key, name in area.items()}
        official = load_official_rda(folder / "official-rda.yaml", names)
        self.elements = {
            key: Element(key, name, area, official[key])
            for area, names in areas.items()
            for key, name in names.items()
        }
        self.formats = load_yaml(folder / "materials.yaml", authoring.Materials)
        self.materials = self.formats.materials
        self._check_materials(self.formats)
        files = [folder / "statements.yaml", *sorted((folder / "checks").glob("*.yaml"))]
        self.names = built_in_patterns().extended(
            [load_yaml(file, authoring.Shared) for file in files]
        )

    def for_local_use(self) -> "SharedDefinitions":
        """Returns a copy to which local profiles can add their elements."""
        own = copy(self)
        own.elements = dict(self.elements)
        return own

    def element_name(self, requirement: authoring.WrittenRequirement) -> str:
        """Returns the name of the requirement's element, after adding the element if it is new."""
        if requirement.element:
            place = requirement.place("element")
            return look_up(self.elements, requirement.element, "element", place).name
        if requirement.id not in self.elements:
            if not requirement.name:
                close = closest(requirement.id, list(self.elements))
                raise mistake(
                    requirement.place("id"),
                    f'"{requirement.id}" is no shared element, so it needs a `name` or an'
                    " `element`." + (f' Did you mean "{close}"?' if close else ""),
                )
            self.elements[requirement.id] = Element(requirement.id, requirement.name, _LOCAL_AREA)
        return self.elements[requirement.id].name

    def material(self, use: authoring.MaterialUse, when: Json | bool) -> Material:
        """Returns the model's format for an entry under a profile's `materials`."""
        written = self.materials[use.id]
        return Material(
            id=use.id,
            name=written.name,
            description=written.description,
            when=when,
            layout=written.layout,
            categories=tuple(written.categories),
            rare_form_of=written.rare_form_of,
            supplements=tuple(written.supplements),
            table=use.table,
        )

    def check_covers(self, resolved: Requirements) -> None:
        """Raises ProfileError if a requirement's `covers` names an unknown element."""
        for provision in (p for each in resolved.values() for p in each.provisions.values()):
            for cover in provision.keys.covers:
                for element in cover.element:
                    look_up(self.elements, element, "element", cover.place("element"))

    def _check_materials(self, written: authoring.Materials) -> None:
        """Raises ProfileError if materials.yaml names an unknown format, layout or category."""
        for members in (*written.groups.values(), written.general):
            for name in members:
                look_up(self.materials, name, "material", written.place("groups"))
        for material in self.materials.values():
            related = [material.rare_form_of, *material.supplements, *material.before]
            for name in filter(None, related):
                look_up(self.materials, name, "material", material.place())
            if material.layout:
                layouts = self.marc21.layouts["008"]
                look_up(layouts, material.layout, "layout", material.place("layout"))
            for category in material.categories:
                look_up(self.marc21.layouts["007"], category, "category", material.place())
