"""Makes records and rules from a seeded random generator, for the property tests."""

import copy
from functools import cache

from conformance.suite import completed, parse_line
from marc_profiles.marc import read_text, to_json
from marc_profiles.resources import SAMPLES

STATUSES = ["fail", "warning", "review", "recommended"]
LOSSES = [["008"], ["008/18-34"], ["008/15-17", "008/38-39"], ["007"], ["LDR"], ["LDR", "008"]]
_CODES = "  ||acdefghijkmnopqrstu019"
_ODD_TEXTS = ["", " ", "\xa0", "e\u0301", "\U0001d11e" * 81, "İẞΣ", "a\nb", "{245}", "٢٠٢٠", "$&"]


@cache
def samples():
    files = sorted(SAMPLES.glob("*/*.mrk"))
    return [to_json(record) for file in files for record in read_text(file.read_text("utf-8"))]


def mutated_sample(random):
    record = copy.deepcopy(random.choice(samples()))
    for _ in range(random.randint(1, 8)):
        random.choice([_drop, _borrow, _recode_leader, _change, _change, _change])(record, random)
    return record


def _drop(record, random):
    record["fields"].pop(random.randrange(len(record["fields"])))


def _borrow(record, random):
    borrowed = copy.deepcopy(random.choice(random.choice(samples())["fields"]))
    record["fields"].insert(random.randrange(len(record["fields"])), borrowed)


def _recoded(text, position, random):
    return text[:position] + random.choice(_CODES) + text[position + 1 :]


def _recode_leader(record, random):
    record["leader"] = _recoded(record["leader"], random.choice([6, 7, 8, 17, 18]), random)


