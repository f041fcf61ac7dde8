section: "RDA Core & PCC Core Elements: Identifying Works & Expressions"
term: RDA Core
requirements:
  - id: work-access-points
    level: instruction
    term: General instruction
    guidance:
      - The attributes of works and expressions go with the authorized access point of the principal creator, if there is one (RDA 19.2).
      - If the record gives the work or expression an authorized access point, form it by NACO policies.
    interpretation: The source gives this as a note beside the section's heading, with no symbol.
    unchecked: Only the authority file shows whether an access point is rightly formed.

  - id: preferred-title
    rda: 6.2.2
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: Give it in an authorized access point when 245 $a $n $p (the title proper) is not the same, or when more is needed to tell the work from another.
    check:
      expect: {has: ["130", "240"]}
    unchecked: Add it if it differs from the title proper, or the work must be told from another.

  - id: form-of-work
    rda: 6.3
    marc: [130, 240, 380, 7XX]
    level: if-applicable
    guidance: Record it if needed to differentiate.
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: date-of-work
    rda: 6.4
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: Record it if needed to differentiate.
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: place-of-origin
    rda: 6.5
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: Record it if needed to differentiate.
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: other-work-characteristic
    rda: 6.6
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: Record it if needed to differentiate.
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: content-type
    rda: 6.9
    marc: [LDR/06, 130, 240, 336, 7XX]
    level: required
    guidance: Always record it in Ldr/06 and 336, and in an authorized access point too if needed to differentiate.
    starter: =336  \\$atext$btxt$2rdacontent
    check: content-type

  - id: date-of-expression
    rda: 6.10
    marc: [130, 240, 7XX]
    level: if-applicable
    guidance: Record it if needed to differentiate.
    unchecked: Only the catalog shows whether the work or expression must be told from another.

  - id: language-of-expression
    rda: 6.11
    marc: [008/35-37, 041, 546, 130, 240, 7XX]
    level: required
    guidance: Always record it in 008/35-37; in 041 and 546 as needed; and, where that tells expressions apart, in the authorized access point.
    checked_by: language
    unchecked: Only the catalog shows whether an access point needs the language.

  - id: language-of-content
    rda: 7.12
    marc: [008/35-37, 041, 546]
    level: required
    term: PCC Core
    guidance: Always code the language of the primary content in 008/35-37. Give other languages in 041 and 546 where that helps users identify and select.
    checked_by: language
    unchecked: Only the resource shows whether it has content in other languages.

  - id: script
    rda: 7.13.2
    marc: 546
    level: if-applicable
    term: PCC Core
    condition: Resources in some languages
    guidance: LC-PCC PS 7.13.2.3 has examples of the languages concerned.
    interpretation: The checker does not ask about the script of English, or of a resource without language.
    applies: {not: {at: 008/35-37, in: [eng, zxx]}}
    check: script
    unchecked: Name the script in 546 if the language is written in more than one, or here in an unusual one.
