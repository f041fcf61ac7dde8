"""The files of rules/v1/, the same bytes on every run."""

import json
from pathlib import Path

from ..model.standards import Json, Standards
from ..resources import CONFORMANCE
from .authoring_schema import authoring_schema
from .matrix import requirements_csv
from .rules import index_json, profile_json


def rule_files(standards: Standards) -> dict[str, bytes]:
    """All that an engine needs: index.json and each profile's file."""
    files = {"index.json": _json(index_json(standards), indent=1)}
    for profile in standards.profiles.values():
        files[f"{profile.id}.json"] = _json(profile_json(profile, standards))
    return files


def write_rules(standards: Standards, folder: Path) -> None:
    files = rule_files(standards)
    files["schema.json"] = Path(__file__).with_name("schema.json").read_bytes()
    files["profile-schema.json"] = _json(authoring_schema(), indent=1)
    # The byte order mark makes Excel read UTF-8, but trips programs; ASCII needs none.
    matrix = requirements_csv(standards)
    files["requirements.csv"] = matrix.encode("utf-8" if matrix.isascii() else "utf-8-sig")
    for file in sorted(CONFORMANCE.rglob("*.json")):
        files[f"conformance/{file.relative_to(CONFORMANCE).as_posix()}"] = file.read_bytes()
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _json(value: Json, indent: int | None = None) -> bytes:
    separators = (",", ": " if indent else ":")
    text = json.dumps(value, ensure_ascii=False, indent=indent, separators=separators)
    return f"{text}\n".encode()
