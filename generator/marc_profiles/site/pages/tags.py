"""A page for each tag and range of tags, their index, and a page for each rule set."""

from functools import partial

from ...compile.rule_sets import load_rule_sets
from ...starters.lines import readable_lines
from ...starters.samples import fields_by_tag, some_examples
from .. import urls
from ..catalog import Catalog
from ..markup import page
from ..table_order import block
from ..tags.fixed_field_maps import FixedField
from ..tags.how_to_record import load_guides
from ..tags.listing import Tag, all_tags
from ..tags.mentions import mentions_by_tag, mentions_to_show
from ..tags.summary import TagSummary, group_equal, summarize


def tag_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes a page for each tag and range, their index, and a page for each rule set."""
    tags = all_tags(catalog)
    samples = fields_by_tag(catalog.samples)
    mentions = mentions_by_tag(catalog)
    guides = load_guides(catalog)
    blocks: dict[str, list[tuple[Tag, list[TagSummary]]]] = {}
    rule_sets = load_rule_sets(catalog.standards.marc21)
    rules = [rule for one in rule_sets.values() for rule in one.rules.values()]
    practice = rule_sets["practice"].rules.values()
    ids = {tag.id for tag in tags}
    files: dict[str, bytes] = {}
    for one in rule_sets.values():
        url, title = one.header.page, one.header.title
        files |= page("rule-set", url, title, sidebar=True, rule_set=one, tags=ids)
    for number, tag in enumerate(tags):
        summaries = [summarize(catalog, tag, profile) for profile in catalog.profiles.values()]
        blocks.setdefault(block(tag.id), []).append((tag, summaries))
        fixed = tag.id in catalog.standards.marc21.layouts
        files |= page(
            "fixed-field" if fixed else "tag",
            urls.tag(tag.id),
            tag.title,
            search=_search_weight(tag),
            words=catalog.other_names.tags.get(tag.id, []),
            catalog=catalog,
            tag=tag,
            neighbours=[each for each in tags[max(number - 1, 0) : number + 2] if each is not tag],
            glance=partial(group_equal, summaries),
            mentions=mentions_to_show(tag, mentions.get(tag.id, {})),
            checks=[rule for rule in rules if tag.id in rule.tags],
            practice=[rule for rule in practice if tag.id in rule.tags],
            guide=guides.get(tag.id),
            example=_example_field(tag),
            examples=some_examples(samples, [tag.id, *(member.id for member in tag.members)]),
            fixed=FixedField(catalog, tag) if fixed else None,
        )
    return files | page(
        "tag-index", "tags/", "Index by tag", catalog=catalog, blocks=blocks, search=0.5
    )


def _search_weight(tag: Tag) -> float:
    """Ranks a tag's page in the search: highest if a current profile names the tag."""
    if any(not variant.profile.superseded for variant in tag.direct):
        return 1.2
    return 1 if tag.definition and not tag.definition.holdings else 0.3


def _example_field(tag: Tag) -> str:
    """Finds an example field in MarcEdit text: from MARC 21's data, or else from a profile.

    A range takes the example of one of its tags, if possible one that a profile names.
    """
    for each in (tag, *sorted(tag.members, key=lambda member: not member.direct)):
        if each.definition:
            return f"={each.id}  {each.definition.example}"
    passing = (one for each in tag.provisions for one in each.check.examples if one.passes)
    lines = (line for one in passing for line in one.fields)
    return next((t for t in lines if t.startswith(f"={tag.id}") and readable_lines([t])), "")
