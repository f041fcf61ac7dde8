"""The sample records: published for the checker, and quoted on tag pages."""

import json
from dataclasses import dataclass

import yaml

from ..resources import SAMPLES


@dataclass(frozen=True)
class Sample:
    file: str
    profile: str
    materials: list[str]
    label: str
    text: str

    @property
    def flawed(self) -> bool:
        return self.file.endswith("-flawed.mrk")

    @property
    def checker_url(self) -> str:
        return f"check/?sample={self.file.removesuffix('.mrk')}"


def load_samples() -> list[Sample]:
    listed = yaml.load((SAMPLES / "samples.yaml").read_bytes(), Loader=yaml.BaseLoader)
    return [
        Sample(
            entry["file"],
            entry["profile"],
            entry["materials"],
            entry["label"],
            (SAMPLES / entry["file"]).read_bytes().decode(),
        )
        for entry in listed
    ]


def sample_files(samples: list[Sample]) -> dict[str, bytes]:
    keys = ("file", "profile", "materials", "label", "flawed")
    index = [{key: getattr(sample, key) for key in keys} for sample in samples]
    files = {f"samples/{sample.file}": sample.text.encode() for sample in samples}
    return files | {"samples/index.json": json.dumps(index, ensure_ascii=False).encode()}
