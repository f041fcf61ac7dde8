"""The sentences in which pages say what a provision's plain keys ask."""

from collections.abc import Iterator

from ..marc.address import is_control
from .constraints import Constraints
from .cross_field import cross_field_rules
from .wording import alternatives, together


def sentences(asked: Constraints, name: str) -> Iterator[str]:
    """Yields the sentences of the requirement `name`. Pages list `values`, so they get none."""
    if not asked.addresses:
        return
    is_single = all(is_control(tag) and tag not in ("006", "007") for tag in asked.by_field)
    if asked.level == "forbidden":
        if is_single and len(asked.tests) == 1:
            yield f"{asked.named()} must not {asked.value_words()}."
        elif asked.is_narrowed or asked.is_filtered:
            yield f"No {asked.described()}."
        elif any(map(asked.written.gives, ("check", "unchecked"))):
            yield f"{asked.named()}, but only in this case: {name.rstrip('.')}."
        return
    having = asked.having(asked.indicators)
    if asked.each:
        for field, parts in asked.by_field.items():
            codes = [part for part in parts if part.startswith("$") and asked.subfield_in_each]
            if needs := together([*filter(None, [having, alternatives(codes) if codes else ""])]):
                yield f"Every {asked.named(field)} must have {needs}."
        if asked.tests:
            yield f"Every {asked.named()} must {asked.value_words()}."
    elif asked.is_filtered or (asked.is_narrowed and asked.goes_beyond_values):
        if asked.each is False or (asked.repeatable and not is_single):
            yield f"One {asked.described()}; others are allowed."
        else:
            yield from [f"{asked.named(*asked.by_field)} must have {having}."] if having else ()
            yield from [f"{asked.named()} must {asked.value_words()}."] if asked.tests else ()
    if not asked.repeatable:
        yield from (f"Only one {what}." for what in asked.counted().values())
    yield from (sentence for sentence, _ in cross_field_rules(asked))
