"""A library's settings over ours, and the workflow that publishes with them."""

import os
import subprocess

import pytest
import yaml

from marc_profiles import ProfileError
from marc_profiles.cli.generate import build
from marc_profiles.site.publishing.settings import site_settings
from support import ROOT

OURS = site_settings().mkdocs


@pytest.fixture
def laid_over(tmp_path):
    def settings(text, **files):
        for name, content in {"library.yml": text, **files}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(content, encoding="utf-8")
        return site_settings(tmp_path / "library.yml")

    return settings


def test_what_the_pages_need_stays(laid_over):
    settings = laid_over(
        "site_name: Ours\ntheme: {features: navigation.top}\nplugins: {search: {lang: de}}\n"
        "markdown_extensions: [toc, footnotes]\n"
    ).mkdocs
    assert settings["site_name"] == "Ours"
    assert settings["theme"]["features"] == [*OURS["theme"]["features"], "navigation.top"]
    *others, search = OURS["plugins"]
    assert settings["plugins"] == [*others, {"search": search["search"] | {"lang": "de"}}]
    assert settings["markdown_extensions"] == [*OURS["markdown_extensions"], "footnotes"]
    assert settings["extra_css"] == OURS["extra_css"]


def test_only_the_named_files_are_taken(laid_over):
    settings = laid_over(
        "theme: {logo: logo.svg}\nextra_css: [css/theme.css, 'https://example.org/a.css']\n",
        **{
            "docs/logo.svg": "<svg/>",
            "css/theme.css": "a { background: url('../img/a%20b.png'), url(data:image/png,x) }",
            "img/a b.png": "picture",
            "img/private.txt": "not for the site",
        },
    )
    assert set(settings.files) == {
        "library/docs/logo.svg",
        "library/css/theme.css",
        "library/img/a b.png",
    }
    assert settings.mkdocs["theme"]["logo"] == "library/docs/logo.svg"
    theirs = ["library/css/theme.css", "https://example.org/a.css"]
    assert settings.mkdocs["extra_css"] == OURS["extra_css"] + theirs


def test_a_colour_is_laid_over_both_schemes(laid_over):
    palettes = laid_over("theme: {palette: {primary: Deep Purple}}").mkdocs["theme"]["palette"]
    assert [(each["scheme"], each["primary"]) for each in palettes] == [
        ("default", "deep purple"),
        ("slate", "deep purple"),
    ]


@pytest.mark.parametrize(("colour", "text"), [("#fc0", "#000"), ("#002147", "#fff")])
def test_text_can_be_read_on_a_numbered_colour(laid_over, colour, text):
    [style] = laid_over(f"theme: {{palette: {{primary: '{colour}'}}}}").files.values()
    assert f"--md-primary-bg-color: {text};" in style.decode()


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("site_name: A\nsite_nam: B\n", 2, 'Did you mean "site_name"'),
        ("site_name: A\nlogo: a.png\n", 2, "under `theme:`"),
        ("theme:\n  logo: a.png\n", 2, 'no file "a.png"'),
        ("extra_css:\n  - https://example.org/a.css\n  - b.css\n", 3, 'no file "b.css"'),
        ("theme:\n  palette:\n    primary: #8a1538\n", 3, "in quotes"),
        ("theme:\n  palette:\n    - primary: teel\n", 3, 'Did you mean "teal"'),
        ("theme:\n  palette: red\n", 2, "primary: teal"),
        ("theme: readthedocs\n", 1, "material"),
        ("site_name: A\nnav: [index.md]\n", 2, "generated"),
        ("site_name: !!python/name:os.system\n", 1, "not valid YAML"),
        ("- site_name\n", 1, "write settings"),
    ],
)
def test_a_mistake_is_named_by_its_line(laid_over, text, line, said):
    with pytest.raises(ProfileError) as raised:
        laid_over(text)
    [problem] = raised.value.problems
    assert (problem.place.line, said in problem.message) == (line, True)


@pytest.mark.parametrize("has_own", [False, True])
def test_the_workflow_builds_with_what_the_fork_has(tmp_path, monkeypatch, has_own):
    workflow = yaml.safe_load((ROOT / ".github" / "workflows" / "site.yml").read_bytes())
    steps = workflow["jobs"]["publish"]["steps"]
    [script] = [step["run"] for step in steps if "marc-profiles build" in step.get("run", "")]
    [published] = [step["with"]["path"] for step in steps if "upload" in step.get("uses", "")]
    monkeypatch.chdir(tmp_path)
    if has_own:
        (tmp_path / "local").mkdir()
        (tmp_path / "library.yml").touch()
    shown = subprocess.check_output(
        ["bash", "-ec", f'marc-profiles() {{ shift; printf "%s\\n" "$@"; }}\n{script}'],
        env=os.environ | {"SITE_URL": "https://example.org/standards/"},
        text=True,
    )
    given = build.make_context("build", shown.splitlines()).params
    assert (str(given["out"]), given["site_url"]) == (published, "https://example.org/standards/")
    assert (bool(given["local"]), bool(given["config"])) == (has_own, has_own)
