"""Where the project's data lives: in the checkout, or inside an installed package."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_BUNDLED = PACKAGE / "_data"

# Either root holds profiles/, overrides/, docs/, tests/samples/, tests/conformance/, mkdocs.yml.
ROOT = _BUNDLED if _BUNDLED.is_dir() else PACKAGE.parent.parent
PROFILES = ROOT / "profiles"
SAMPLES = ROOT / "tests" / "samples"
CONFORMANCE = ROOT / "tests" / "conformance"
