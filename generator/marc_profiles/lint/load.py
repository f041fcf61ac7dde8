"""Loads the profiles, and then looks over the finished model for likely mistakes."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..collector import collector_paused
from ..compare.comparison import load_comparisons, load_grid
from ..engine.rules import FORMAT_VERSION
from ..errors import collected_warnings, show_warnings
from ..export.files import rule_files
from ..loading import load_profiles
from ..model.standards import Standards
from ..schema.yaml_file import mappings_in
from .exact_values import lint_exact_values
from .examples import check_examples
from .requirements import lint_requirements
from .samples import checked_samples
from .slow_patterns import check_slow_patterns
from .texts import lint_texts


@collector_paused()
def load_standards(local: Sequence[Path] = ()) -> Standards:
    """Loads the built-in profiles and those in the `local` folders, and logs their warnings.

    Raises ProfileError.
    """
    with collected_warnings() as found:
        loaded = load_profiles(local)
        for mapping in mappings_in(loaded.local_files):
            lint_texts(mapping)
            lint_exact_values(mapping)
        for branch in loaded.branches:
            profile = branch.profile
            if profile.local:
                lint_requirements(profile, branch.resolved, loaded.standards.marc21)
            check_slow_patterns(profile, branch.patterns)
    warnings = tuple(sorted(found))
    show_warnings(warnings)
    return replace(loaded.standards, warnings=warnings)


def lint(local: Sequence[Path] = ()) -> Standards:
    """Loads the profiles, and tries their examples and samples. Raises ProfileError.

    What is only doubtful is in the result's `warnings`.
    """
    standards = load_standards(local)
    load_comparisons(load_grid(standards))
    rule_files(standards, FORMAT_VERSION)  # This compiles the rule sets and the corrections.
    check_examples(standards)
    with collected_warnings() as found:
        checked_samples(standards)
    show_warnings(sorted(found))
    return replace(standards, warnings=(*standards.warnings, *sorted(found)))
