"""Finds the profiles' files and resolves them, parents first."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..errors import Place, Problem, ProfileError, collected_warnings, mistake, show_warnings
from ..resources import PROFILES, yaml_files
from . import authoring
from .profile import Resolved, Written, resolve_profile
from .standards import Profile, Standards
from .vocabulary import Vocabulary
from .yaml_file import load_yaml, look_up

# These are the other files of rules/v1/.
_RESERVED_IDS = ("auto", "index", "schema", "profile-schema", "conformance")


def load_standards(local: Sequence[Path] = ()) -> Standards:
    """The built-in profiles and those in the `local` folders. Raises ProfileError."""
    with collected_warnings() as found:
        vocabulary = Vocabulary(PROFILES)
        profiles = _resolve_all(local, vocabulary)
    warnings = tuple(sorted(found))
    show_warnings(warnings)
    return Standards(profiles, vocabulary.elements, vocabulary.marc21, warnings=warnings)


def _resolve_all(local: Sequence[Path], vocabulary: Vocabulary) -> dict[str, Profile]:
    written = _read_all(local)
    defaults = [each.head for each in written.values() if each.head.default]
    if defaults[1:]:
        message = f"{defaults[0].id} is the default already. Take `default` out of one of them."
        raise mistake(defaults[1].place("default"), message)
    resolved: dict[str, Resolved] = {}

    def resolve(name: str, heirs: tuple[str, ...]) -> Resolved:
        if name not in resolved:
            head, line = written[name].head, (*heirs, name)
            place, parents = head.place("extends"), []
            for parent in filter(None, head.extends):
                if parent in line:
                    circle = " → ".join([*line[line.index(parent) :], parent])
                    raise mistake(place, f"these profiles extend each other in a cycle: {circle}.")
                if look_up(written, parent, "parent profile", place).head.excerpt:
                    raise mistake(place, f"{parent} is only an excerpt: extend another.")
                parents.append(resolve(parent, line))
            resolved[name] = resolve_profile(written[name], parents, vocabulary)
        return resolved[name]

    return {name: resolve(name, ()).profile for name in written}


def _read_all(local: Sequence[Path]) -> dict[str, Written]:
    order = load_yaml(PROFILES / "profiles.yaml", list[str])
    found = [(_folder_files(PROFILES / name), False) for name in order]
    found += [(files, True) for folder in local for files in _local_profiles(Path(folder))]
    written: dict[str, Written] = {}
    problems: list[Problem] = []
    for files, is_local in found:
        try:
            head = load_yaml(files[0], authoring.Profile, newest=authoring.FORMAT_VERSION)
            if head.id in written or head.id in _RESERVED_IDS:
                raise mistake(head.place("id"), f'duplicate id: "{head.id}" is already taken.')
            sections = [load_yaml(file, authoring.Section) for file in files[1:]]
            written[head.id] = Written(head, sections, is_local)
        except ProfileError as error:
            problems += error.problems
    if problems:
        raise ProfileError(problems)
    return written


def _folder_files(folder: Path) -> list[Path]:
    """profile.yaml, then the sections in the order of their names."""
    files = sorted(yaml_files(folder), key=lambda file: file.stem != "profile")
    if not files or files[0].stem != "profile":
        raise mistake(Place(str(folder), 1), "a profile's folder needs a profile.yaml.")
    return files


def _local_profiles(folder: Path) -> Iterator[list[Path]]:
    """A profile is one file, or a folder with a profile.yaml."""
    if folder.is_file():
        yield [folder]
        return
    if not folder.is_dir():
        raise mistake(Place(str(folder), 1), "there is no such folder.")
    files = yaml_files(folder)
    if not files:
        raise mistake(Place(str(folder), 1), "this folder holds no profile (no .yaml file).")
    homes = sorted({file.parent for file in files if file.stem == "profile"})
    for home in homes:
        yield _folder_files(home)
    yield from ([file] for file in files if not any(home in file.parents for home in homes))