def _change(record, random):
    fields = record["fields"]
    field = random.choice(fields[:5] if random.random() < 0.4 else fields)
    [(tag, content)] = field.items()
    if isinstance(content, str):
        position = random.randint(0, len(content))
        is_cut = random.random() < 0.1
        field[tag] = content[:position] if is_cut else _recoded(content, position, random)
        return
    subfields = content["subfields"]
    subfield = random.choice(subfields)
    [(code, text)] = subfield.items()
    match random.randrange(4):
        case 0:
            content[random.choice(["ind1", "ind2"])] = random.choice(" 012347")
        case 1:
            random.shuffle(subfields)
        case 2:
            subfield[code] = random.choice(_ODD_TEXTS)
        case 3:
            subfield[code] = random.choice([text.upper(), f" {text}.", text[: len(text) // 2]])


def with_local_fields(record, random):
    """Each copies the content of a real field, which is what could be mistaken for one."""
    local = []
    for _ in range(6):
        [(tag, content)] = random.choice(random.choice(samples())["fields"]).items()
        if not isinstance(content, str):
            # Not 09X: a local call number softens the lack of a standard one.
            start = f"{tag[0]}9" if tag[0] in "5678" else f"9{tag[1]}"
            local.append({start + random.choice([tag[2], *"0123456789"]): content})
    return record | {"fields": record["fields"] + local}


# Random rules and their records share a small vocabulary, so that tests hold about half the time.
_TAGS = ["100", "245", "500", "590", "650", "651"]
_FIELDS = [*_TAGS, "5XX", "6XX", "59X", "100-245"]
_SPANS = ["/00", "/01", "/00-01", "/01-03"]
_TEXTS = ["a", "A.", "b", "a b", "\xe9", "e\u0301", "|", " ", "", "cr", "c", "\U0001d11e", "a\n"]
_PATTERNS = ["^a", "a$", "^.$", r"\bb", r"^\w+$", "[^a]", "\xe9", "(?<!a )b", "^(?:c|cr) *$", ""]


def small_record(random):
    lines = [f"007 {''.join(random.choices('cr |a', k=random.randint(1, 4)))}" for _ in range(2)]
    for tag in random.choices(_TAGS, k=random.randint(0, 7)):
        parts = [f"${random.choice('ab')}{text}" for text in random.choices(_TEXTS, k=3)]
        lines.append(f"{tag} {random.choice('#1')}{random.choice('#1')}{''.join(parts)}")
    fields = [{"001": "ex1"}, *map(parse_line, lines[random.randrange(3) :])]
    return {"leader": "00000nam a2200000 i 4500", "fields": fields}


def random_profile(random):
    conditions = {
        name: {"description": name, "test": _test(random, 1, "record")}
        for name in ("authenticating", "other")
    }
    requirements = [
        {
            "id": f"p/r{number}",
            "provisions": [
                {
                    "applies": random.random() < 0.7 or _test(random, 1, "rule"),
                    "steps": [_step(random) for _ in range(random.randint(1, 3))],
                }
            ],
        }
        for number in range(12)
    ]
    lists = {"texts": random.sample(_TEXTS, 4)}
    return completed({"conditions": conditions, "requirements": requirements, "code_lists": lists})


def with_new_tests(value, random, scope="record"):
    """The rules, with tests of version 2 in the place of some of their others."""
    if isinstance(value, list):
        return [with_new_tests(item, random, scope) for item in value]
    if not isinstance(value, dict):
        return value
    if value.keys() & {"has", "at", "every"} and scope and random.random() < 0.3:
        return _new_test(random, scope)
    inside = "" if value.get("field") == ["007"] else "data field"
    return {
        key: with_new_tests(item, random, inside if key == "where" else scope)
        for key, item in value.items()
    }


def _new_test(random, scope):
    def side():
        options = [{}, {"loose": True}, {"take": "[ab]"}, {"first": True}, {"table": {"a": ["b"]}}]
        return {"at": [_address(random, scope)], **random.choice(options)}

    counted = _address(random, scope).split("/")[0]
    return random.choice(
        [
            {"count": [counted], random.choice(["at_least", "at_most"]): random.randint(1, 2)},
            {"compare": side(), random.choice(["agrees_with", "within", "apart_from"]): side()},
            {random.choice(["at", "every"]): [counted], "check_digit": "issn"},
        ]
    )


def _outcome(random):
    address = _address(random, "record")
    message = random.choice(["Shared.", f"{{{address}}}"])
    return {"status": random.choice(STATUSES), "marc": [address], "message": message}


def _step(random):
    step = _outcome(random)
    for key, chance in (("when", 0.4), ("expect", 0.8)):
        if random.random() < chance:
            step[key] = _test(random, 2, "rule")
    if random.random() < 0.3:
        step["causes"] = [_outcome(random) | {"when": _test(random, 1, "rule")}]
    if random.random() < 0.2:
        step |= {"find": _field_test(random), "message": "{tag} {$a}"}
    return step


def _address(random, scope):
    if scope == "control field":
        return random.choice(_SPANS)
    if scope == "data field":
        return random.choice(["$a", "$b"])
    if random.random() < 0.3:
        return "007" + random.choice(["", *_SPANS])
    return random.choice(_FIELDS) + random.choice(["", "$a", "$b"])


def _indicators(random):
    return {key: [random.choice(" 1")] for key in ("ind1", "ind2") if random.random() < 0.2}


def _field_test(random):
    if random.random() < 0.3:
        return {"field": ["007"], "where": _test(random, 1, "control field")}
    where = _test(random, 1, "data field")
    return {"field": random.sample(_FIELDS, 2), "where": where, **_indicators(random)}


def _test(random, depth, scope):
    """`scope` is a rule, a record (which names no condition), or a field of either kind."""
    if depth and random.random() < 0.5:
        parts = [_test(random, depth - 1, scope) for _ in range(random.randint(1, 3))]
        return random.choice(
            [{"all": parts}, {"any": parts}, {"not": parts[0]}, {"at_least": 2, "of": parts}]
        )
    if random.random() < 0.3 and scope != "control field":
        if scope == "data field":
            return {"sequence": random.choices(["$a", "$b", "$a a", "$b \xe9"], k=2)}
        if scope == "rule" and random.random() < 0.5:
            return {"is": random.choice(["authenticating", "other"])}
        return _field_test(random)
    addresses = [_address(random, scope) for _ in range(random.randint(1, 2))]
    indicators = {} if "field" in scope else _indicators(random)
    key = random.choice(["has", "at", "at", "every"])
    comparisons = [
        {"in": random.sample(_TEXTS, 4)},
        {"in": random.sample(_TEXTS, 4), "loose": True},
        {"list": "texts"},
        {"matches": random.choice(_PATTERNS)},
        {"mentions": random.choice(_PATTERNS)},
    ]
    return {key: addresses, **indicators, **({} if key == "has" else random.choice(comparisons))}
