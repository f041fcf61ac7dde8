section: "RDA Core & PCC Core Elements: Identifying Manifestations & Items"
term: PCC Core
requirements:
  - id: date-of-production
    rda: 2.7.6
    marc: 264$c
    level: if-applicable
    term: RDA Core
    condition: Unpublished resources
    guidance: Record it for a resource in unpublished form.
    applies: {is: unpublished}
    check:
      expect: {has: 264$c, ind2: "0"}
    unchecked: Only the issues show when they were produced.

  - id: place-of-publication
    rda: 2.8.2
    marc: 264$a
    transcribed: yes
    level: required
    term: RDA Core
    condition: Published resources
    guidance:
      - Of several places, only the first is required.
      - Record a change of place if it matters for identification or access (RDA 2.8.1.5.2).
      - If the resource names no place, supply one from any source whenever you can.
    interpretation: A publication statement has second indicator 1. Early RDA records use 260, which gets a warning. As in the BSR, we count an online resource as published.
    starter: =264  \1$a
    applies: {is: published-or-online}
    check: place-of-publication
    by_material:
      rare-serial:
        guidance: As a rule, transcribe every place (DCRM(S) 4B6.1-2). Correct a fictitious or wrong one in square brackets (DCRM(S) 4B9).

  - id: publishers-name
    rda: 2.8.4
    marc: 264$b
    transcribed: yes
    level: required
    term: RDA Core
    condition: Published resources
    guidance:
      - Of several publishers, only the first is required.
      - Record a changed name, or another publisher on later issues, if it matters for identification or access (RDA 2.8.1.5.2).
      - If the resource names no publisher, supply one from the sources in RDA 2.2.4. These are accompanying material (a leaflet, an "about" file), other published descriptions, a container not issued with the resource (an owner's box or case), and then any other source, such as a reference work.
    starter: =264  \1$b
    applies: {is: published-or-online}
    check: publishers-name
    by_material:
      rare-serial:
        guidance: As a rule, transcribe every name (DCRM(S) 4C6.1-2). Correct a fictitious or wrong one in square brackets (DCRM(S) 4C5).

  - id: date-of-publication
    rda: 2.8.6
    marc: 264$c
    level: if-applicable
    term: RDA Core
    applies: {is: published}
    check:
      expect: {any: [{has: 264$c, ind2: "1"}, {has: 260$c}]}
      message: No date of publication in 264 $c. It is needed if you have the first or last issue and know its date.
    unchecked: Only the issues in hand show whether a date is to be recorded.
    by_material:
      serials:
        guidance: Give the date of the first issue, the last, or both, when you have the issue in hand and know its date.
      integrating:
        guidance: Give no date if none can be approximated (RDA 2.8.6.5, which holds for multipart monographs and serials too).
        check:
          expect: {any: [{has: 264$c, ind2: "1"}, {has: 260$c}]}
          message: No date of publication in 264 $c. Add it, unless it cannot be approximated.
      rare-serial:
        guidance: Transcribe those dates (DCRM(S) 4D1.2). After a fictitious or wrong one, give the right year in square brackets (DCRM(S) 4D2.3).

  - id: place-of-distribution
    rda: 2.9.2
    marc: 264$a
    transcribed: yes
    for: rare-serial
    level: if-applicable
    condition: When present in the resource
    guidance:
      - As a rule, transcribe every place (DCRM(S) 4B6.1-2). Correct a fictitious or wrong one in square brackets (DCRM(S) 4B9).
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: place-of-distribution
    unchecked: Only the resource shows whether it has one.

  - id: distributors-name
    rda: 2.9.4
    marc: 264$b
    transcribed: yes
    for: rare-serial
    level: if-applicable
    condition: When present in the resource
    guidance:
      - As a rule, transcribe every name (DCRM(S) 4C6.1-2). Correct a fictitious or wrong one in square brackets (DCRM(S) 4C5).
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: distributors-name
    unchecked: Only the resource shows whether it has one.

  - id: date-of-distribution
    rda: 2.9.6
    marc: 264$c
    for: rare-serial
    level: if-applicable
    condition: When present in the resource
    guidance:
      - Transcribe the date of the first issue, the last, or both (DCRM(S) 4D1.2). After a fictitious or wrong one, give the right year in square brackets (DCRM(S) 4D2.3).
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: date-of-distribution
    unchecked: Only the resource shows whether it has one.

  - id: place-of-manufacture
    rda: 2.10.2
    marc: 264$a
    transcribed: yes
    for: rare-serial
    level: if-applicable
    condition: If the resource has it, and it is appropriate
    guidance:
      - As a rule, transcribe every place, if appropriate (DCRM(S) 4E). Correct a fictitious or wrong one in square brackets.
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: place-of-manufacture
    unchecked: Only the resource shows whether it has one.

  - id: manufacturers-name
    rda: 2.10.4
    marc: 264$b
    transcribed: yes
    for: rare-serial
    level: if-applicable
    condition: If the resource has it, and it is appropriate
    guidance:
      - As a rule, transcribe every name, if appropriate (DCRM(S) 4F). Correct a fictitious or wrong one in square brackets.
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: manufacturers-name
    unchecked: Only the resource shows whether it has one.

  - id: date-of-manufacture
    rda: 2.10.6
    marc: 264$c
    for: rare-serial
    level: if-applicable
    condition: If the resource has it, and it is appropriate
    guidance:
      - Transcribe the date of the first issue, the last, or both, if appropriate (DCRM(S) 4G). After a fictitious or wrong one, give the right year in square brackets.
      - If the resource has none, you need neither supply one nor say that it is not identified.
    check: date-of-manufacture
    unchecked: Only the resource shows whether it has one.

  - id: copyright-date
    rda: 2.11
    marc: 264$c
    for: rare-serial
    level: recommended
    term: PCC Recommended
    condition: When present in the resource
    guidance: Give the year. To transcribe the whole statement, use a note.
    check:
      expect: {has: 264$c, ind2: "4"}
    unchecked: Consider adding it, if the resource has one.
