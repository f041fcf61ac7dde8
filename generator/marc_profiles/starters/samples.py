"""The sample records, which the checker offers and the pages quote."""

import json
from dataclasses import dataclass
from pathlib import Path

import yaml

from ..lint.samples import checked_samples
from ..marc import Record, read_text, to_mrk
from ..model.standards import Standards
from ..resources import SAMPLES
from .lines import Line, record_lines

MOST_EXAMPLES = 6


@dataclass(frozen=True)
class Sample:
    """A whole record, written for one profile and format."""

    file: str
    profile: str
    materials: list[str]
    label: str
    text: str
    lines: list[Line]
    is_local: bool = False
    """Whether a local profile supplied it. The others are invented by us."""

    @property
    def flawed(self) -> bool:
        """Whether the record has faults on purpose."""
        return self.file.endswith("-flawed.mrk")

    @property
    def checker_url(self) -> str:
        """The address of the checker page with this record open."""
        return f"check/?sample={self.file.removesuffix('.mrk')}"


def load_samples(folder: Path = SAMPLES) -> list[Sample]:
    """Reads the records that a folder's samples.yaml lists."""
    samples = []
    for each in yaml.load((folder / "samples.yaml").read_bytes(), Loader=yaml.BaseLoader):
        text = (folder / each["file"]).read_bytes().decode()
        [lines] = (record_lines(read) for read in read_text(text) if isinstance(read, Record))
        file, profile, materials = each["file"], each["profile"], each["materials"]
        samples.append(Sample(file, profile, materials, each["label"], text, lines))
    return samples


def local_samples(standards: Standards) -> list[Sample]:
    """Returns the samples that profiles supply. Raises ProfileError if one fails its profile."""
    samples: list[Sample] = []
    for profile, label, record, materials in checked_samples(standards):
        number = 1 + sum(each.profile == profile for each in samples)
        file, text, lines = f"{profile}/sample-{number}.mrk", to_mrk(record), record_lines(record)
        samples.append(Sample(file, profile, materials, label, text, lines, is_local=True))
    return samples


def sample_files(samples: list[Sample]) -> dict[str, bytes]:
    """Returns the files of the site's samples/ folder: each record, and an index."""
    keys = ("file", "profile", "materials", "label", "flawed")
    index = [{key: getattr(sample, key) for key in keys} for sample in samples]
    files = {f"samples/{sample.file}": sample.text.encode() for sample in samples}
    return files | {"samples/index.json": json.dumps(index, ensure_ascii=False).encode()}


def fields_by_tag(samples: list[Sample]) -> dict[str, dict[Line, Sample]]:
    """Groups the distinct fields of our correct samples by tag, each with its first sample."""
    found: dict[str, dict[Line, Sample]] = {}
    for sample in (each for each in samples if not (each.flawed or each.is_local)):
        for line in sample.lines:
            found.setdefault(line.tag, {}).setdefault(line, sample)
    return found


def some_examples(by_tag: dict[str, dict[Line, Sample]], tags: list[str]) -> dict[Line, Sample]:
    """Picks a few fields, spread over the samples so that they show different formats."""
    found = [example for tag in tags for example in by_tag.get(tag, {}).items()]
    return dict(found[:: max(len(found) // MOST_EXAMPLES, 1)][:MOST_EXAMPLES])
