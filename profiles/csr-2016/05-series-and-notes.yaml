section: "RDA Core & PCC Core Elements: Identifying Manifestations & Items"
term: PCC Core
requirements:
  - id: series-title
    rda: 2.12.2
    marc: 490$a
    transcribed: yes
    level: if-applicable
    term: RDA Core
    check: series-title
    unchecked: Only the resource shows whether it is in a series.

  - id: series-issn
    rda: 2.12.8
    marc: 490$x
    level: if-applicable
    applies: {is: in-series}
    check: present
    unchecked: Only the resource shows whether it gives one.

  - id: series-numbering
    rda: 2.12.9
    marc: 490$v
    transcribed: yes
    level: if-applicable
    term: RDA Core
    applies: {is: in-series}
    check: series-numbering
    unchecked: Only the resource shows whether it has one number in the series.
    by_material:
      serials:
        guidance:
          - must: Give it only if every issue or part has the same number in the series.

  - id: subseries-title
    rda: 2.12.10
    marc: 490$a
    transcribed: yes
    level: if-applicable
    term: RDA Core
    applies: {is: in-series}
    unchecked: Only the resource shows whether it is in a subseries, with its own ISSN or numbering.

  - id: subseries-issn
    rda: 2.12.16
    marc: 490$x
    level: if-applicable
    guidance: {say: both-issns}
    applies: {is: in-series}
    unchecked: Only the resource shows whether it is in a subseries, with its own ISSN or numbering.

  - id: subseries-numbering
    rda: 2.12.17
    marc: 490$v
    transcribed: yes
    level: if-applicable
    term: RDA Core
    applies: {is: in-series}
    unchecked: Only the resource shows whether it is in a subseries, with its own ISSN or numbering.
    by_material:
      serials:
        guidance:
          - must: Give it only if every issue or part has the same number in the subseries.

  - id: mode-of-issuance
    rda: 2.13
    marc: LDR/07
    level: required
    checked_by: bibliographic-level

  - id: frequency
    rda: 2.14
    marc: [008/18-19, 310, 321]
    level: if-applicable
    condition: If known
    guidance:
      - The current frequency (310) is core. An original record needs no former frequency (321).
      - Staff of the U.S. ISSN center must code both 310 and 008/18-19.
    starter: =310  \\$a
    check:
      - when: {all: [{at: 008/18, matches: "[a-t]"}, {at: LDR/06, in: a}]}
        expect: {has: 310$a}
        else: warning
        marc: "310"
        message: 008/18 (Freq) is {008/18}, so the frequency is known, but there is no 310. Add it.
      - expect: {has: 310$a}
        marc: "310"
    unchecked: Only the resource shows whether the frequency is known.
    by_material:
      rare-serial:
        guidance:
          - must: Give former frequencies too, if known (DCRM(S) 7B1.2).

  - id: identifier
    rda: 2.15
    marc: [022, 030]
    level: if-applicable
    term: RDA Core
    guidance:
      - The U.S. ISSN center codes 022 for the ISSNs that it assigns. Other members transcribe the ISSN from the issues or from the ISSN Portal.
      - 030 is optional.
    check: {expect: {has: "022"}, marc: "022"}
    unchecked: Only the issues or the ISSN Portal show whether it has an ISSN.

  - id: note-on-title
    rda: 2.17.2
    marc: 588
    level: required
    guidance:
      - Always give the source of the title, the title page included. Do not take the optional omission (LC-PCC PS 2.17.2.3).
      - must: Combine it with the "Description based on" note (RDA 2.17.13), in one 588.
    covers:
      - in_general: yes
        element: notes
    interpretation: A description based on another version's record need not repeat that record's source of title, so it is left for review.
    check:
      - expect: {at: 588$a, mentions: "title|caption|cover|masthead"}
        causes: [source-note-in-500, no-588, based-on-other-record, title-source-in-500, notes-not-in-english, unusual-title-source]
        message: No 588 gives the source of the title. Add it to the "Description based on" note, as in "title from cover".
      - find: {field: "588", ind1: blank, where: {all: [{at: $a, mentions: "^title from"}, {not: {at: $a, mentions: "based|viewed"}}]}}
        else: warning
        message: The source of the title has a 588 of its own. Combine it with the "Description based on" note.

  - id: description-based-on
    rda: 2.17.13
    marc: 588
    level: required
    guidance:
      - must: Always give a "Description based on" note, even with the first issue in hand. CONSER keeps that wording; RDA's "Identification of the resource based on" is only an example.
    interpretation: First indicator 0 stands for the words "Description based on".
    starter: =588  0\$a; title from
    check:
      expect: {any: [{has: 588$a, ind1: "0"}, {at: 588$a, ind1: blank, mentions: "version record|^contents viewed"}, {at: 588$a, mentions: "based +(up)?on"}]}
      causes: [source-note-in-500, no-588, notes-not-in-english]
      message: No 588 says what the description is based on. Add one, with first indicator 0 or the words "Description based on".
    by_material:
      rare-serial:
        guidance: {say: numbering-as-prescribed}

  - id: latest-issue-consulted
    rda: 2.17.13
    marc: 588
    for: serials
    level: required
    guidance: Always give a "Latest issue consulted" note, even with the last issue in hand.
    interpretation: First indicator 1 stands for the words "Latest issue consulted". The source has this note in one row with "Description based on".
    starter: =588  1\$a
    check:
      expect: {any: [{has: 588$a, ind1: "1"}, {at: 588$a, mentions: "(latest|last) +(issue|volume|part)|issue consulted"}]}
      causes: [source-note-in-500, no-588, integrating-coded-as-serial, notes-not-in-english]
      message: No 588 gives the latest issue consulted. Add one, with first indicator 1 or the words "Latest issue consulted".
    by_material:
      rare-serial:
        guidance: {say: numbering-as-prescribed}

causes:
  notes-not-in-english:
    when: {not: {is: cataloged-in-english}}
    status: review
    marc: "588"
    message: The notes are not in English. Check that 588 gives the basis of the description, the source of the title and the latest issue.
  integrating-coded-as-serial:
    when: {all: [{at: 008/21, in: [d, l, w]}, {at: 588$a, mentions: "contents viewed"}]}
    status: warning
    marc: [LDR/07, "588"]
    message: 008/21 and 588 describe an integrating resource, but Ldr/07 is "s". Use "i"; if it is a serial, add the latest issue consulted.
  unusual-title-source:
    when: {at: 588$a, ind1: [blank, "0"], mentions: "; *[a-z]+ +[a-z]"}
    status: warning
    marc: "588"
    message: No 588 seems to give the source of the title. Add it to the "Description based on" note, as in "title from cover".
  based-on-other-record:
    when: {at: 588$a, mentions: "version|record"}
    status: review
    marc: "588"
    message: The description is based on another version. Give the source of the title, if you have seen the resource.
  title-source-in-500:
    when: {at: 500$a, mentions: "title from|^(cover|caption) title[.]?$"}
    status: fail
    marc: ["588", "500"]
    message: The source of the title is in a 500. Move it into the "Description based on" note, in 588.
