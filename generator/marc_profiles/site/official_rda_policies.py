"""The PCC's policy for each element of Official RDA, from official-rda-policies.yaml."""

from typing import Literal

from ..model.standards import REGISTRY, Element
from ..resources import SITE_DATA
from ..schema.scalars import Text
from ..schema.yaml_file import Closed, load_yaml

_LABELS = {
    "core": "Core",
    "core-for-some": "Core for some",
    "core-for-lc": "Core for LC only",
    "recommended": "Recommended",
    "unknown": "Unknown",
}


class Policy(Closed):
    """What the LC-PCC policy statement says of one element, and where to read it."""

    toolkit: str = ""
    status: Literal["core", "core-for-some", "core-for-lc", "recommended", "unknown"] = "unknown"
    when: Text = ""
    policy: str = ""

    @property
    def label(self) -> str:
        """The status as pages show it."""
        return _LABELS[self.status]

    @property
    def toolkit_url(self) -> str:
        """The address of the element's page in the RDA Toolkit."""
        return f"https://access.rdatoolkit.org/{self.toolkit}"


class _PoliciesFile(Closed):
    changes: list[str]
    additions: dict[str, Text]
    elements: dict[str, Policy]


POLICIES = load_yaml(SITE_DATA / "official-rda-policies.yaml", _PoliciesFile)


def policy_of(element: Element) -> Policy:
    """Returns the policy for an element. Its status is "unknown" if we did not see one."""
    iri = element.official.iri if element.official else ""
    return POLICIES.elements.get(iri.removeprefix(REGISTRY), Policy())
