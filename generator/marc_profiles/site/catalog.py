"""Loads the data that pages are made from."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..compare.comparison import Table, load_comparisons, load_grid
from ..lint import load_standards
from ..model.display_order import for_reading
from ..model.standards import Material, Profile, Requirement, only_profiles
from ..resources import SITE_DATA
from ..starters.model_samples import ModelSamples
from ..starters.resource_types import DefaultCoding, ResourceType
from ..starters.samples import load_samples, local_samples
from ..starters.site_files import known_names, load_site_file
from .cases import Case, load_cases
from .page_layout import PageLayout
from .site_data import PRACTICE_SOURCES, OtherNames, Term
from .vocabularies.rows import rows_by_page


class Catalog:
    """The standards, comparisons, samples and site data of one build."""

    def __init__(self, local: Sequence[Path] = (), only: Sequence[str] = ()) -> None:
        """Loads all the profiles. If `only` names some, the others get no pages."""
        self.as_loaded = load_standards(local)
        self.standards = for_reading(self.as_loaded)
        self.profiles = self.standards.profiles
        self.grid = load_grid(self.standards)
        self.columns, self.cells = self.grid.columns, self.grid.cells
        self.by_element, self.limits = self.grid.by_element, self.grid.limits
        self.comparisons = load_comparisons(self.grid)
        self.samples = load_samples() + local_samples(self.as_loaded)
        # The checker's menu and the exercises do without the records that only serve as models.
        models = self.samples + load_samples(SITE_DATA / "model-records")
        self.default_coding = DefaultCoding(self.standards, self.columns, models)
        self.model_samples = ModelSamples(self.as_loaded, self.default_coding, models)
        self.resource_types = self.default_coding.resource_types
        self.names = known_names(self.standards, self.columns, self.samples)
        """What the files of profiles/site/ may name."""
        self.names["source"] = PRACTICE_SOURCES
        self.cases = load_cases(self.names)
        self.page_layout = load_site_file("page-layout.yaml", PageLayout, self.names)
        self.rda_place = {element: n for n, element in enumerate(self.standards.elements)}
        self.other_names = load_site_file("other-names.yaml", OtherNames, self.names)
        self.vocabulary_rows = rows_by_page(self.standards.marc21)
        self.glossary = load_site_file("glossary.yaml", list[Term])
        self.published_samples = self.samples
        if only:
            self._keep_only(only)

    def _keep_only(self, ids: Sequence[str]) -> None:
        """Leaves out all that belongs to other profiles. `standards` keeps them, for look-ups."""
        self.as_loaded = only_profiles(self.as_loaded, ids)
        self.profiles = {key: each for key, each in self.profiles.items() if key in ids}
        self.columns = {key: each for key, each in self.columns.items() if each.profile.id in ids}
        self.by_element = {
            element: [each for each in requirements if each.profile in ids]
            for element, requirements in self.by_element.items()
        }
        for comparison in self.comparisons:
            comparison.tables = [
                table
                for table in comparison.tables
                if all(column.profile.id in ids for column in table.columns)
            ]
        self.comparisons = [each for each in self.comparisons if each.tables]
        self.resource_types = [t for t in self.resource_types if t.column.profile.id in ids]
        self.cases = [case for case in self.cases if case.column.profile.id in ids]
        self.published_samples = [sample for sample in self.samples if sample.profile in ids]

    def requirements(self) -> Iterator[Requirement]:
        """Yields every requirement of every profile that applies to at least one format."""
        for profile in self.profiles.values():
            yield from (each for each in profile.requirements.values() if each.provisions)

    def types_with_pages(self, profile: Profile, material: Material) -> list[ResourceType]:
        """Lists the resource types of a format that have a page under the format's."""
        own = (each for each in self.resource_types if each.column.profile is profile)
        return [each for each in own if each.column.material is material and each.slug]

    def cases_of(self, material: Material) -> list[Case]:
        """Lists the common cases of a format, or of a supplement."""
        return [case for case in self.cases if material.id in case.column.materials]

    def cases_at(self, tag: str) -> list[Case]:
        """Lists the common cases that have a field with this tag."""
        return [case for case in self.cases if case.names(tag)]

    def comparisons_of(self, profile: Profile, material: Material | None = None) -> list[Table]:
        """Lists the comparison tables with a column of this profile, or of this format of it."""
        return [
            table
            for comparison in self.comparisons
            for table in comparison.tables
            if any(c.profile is profile and material in (None, c.material) for c in table.columns)
        ]
