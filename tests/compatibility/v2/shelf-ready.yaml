format_version: 1
id: shelf-ready
name: Shelf-ready books
default: yes
coding: fail
materials: [textual]
requirements:
  - {id: one-title, name: Title, level: required, marc: 245, repeatable: no}
  - {id: no-restriction, name: Restriction on access, level: forbidden, marc: 506}
  - {id: location, name: Location, level: required, marc: 949$l, each: yes}
  - id: isbn
    name: ISBN
    level: required
    marc: 020$a
    check:
      - expect: {at: 020$a, check_digit: isbn}
        message: Give a valid ISBN.
  - id: ordered-isbn
    name: ISBN in the order
    level: required
    marc: 980$i
    check:
      - expect: {compare: {at: 980$i, take: '^\d+'}, within: {at: 020$a, take: '^\d+'}}
        message: The ordered ISBN, {found}, is not in 020.
