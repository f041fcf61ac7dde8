"""A page for each profile, and their index."""

from .. import urls
from ..catalog import Catalog
from ..markup import page


def profile_pages(catalog: Catalog) -> dict[str, bytes]:
    files = page("profile-index", "profiles/", "Profiles", catalog=catalog, search=0)
    for profile in catalog.profiles.values():
        url = urls.profile(profile.id)
        files |= page("profile", url, profile.name, catalog=catalog, profile=profile, sidebar=True)
    return files
