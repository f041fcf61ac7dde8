"""The PCC's policy for each element of Official RDA, and the page that says what changes."""

from typing import Literal

from ...model.provision import LaterChange
from ...model.standards import REGISTRY, Element, Requirement
from ...schema.scalars import Text
from ...schema.yaml_file import Closed
from ...starters.site_files import load_site_file
from .. import urls
from ..catalog import Catalog
from ..markup import page


class Policy(Closed):
    """What the LC-PCC policy statement says of one element, and where to read it."""

    toolkit: str = ""
    status: Literal["core", "core-for-some", "core-for-lc", "recommended", "unknown"] = "unknown"
    when: Text = ""
    policy: str = ""

    @property
    def label(self) -> str:
        """The status as pages show it."""
        labels = {"core-for-some": "Core for some", "core-for-lc": "Core for LC only"}
        return labels.get(self.status, self.status.capitalize())

    @property
    def toolkit_url(self) -> str:
        """The address of the element's page in the RDA Toolkit."""
        return f"https://access.rdatoolkit.org/{self.toolkit}"


class _PoliciesFile(Closed):
    changes: list[str]
    additions: dict[str, Text]
    elements: dict[str, Policy]


POLICIES = load_site_file("official-rda-policies.yaml", _PoliciesFile)


def policy_of(element: Element) -> Policy:
    """Returns the policy for an element. Its status is "unknown" if we did not see one."""
    iri = element.official.iri if element.official else ""
    return POLICIES.elements.get(iri.removeprefix(REGISTRY), Policy())


def official_rda_page(catalog: Catalog) -> dict[str, bytes]:
    """Makes the page, unless no published profile cites an RDA number."""
    cited = {requirement.element for requirement in catalog.requirements() if requirement.rda}
    elements = [
        element
        for element in catalog.standards.elements.values()
        if element.id in cited and element.official and element.official.iri
    ]
    if not elements:
        return {}
    return page(
        "compare-official-rda",
        urls.OFFICIAL_RDA,
        "Original and Official RDA",
        search=2,
        words=["Official RDA", "new RDA Toolkit", "LC-PCC policy statements"],
        catalog=catalog,
        elements=elements,
        changes=_changed_requirements(catalog),
        additions=POLICIES.additions,
        policy_of=policy_of,
    )


def _changed_requirements(catalog: Catalog) -> dict[LaterChange, list[Requirement]]:
    """Maps each change that the move brings to the requirements of the standards that it alters."""
    found: dict[LaterChange, list[Requirement]] = {}
    for requirement in catalog.requirements():
        profile = catalog.profiles[requirement.profile]
        if profile.superseded or requirement.source.profile != profile.id:
            continue
        changes = {
            change for each in requirement.provisions.values() for change in each.notes.later
        }
        for change in (each for each in changes if each.id in POLICIES.changes):
            found.setdefault(change, []).append(requirement)
    return dict(sorted(found.items(), key=lambda item: POLICIES.changes.index(item[0].id)))
