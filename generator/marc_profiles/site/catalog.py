"""All that pages are made from: the standards, the planned comparisons, and the samples."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from ..compare.cells import Cell, Limits, cells
from ..compare.columns import Column, all_columns
from ..compare.comparison import Comparison, Row, Table, compare
from ..compare.plan import Plan, PlannedComparison, Term
from ..errors import Place, mistake
from ..model import load_standards
from ..model.display_order import for_reading
from ..model.standards import Material, Profile, Requirement
from ..model.yaml_file import load_yaml, look_up
from ..resources import PROFILES
from .samples import load_samples
from .things import Practice


class Catalog:
    def __init__(self, local: Sequence[Path] = ()) -> None:
        self.as_loaded = load_standards(local)
        self.standards = for_reading(self.as_loaded)
        self.profiles = self.standards.profiles
        self.columns = all_columns(self.profiles)
        self._cells: dict[Column, dict[str, Cell]] = {}
        self.samples = load_samples()
        self.practice = Practice(self.standards, self.columns, self.samples)
        self.things = self.practice.things
        self.glossary = load_yaml(PROFILES / "glossary.yaml", list[Term])
        self.by_element: dict[str, list[Requirement]] = {e: [] for e in self.standards.elements}
        for requirement in self.requirements():
            self.by_element[requirement.element].append(requirement)

        plan = load_yaml(PROFILES / "comparisons.yaml", Plan)
        self.limits = self._limits(plan)
        element = partial(
            look_up, self.standards.elements, kind="element", place=plan.place("broader")
        )
        self._broader = {
            element(narrow).id: element(broad).id
            for broad, narrower in plan.broader.items()
            for narrow in narrower
        }
        self.shortcuts = {s.name: self._column(s.column, s.place("column")) for s in plan.shortcuts}
        self.comparisons = [self._planned(each) for each in plan.comparisons]
        self.comparisons += map(self._with_parent, filter(_has_parent, self.profiles.values()))

    def requirements(self) -> Iterator[Requirement]:
        for profile in self.profiles.values():
            yield from (each for each in profile.requirements.values() if each.provisions)

    def cells(self, column: Column) -> dict[str, Cell]:
        if column not in self._cells:
            self._cells[column] = cells(column, self.by_element, self.limits, self._broader)
        return self._cells[column]

    def compare(self, columns: list[Column]) -> list[Row]:
        return compare([(each, self.cells(each)) for each in columns], self.standards.elements)

    def comparisons_of(self, profile: Profile, material: Material | None = None) -> list[Table]:
        """The tables that have a column of this profile, or of this format of it."""
        return [
            table
            for comparison in self.comparisons
            for table in comparison.tables
            if any(c.profile is profile and material in (None, c.material) for c in table.columns)
        ]

    def _column(self, key: str, place: Place) -> Column:
        return look_up(self.columns, key, "column", place)

    def _limits(self, plan: Plan) -> Limits:
        """Why an element is outside a profile's scope, by profile and element."""
        limits = {}
        for limit in plan.outside_scope:
            for profile in limit.profiles:
                look_up(self.profiles, profile, "profile", limit.place("profiles"))
                for element in limit.elements:
                    look_up(self.standards.elements, element, "element", limit.place("elements"))
                    limits[profile, element] = limit.reason
        for child in filter(_has_parent, self.profiles.values()):
            ancestor = child
            while _has_parent(ancestor):
                ancestor = self.profiles[ancestor.extends]
            limits |= {(child.id, e): why for (p, e), why in limits.items() if p == ancestor.id}
        return limits

    def _planned(self, planned: PlannedComparison) -> Comparison:
        comparison = Comparison(planned.name, planned.description)
        for table in planned.tables:
            if len(table.columns) < 2:
                raise mistake(table.place("columns"), "a comparison needs two columns or more.")
            columns = [self._column(key, table.place("columns")) for key in table.columns]
            url = f"compare/{planned.id}/" + (f"{table.id}/" if len(planned.tables) > 1 else "")
            comparison.tables.append(Table(comparison, url, table.name, columns, table.note))
        return comparison

    def _with_parent(self, profile: Profile) -> Comparison:
        parent = self.profiles[profile.extends]
        comparison = Comparison(
            f"{profile.short_name} and {parent.short_name}",
            f"What {profile.name} adds to, changes in and drops from the profile that it extends.",
        )
        fallback = next(c for c in self.columns.values() if c.profile is parent)
        seen = set()
        for column in (each for each in self.columns.values() if each.profile is profile):
            material = parent.materials.get(column.material.id, fallback.material)
            pair = [Column(parent, material, column.view), column]
            # A format's further views get a table only where other rows differ in them.
            differing = [row.element for row in self.compare(pair) if row.differs]
            if (column.material.id, *differing) not in seen:
                seen.add((column.material.id, *differing))
                url = f"compare/local/{column.key}/"
                comparison.tables.append(Table(comparison, url, column.format_name, pair))
        return comparison


def _has_parent(profile: Profile) -> bool:
    return profile.local and bool(profile.extends)
