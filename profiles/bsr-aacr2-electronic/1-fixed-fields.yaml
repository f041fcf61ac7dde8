section: "Metadata Application Profile: Leader, 007 and 008"
term: M
requirements:
  - {id: type-of-record, marc: LDR/06, level: required, values: m, check: coded}

  - id: bibliographic-level
    marc: LDR/07
    level: required
    values: m
    covers:
      - mode-of-issuance
    check: coded

  - {id: encoding-level, marc: LDR/17, level: required, values: blank, check: coded}
  - {id: descriptive-cataloging-form, marc: LDR/18, level: required, values: a, check: coded}

  - id: category-of-material
    marc: 007/00
    level: required
    values: c
    interpretation: We read the source's "$c" as the value c.
    covers:
      - {element: additional-fixed-fields, in_general: yes}
    check: coded

  - {id: specific-material-designation, marc: 007/01, level: required, check: coded}
  - {id: type-of-date, marc: 008/06, level: required, check: coded}
  - {id: date-1, marc: 008/07-10, level: required, check: date-1}

  - id: date-2
    marc: 008/11-14
    level: if-applicable
    term: A
    condition: {say: second-date}
    check: date-2

  - {id: place-code, marc: 008/15-17, level: required, check: coded}
  - {id: type-of-computer-file, marc: 008/26, level: required, check: coded}

  - id: language
    marc: 008/35-37
    level: required
    covers:
      - language-of-expression
      - language-of-content
    check: coded

  - id: modified-record
    marc: 008/38
    level: if-applicable
    term: A
    applies: {not: {at: 008/38, in: "|"}}
    check: coded
    unchecked: Only the cataloger knows whether the record was modified.

  - id: cataloging-source
    marc: 008/39
    level: required
    condition: {say: authenticating}
    values: [c, blank]
    ours: condition
    interpretation: The source is written for BIBCO records. As under the RDA BSR, we ask this only of a record that is authenticated.
    check: cataloging-source
