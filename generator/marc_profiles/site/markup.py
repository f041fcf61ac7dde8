"""Renders templates so that a profile's text is never read as Markdown or HTML."""

import html
import json
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.ext import Extension
from markupsafe import Markup

from ..marc.address import display, is_local, parse_address
from ..model import levels
from ..starters.lines import as_line
from . import urls
from .site_data import DOCUMENTS, TAG_DATA
from .tags.shared_rows import by_element, fold_long_list
from .vocabularies.links import VOCABULARIES, pages_at, pages_of_rule

# Character references mean the same to HTML and to Markdown, and start no syntax in either:
# no tag, link, attr_list, fence or snippet. Without line breaks, text cannot start a block.
_ESCAPES = {ord(mark): f"&#{ord(mark)};" for mark in "\"'`*_{}[]\\|#~"}
_ESCAPES |= {ord("&"): "&amp;", ord("<"): "&lt;", ord(">"): "&gt;"}
_ESCAPES |= dict.fromkeys([*range(0x20), 0x7F, 0x85, 0x2028, 0x2029], " ")

_DOCUMENT_URLS = {name: document.url for document in DOCUMENTS for name in document.names}
_LONGEST_FIRST = sorted(_DOCUMENT_URLS, key=len, reverse=True)
_DOCUMENT_NAME = re.compile(rf"\b({'|'.join(map(re.escape, _LONGEST_FIRST))})(?!\w)")


def escape_text(value: object) -> Markup:
    """Escapes a value for both HTML and Markdown, unless it is already markup."""
    return value if isinstance(value, Markup) else _escape(str(value))


@lru_cache(maxsize=8192)
def _escape(text: str) -> Markup:
    return Markup(text.translate(_ESCAPES))


def page(
    template: str,
    url: str,
    title: str,
    /,
    *,
    search: float = 1,
    words: Sequence[str] = (),
    sidebar: bool = False,
    **context: Any,
) -> dict[str, bytes]:
    """Renders templates/TEMPLATE.md.j2 as the page at `url`. Returns {file name: content}.

    `search` is the page's weight in search results, and 0 keeps it out. `words` are other names
    under which the search finds it.
    """
    meta = {
        # Material writes a title into the page as it stands.
        "title": str(escape_text(title)),
        "hide": ["toc"] if sidebar else ["navigation", "toc"],
        "search": {"boost": search} if search else {"exclude": True},
    }
    if words:
        # Material writes these into its results as they stand.
        meta["tags"] = [html.escape(word, quote=False) for word in words]
    body = _environment().get_template(f"{template}.md.j2").render(title=title, url=url, **context)
    front = yaml.dump(meta, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))
    # Every page is an index.md, so a relative link is the same in the tree and in the site.
    return {f"{url}index.md": f"---\n{front}---\n\n{_dedent_and_link(body, url)}\n".encode()}


def fragment(template: str, macro: str, *arguments: object) -> str:
    """Renders one macro of templates/TEMPLATE.html.j2 as HTML."""
    module = _environment().get_template(f"{template}.html.j2").module
    return str(getattr(module, macro)(*arguments))


def json_file(value: object) -> bytes:
    """Encodes a value as compact JSON in UTF-8."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def _subfield_codes(text: str) -> Markup:
    """Escapes the text of a field, and sets each subfield code apart as `parts.field` does."""
    return Markup(re.sub(r"\$[a-z0-9]", r"<i>\g<0></i>", str(escape_text(text))))


@lru_cache(maxsize=4096)
def _link_documents(text: str) -> Markup:
    """Escapes a text, and links each document that it names."""
    link = Markup('<a class="outside" href="{}">{}</a>')
    return Markup("").join(
        link.format(_DOCUMENT_URLS[part], _escape(part))
        if part in _DOCUMENT_URLS
        else _escape(part)
        for part in _DOCUMENT_NAME.split(text)
    )


def _dedent_and_link(text: str, url: str) -> str:
    """Removes indentation, which Markdown would take for code, and makes links relative."""
    flush = "\n".join(line.lstrip(" ") for line in text.split("\n"))
    return flush.replace(f'="{urls.HOME}', '="' + ("../" * url.count("/") or "./"))


class _LineContinuation(Extension):
    """Lets a backslash at the end of a template's line join it to the next, less its indent."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        """Turns each such break into a comment, so that errors keep their line numbers."""
        return re.sub(r"\\\n *", "{##\n##}", source)


@cache
def _environment() -> Environment:
    """Sets up Jinja with the globals and filters that every template can use."""
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        extensions=[_LineContinuation],
        autoescape=True,
        auto_reload=False,
        finalize=escape_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Markdown's attr_list extension uses Jinja's usual comment mark, {#.
        comment_start_string="{##",
        comment_end_string="##}",
    )
    environment.globals.update(urls=urls, LEVELS=levels.LEVELS, GAPS=levels.GAPS, TAG_DATA=TAG_DATA)
    environment.tests.update(local=is_local)
    environment.filters.update(address=display, link=urls.link, state=levels.STATES.__getitem__)
    environment.filters.update(field=lambda address: parse_address(address).field, line=as_line)
    environment.filters.update(subfield_codes=_subfield_codes, link_documents=_link_documents)
    environment.globals.update(by_element=by_element, fold_long_list=fold_long_list)
    environment.globals.update(VOCABULARIES=VOCABULARIES)
    environment.filters.update(vocabularies=pages_at, vocabularies_of_rule=pages_of_rule)
    return environment
