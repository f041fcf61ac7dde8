"""A build replaces an earlier build, and never anything else."""

import pytest

from marc_profiles.site import build, write_tree
from marc_profiles.site.publishing.output import check_replaceable, replace_contents


def earlier_build(out):
    with replace_contents(out) as folder:
        (folder / "tags").mkdir()
        (folder / "tags" / "old.html").write_text("old")


@pytest.mark.parametrize("command", [build, write_tree])
def test_a_folder_of_other_files_is_refused(tmp_path, command):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(ValueError, match=r"index\.html, which is not part of an earlier build"):
        command(tmp_path)
    assert (tmp_path / "index.html").read_text() == "mine"


def test_a_file_put_into_an_earlier_build_is_refused(tmp_path):
    earlier_build(tmp_path)
    (tmp_path / "tags" / "notes.txt").write_text("mine")
    with pytest.raises(ValueError, match=r"tags/notes\.txt"):
        build(tmp_path)


def test_a_file_or_a_source_folder_is_refused(tmp_path):
    (tmp_path / "site").write_text("mine")
    with pytest.raises(ValueError, match="is a file"):
        build(tmp_path / "site")
    with pytest.raises(ValueError, match="built from"):
        build(tmp_path / "out", [tmp_path])


def test_an_earlier_build_is_replaced_and_its_repository_kept(tmp_path):
    earlier_build(tmp_path)
    (tmp_path / ".git").mkdir()
    check_replaceable(tmp_path, [])
    with replace_contents(tmp_path) as folder:
        (folder / "index.html").write_text("new")
    assert [path.name for path in tmp_path.rglob("*.html")] == ["index.html"]
    assert (tmp_path / ".git").is_dir()


def test_a_mistake_in_a_profile_leaves_the_earlier_build(tmp_path):
    earlier_build(tmp_path / "out")
    (tmp_path / "local").mkdir()
    (tmp_path / "local" / "ours.yaml").write_text("id: ours\nname: Ours\nextends: nothing\n")
    with pytest.raises(ValueError, match=r"ours\.yaml:3: "):
        build(tmp_path / "out", [tmp_path / "local"])
    assert (tmp_path / "out" / "tags" / "old.html").read_text() == "old"
