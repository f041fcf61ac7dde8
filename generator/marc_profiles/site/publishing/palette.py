"""A library's colours, by Material's names or by number, in our light and dark schemes."""

import re
from typing import Any

from ...errors import mistake
from ...schema.hints import did_you_mean
from ...schema.yaml_file import Document

_ACCENTS = (
    *("red", "pink", "purple", "deep purple", "indigo", "blue", "light blue", "cyan", "teal"),
    *("green", "light green", "lime", "yellow", "amber", "orange", "deep orange", "custom"),
)
_NAMES = {
    "primary": (*_ACCENTS, "brown", "grey", "blue grey", "black", "white"),
    "accent": _ACCENTS,
}
# Black and white text have the same contrast on a colour of this luminance.
_MIDDLE_LUMINANCE = 0.179

Palette = dict[str, Any]


def merge_palettes(
    ours: list[Palette], theirs: Any, document: Document
) -> tuple[list[Palette], str]:
    """Merges a library's `palette` setting with ours.

    Returns the palettes for MkDocs, and a style sheet for the colours that are given as hex codes.
    """
    if isinstance(theirs, dict):
        # Colours alone apply to both schemes, and the switch between them stays.
        plain = {"primary": "custom", "accent": "custom"}
        palettes = [each | theirs for each in ([plain] if "scheme" in theirs else ours)]
    elif isinstance(theirs, list) and theirs and all(isinstance(each, dict) for each in theirs):
        palettes = [{"primary": "custom", "accent": "custom"} | each for each in theirs]
    else:
        message = "under `palette`, indent lines such as `primary: teal`."
        raise mistake(document.place("theme", "palette"), message)
    style = ""
    for i, palette in enumerate(palettes):
        for role, names in _NAMES.items():
            colour = str(palette[role] or "").lower()
            if re.fullmatch(r"#([0-9a-f]{3}){1,2}", colour):
                style += _style(palette.get("scheme", "default"), role, colour)
                colour = "custom"
            elif colour.replace("-", " ") not in names:
                path = (i, role) if isinstance(theirs, list) else (role,)
                raise mistake(
                    document.place("theme", "palette", *path),
                    f'{role} is a colour\'s name, or its number in quotes, as in "#8a1538".'
                    + (did_you_mean(colour, names) if colour else ""),
                )
            palette[role] = colour
    return palettes, style


def _style(scheme: str, role: str, colour: str) -> str:
    """Writes the CSS that sets the primary or accent colour, with readable text on it."""
    text = "#000" if _luminance(colour) > _MIDDLE_LUMINANCE else "#fff"
    values = {"fg-color": colour, "bg-color": text}
    if role == "primary":
        values |= {"fg-color--dark": colour, "fg-color--light": colour, "bg-color--light": text}
    lines = "".join(f"  --md-{role}-{name}: {value};\n" for name, value in values.items())
    return f'[data-md-color-scheme="{scheme}"][data-md-color-{role}] {{\n{lines}}}\n'


def _luminance(colour: str) -> float:
    """Computes the relative luminance of a hex colour, as WCAG defines it."""
    digits = colour[1:] if colour[4:] else "".join(digit * 2 for digit in colour[1:])
    shares = (part / 255 for part in bytes.fromhex(digits))
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
