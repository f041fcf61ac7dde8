"""Finds the profiles' files and resolves them, parents first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from ..errors import Place, Problem, ProfileError, mistake, warn
from ..model.standards import Standards
from ..resources import PROFILES, yaml_files
from ..schema import authoring
from ..schema.yaml_file import Document, load_yaml, look_up, refuse_cycle
from .profile import Branch, BuiltProfile, ProfileFiles, build_profile
from .shared import SharedDefinitions

# These are the other files of rules/v1/.
_RESERVED_IDS = ("auto", "index", "schema", "profile-schema", "conformance")
BuiltIn = tuple[SharedDefinitions, dict[str, ProfileFiles], dict[str, BuiltProfile]]


@dataclass(frozen=True)
class LoadedProfiles:
    """The finished model, and what `lint` needs to tie its warnings to files and lines."""

    standards: Standards
    local_files: list[authoring.Section]
    branches: list[Branch]


def load_profiles(local: Sequence[Path] = ()) -> LoadedProfiles:
    """Loads the built-in profiles and those in the `local` folders. Raises ProfileError."""
    if local:
        files = tuple((file, file.read_bytes()) for file in yaml_files(PROFILES))
        shared, written, resolved = _built_in_once(files)
        shared = shared.for_local_use()
    else:
        shared, written, resolved = _built_in()
    theirs = [files for folder in local for files in _local_profiles(Path(folder))]
    written = _read_all(theirs, written, True)
    resolved = _build_all(written, resolved, shared)
    profiles = {name: each.profile for name, each in resolved.items()}
    sections = [file for each in written.values() for file in (each.head, *each.sections)]
    return LoadedProfiles(
        Standards(profiles, shared.elements, shared.marc21),
        [file for file in sections if file.is_local],
        [branch for each in resolved.values() for branch in each.branches],
    )


def _built_in() -> BuiltIn:
    """Reads and builds the built-in profiles."""
    shared = SharedDefinitions(PROFILES)
    order = load_yaml(PROFILES / "profiles.yaml", list[str])
    written = _read_all([_folder_files(PROFILES / name) for name in order], {}, False)
    return shared, written, _build_all(written, {}, shared)


@lru_cache(maxsize=1)
def _built_in_once(files: tuple[tuple[Path, bytes], ...]) -> BuiltIn:
    """Returns the built-in profiles, which are built again only when one of `files` changes."""
    return _built_in()


def _build_all(
    written: dict[str, ProfileFiles], done: dict[str, BuiltProfile], shared: SharedDefinitions
) -> dict[str, BuiltProfile]:
    """Builds each profile that is not yet `done`, parents first."""
    defaults = [each.head for each in written.values() if each.head.default]
    if defaults[1:]:
        message = f"{defaults[0].id} is the default already. Take `default` out of one of them."
        raise mistake(defaults[1].place("default"), message)
    resolved = dict(done)

    def resolve(name: str, heirs: tuple[str, ...]) -> BuiltProfile:
        if name not in resolved:
            head, line = written[name].head, (*heirs, name)
            place, parents = head.place("extends"), []
            for parent in filter(None, head.extends):
                refuse_cycle(parent, line, "profiles extend", place)
                if look_up(written, parent, "parent profile", place).head.excerpt:
                    raise mistake(place, f"{parent} is only an excerpt: extend another.")
                parents.append(resolve(parent, line))
            resolved[name] = build_profile(written[name], parents, shared)
        return resolved[name]

    return {name: resolve(name, ()) for name in written}


def _read_all(
    found: list[list[Path]], before: dict[str, ProfileFiles], is_local: bool
) -> dict[str, ProfileFiles]:
    """Reads each profile's files and adds it to those `before`. Raises with all the mistakes."""
    written = dict(before)
    problems: list[Problem] = []
    for files in found:
        try:
            document = Document(files[0], is_local)
            document.check_version(authoring.FORMAT_VERSION)
            head = document.read(authoring.WrittenProfile)
            if head.id in written or head.id in _RESERVED_IDS:
                raise mistake(head.place("id"), f'duplicate id: "{head.id}" is already taken.')
            sections = [Document(file, is_local).read(authoring.Section) for file in files[1:]]
            written[head.id] = ProfileFiles(head, sections)
        except ProfileError as error:
            problems += error.problems
    if problems:
        raise ProfileError(problems)
    return written


def _folder_files(folder: Path) -> list[Path]:
    """Returns a folder's profile.yaml, and then its other files in the order of their names."""
    files = sorted(yaml_files(folder), key=lambda file: file.stem != "profile")
    if not files or files[0].stem != "profile":
        raise mistake(Place(str(folder), 1), "a profile's folder needs a profile.yaml.")
    return files


def _local_profiles(folder: Path) -> Iterator[list[Path]]:
    """Yields the files of each profile in a folder: a file, or a subfolder with profile.yaml."""
    if folder.is_file():
        yield [folder]
        return
    place = Place(str(folder), 1)
    if not folder.is_dir():
        raise mistake(place, "there is no such folder.")
    files = yaml_files(folder)
    misnamed = sorted(folder.glob("*.[yY]*[mM][lL].txt"))
    for file in misnamed:
        warn(Place(str(file), 1), f"this file is not read. Rename it {file.stem}.")
    if not files:
        remedy = f" Rename {misnamed[0].name} to {misnamed[0].stem}." if misnamed else ""
        raise mistake(place, f"this folder holds no profile (no .yaml file).{remedy}")
    homes = sorted({file.parent for file in files if file.stem == "profile"})
    for home in homes:
        yield _folder_files(home)
    yield from ([file] for file in files if not any(home in file.parents for home in homes))
