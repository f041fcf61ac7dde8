"""A field that holds only "TBD" or a full stop is there, but proves nothing."""

from ..marc.address import display, is_control, parse_address
from ..model.provision import Json, Provision
from .builders import indicators_of
from .wording import alternatives

_MARKS = r"[ !-/:-@\[\]_…]*"
_ELEMENT = "abstract|date|description|place|publisher|summary"
# "None" and "unknown" are not among them: for restrictions or a country, they are an answer.
_WORDS = (
    "tb[acd]|n/a|x{3,}|pending|forthcoming|in process|not available|to come"
    "|to be (added|announced|determined|supplied)"
)
_PLACEHOLDER = f"(({_ELEMENT}) )?({_WORDS})|(no )?({_ELEMENT})( available| provided)?"
_MEANINGFUL = f"^(?!{_MARKS}({_PLACEHOLDER})?{_MARKS}$)"


def placeholder_steps(steps: tuple[Json, ...], provision: Provision) -> tuple[Json, ...]:
    """Returns a last step that asks for review if the field holds only a placeholder, or none."""
    for step in steps if provision.check.unchecked else ():
        addresses = step.get("expect", {}).get("has", [])
        tags = [*dict.fromkeys(parse_address(address).field for address in addresses)]
        if "when" in step or not tags or any(map(is_control, tags)):
            continue
        where = alternatives([*map(display, addresses if len(addresses) == 1 else tags)])
        review = {
            "expect": {"at": addresses, **indicators_of(step["expect"]), "mentions": _MEANINGFUL},
            "status": "recommended" if step["status"] == "recommended" else "review",
            "message": f"{where} seems to hold only punctuation or a placeholder. Check it.",
            "marc": step["marc"],
        }
        return (review,)
    return ()
