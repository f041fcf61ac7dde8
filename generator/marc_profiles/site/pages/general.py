"""The pages that need little besides their templates, such as the home page and the cases."""

import re

from ...engine.rules import VERSIONS
from ...export import published_files
from ...export.dctap import dctap_name
from ...model.standards import Material, Profile, Requirement
from ...starters.samples import sample_files
from ...starters.site_files import load_site_file
from .. import urls
from ..catalog import Catalog
from ..markup import fragment, page
from ..publishing.scripts import checker_scripts, checker_styles
from ..tags.variants import formats_named


def single_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes the home page, glossary, list of interpretations, and checker with its files."""
    files = page("home", "", "Home", catalog=catalog, search=0)
    files |= page("glossary", "glossary/", "Glossary", catalog=catalog, sidebar=True)
    files |= page(
        "interpretations",
        "interpretations/",
        "Our interpretations",
        search=0.3,
        sidebar=True,
        formats_named=formats_named,
        by_profile=[(profile, _interpretations(profile)) for profile in catalog.profiles.values()],
    )
    files |= page("check", "check/", "Check a record")
    files |= checker_scripts() | checker_styles()
    return files | sample_files(catalog.published_samples)


def profile_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes a page for each profile, and their index."""
    files = page("profile-index", "profiles/", "Profiles", catalog=catalog, search=0)
    for each in catalog.profiles.values():
        url, exempt = urls.profile(each.id), _out_of_scope_reasons(each)
        files |= page(
            "profile", url, each.name, sidebar=True, catalog=catalog, profile=each, exempt=exempt
        )
    return files


def case_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes a page for each common case, and their index."""
    if not catalog.cases:
        return {}
    files = page("case-index", urls.CASES, "Common cases", search=0.5, cases=catalog.cases)
    for case in catalog.cases:
        related = [each for each in catalog.cases if each.id in case.see_also]
        url, words = urls.case(case.id), case.also_called
        files |= page("case", url, case.name, search=2, words=words, case=case, related=related)
    return files


def rules_pages(catalog: Catalog) -> dict[str, bytes]:
    """Exports the rules in each version, and makes the pages that list the exported files."""
    newest = urls.rules(max(VERSIONS))
    tables = {key: newest + dctap_name(column) for key, column in catalog.columns.items()}
    files = page("dctap", "dctap/", "DCTAP tables", search=0.3, catalog=catalog, tables=tables)
    for version in VERSIONS:
        url, title = urls.rules(version), f"Rules as data, version {version}"
        published = published_files(catalog.as_loaded, version)
        files |= {url + name: content for name, content in published.items()}
        files |= page(
            "rules", url, title, search=0.3, catalog=catalog, newest=newest, names=published
        )
    return files


def moved_pages(_: Catalog) -> dict[str, bytes]:
    """Makes a redirect at each address in moved-pages.yaml."""
    moved = load_site_file("moved-pages.yaml", dict[str, str])
    return {
        f"{old}index.html": fragment("moved", "merged", "../" * old.count("/") + new).encode()
        for old, new in moved.items()
    }


def _interpretations(profile: Profile) -> dict[str, list[tuple[Requirement, list[Material]]]]:
    """Maps each of our interpretations to the requirements and formats that it is about."""
    found: dict[str, list[tuple[Requirement, list[Material]]]] = {}
    for requirement in profile.requirements.values():
        for material, provision in requirement.provisions.items():
            for text in provision.notes.interpretations:
                places = found.setdefault(text, [])
                if not places or places[-1][0] is not requirement:
                    places.append((requirement, []))
                places[-1][1].append(profile.materials[material])
    return found


def _out_of_scope_reasons(profile: Profile) -> list[str]:
    """Lists a local profile's `out_of_scope` messages, less the sentences with a placeholder."""
    messages = (each["message"] for each in profile.out_of_scope if profile.local)
    sentences = (re.split(r"(?<=\.) ", message) for message in messages)
    general = (" ".join(text for text in each if "{" not in text) for each in sentences)
    return list(dict.fromkeys(filter(None, general)))
