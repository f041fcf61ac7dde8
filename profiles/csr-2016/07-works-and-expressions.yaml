section: "RDA Core & PCC Core Elements: Identifying Works & Expressions"
term: RDA Core
requirements:
  - id: work-access-points
    level: instruction
    term: General instruction
    guidance:
      - say: attributes-with-creator
      - say: naco-forms
    interpretation: The source gives this as a note beside the section's heading, with no symbol.
    unchecked: Only the authority file shows whether an access point is rightly formed.

  - id: preferred-title
    rda: 6.2.2
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: {say: preferred-title-if-different}
    check: preferred-title
    unchecked: Add it if it differs from the title proper, or the work must be told from another.

  - id: form-of-work
    rda: 6.3
    marc: [130, 240, 380, 7XX]
    level: if-applicable
    guidance: {say: to-differentiate}
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: date-of-work
    rda: 6.4
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: {say: to-differentiate}
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: place-of-origin
    rda: 6.5
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: {say: to-differentiate}
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: other-work-characteristic
    rda: 6.6
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: {say: to-differentiate}
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: content-type
    rda: 6.9
    marc: [LDR/06, 130, 240, 336, 7XX]
    level: required
    guidance: {say: content-type-always}
    starter: =336  \\$atext$btxt$2rdacontent
    check: content-type

  - id: date-of-expression
    rda: 6.10
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: {say: to-differentiate}
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: language-of-expression
    rda: 6.11
    marc: [008/35-37, 041, 546, 130, 240, 7XX]
    level: required
    guidance: {say: language-of-expression}
    checked_by: language
    unchecked: Only the catalog shows whether an access point needs the language.

  - id: language-of-content
    rda: 7.12
    marc: [008/35-37, 041, 546]
    level: required
    term: PCC Core
    guidance: {say: language-of-content}
    checked_by: language
    unchecked: Only the resource shows whether it has content in other languages.

  - id: script
    rda: 7.13.2
    marc: 546
    level: if-applicable
    term: PCC Core
    condition: {say: some-languages}
    guidance: {say: script-examples}
    covers:
      - in_general: yes
        element: notes
    interpretation: The checker does not ask about the script of English, or of a resource without language.
    applies: {not: {at: 008/35-37, in: [eng, zxx]}}
    check: script
    unchecked: Name the script in 546 if the language is written in more than one, or here in an unusual one.
