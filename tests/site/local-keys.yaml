# An invented profile with each of the keys that a format page and a starter record must show.
id: shelf
name: Shelf-ready books
short_name: Shelf
extends: bsr-2020
materials: [textual, moving-image]
requirements:
  - {id: no-restrictions, name: Restrictions on access, marc: 506, level: forbidden}
  - {id: no-summary, name: Publisher's blurb, marc: 520, level: forbidden}
  - {id: no-dates, name: Dates in the main entry, marc: 100$d, level: forbidden}
  - {id: one-title, name: One title, marc: 245, level: required, repeatable: no, starter: =245  10$a}
  - {id: agency, name: Agency, marc: "003", level: required, values: XxEXL}
  - {id: item, name: Item, marc: 949, level: required, subfields: [i, l], ind2: "1", each: yes}
  - {id: oclc-number, name: OCLC number, marc: 035$a, level: required, starts_with: (OCoLC)}
  - {id: call-number, name: Local call number, marc: [090$a, 099$a], level: required}
  - {id: copy, name: Call number of the copy, marc: 955$a, level: required, agrees_with: 090$a}
  - {id: fund, name: Fund, marc: 981$b, level: required, values: [gen, ref]}
