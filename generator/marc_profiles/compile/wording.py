"""Small pieces of the messages and sentences that are made from a requirement."""

from collections.abc import Mapping, Sequence

INDICATORS = {"ind1": "first", "ind2": "second"}
ADVICE_IF_ABSENT = {
    "fail": "Add it.",
    "recommended": "Consider adding it.",
    "review": "Add it if it applies.",
}
"""The sentence that ends a message about a missing field, by the finding's status."""


def alternatives(words: Sequence[str]) -> str:
    """Joins words as in "a, b or c"."""
    return " or ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def together(words: Sequence[str]) -> str:
    """Joins words as in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def either(values: Sequence[str]) -> str:
    """Lists values for a message, in quotes: "a", "b" or blank."""
    return alternatives(["blank" if value.isspace() else f'"{value}"' for value in values])


def with_indicators(indicators: Mapping[str, list[str]]) -> str:
    """Words the indicators, as in "first indicator 1 and second indicator blank or 0"."""
    return " and ".join(
        f"{INDICATORS[key]} indicator {alternatives([v.replace(' ', 'blank') for v in values])}"
        for key, values in indicators.items()
    )


def plain(text: str) -> str:
    """Replaces braces with parentheses, so that a message does not read them as a placeholder."""
    return text.replace("{", "(").replace("}", ")")
