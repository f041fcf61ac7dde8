"""A page for each profile, and their index."""

import re

from ...model.standards import Profile
from .. import urls
from ..catalog import Catalog
from ..markup import page


def profile_pages(catalog: Catalog) -> dict[str, bytes]:
    files = page("profile-index", "profiles/", "Profiles", catalog=catalog, search=0)
    for profile in catalog.profiles.values():
        url = urls.profile(profile.id)
        files |= page(
            "profile",
            url,
            profile.name,
            catalog=catalog,
            profile=profile,
            exempt=_exempt(profile),
            sidebar=True,
        )
    return files


def _exempt(profile: Profile) -> list[str]:
    """Why a local profile leaves a record alone, without the sentences that quote the record."""
    messages = (each["message"] for each in profile.out_of_scope if profile.local)
    sentences = (re.split(r"(?<=\.) ", message) for message in messages)
    general = (" ".join(text for text in each if "{" not in text) for each in sentences)
    return list(dict.fromkeys(filter(None, general)))
