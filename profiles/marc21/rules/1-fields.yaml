# Tags, indicators and subfields. The steps that `generate` names, and the tables that `defined_in`
# and `table` name, follow from ../fields/.
# With `defined_in`, an 880 is held to the definition of the field that its $6 names.
patterns:
  # MARC 21 leaves $9 and the graphic symbols to local use.
  subfield-not-local:
    matches: '^\$[^9!-/:-?\[-`{}~]$'
    pass: [$a, $2, $A]
    fail: [$9, $=]

rules:
  - id: undefined-tag
    name: Undefined tag
    description: >-
      MARC 21 has no bibliographic field with this tag. Local tags (any with a 9, apart from 490)
      and OCLC's own fields are passed over.
    check:
      - generate: undefined-tags

  - id: obsolete-tag
    name: Obsolete field
    description: MARC 21 has withdrawn this field, as it did 440 in favor of 490 and 830.
    gives_way: yes
    check:
      - generate: obsolete-tags

  - id: repeated-field
    name: Repeated field
    description: A field that MARC 21 allows once in a record occurs more often.
    gives_way: yes
    check:
      - generate: repeated-fields

  - id: main-entries
    name: More than one 1XX
    description: A record has at most one of 100, 110, 111 and 130.
    marc: [100, 110, 111, 130]
    check:
      - expect: {count: [100, 110, 111, 130], at_most: 1}
        marc: 1XX
        message: There is more than one 1XX. Keep one, and move the rest to 7XX, or a title to 240.

  - id: title-added-entry
    name: 245 1 without 1XX
    description: >-
      First indicator 1 in 245 asks for a title added entry. A record with no 1XX is entered under
      its title, and always takes 0.
    marc: 245
    check:
      - when: {field: 245, ind1: 1}
        # An 880 that has lost its 1XX is a fault of the link.
        expect: {any: [{field: [100, 110, 111, 130]}, {at: 880$6, matches: '^1[013][01]-'}]}
        marc: 245
        message: >-
          245 has first indicator 1, but there is no 1XX.
          Change the indicator to 0, or add the main entry.

  - id: undefined-indicator
    name: Undefined indicator
    description: >-
      An indicator has a value that MARC 21 does not define for the field. The local value 9 is
      passed over in 0XX, where systems use it.
    gives_way: yes
    check:
      - defined_in: first-indicators
        find:
          field: 010-899
          where:
            all:
              - not: {compare: {part: ind1}, agrees_with: {part: tag, table: first-indicators}}
              - {compare: {part: ind1}, apart_from: {part: tag, table: obsolete-first-indicators}}
              # 9 is a local value. Systems put it in 0XX; elsewhere it is far more often a slip.
              - {compare: {part: ind1}, apart_from: {part: tag, take: '^0', table: {0: 9}}}
        message: >-
          {tag} has the first indicator {found}, which MARC 21 does not define. Allowed: {expected}.
      - defined_in: second-indicators
        find:
          field: 010-899
          where:
            all:
              - not: {compare: {part: ind2}, agrees_with: {part: tag, table: second-indicators}}
              - {compare: {part: ind2}, apart_from: {part: tag, table: obsolete-second-indicators}}
              - {compare: {part: ind2}, apart_from: {part: tag, take: '^0', table: {0: 9}}}
        message: >-
          {tag} has the second indicator {found}, which MARC 21 does not define. Allowed: {expected}.

  - id: obsolete-indicator
    name: Obsolete indicator
    description: An indicator has a value that MARC 21 has withdrawn.
    check:
      - defined_in: obsolete-first-indicators
        find:
          field: 010-899
          where:
            all:
              - not: {compare: {part: ind1}, agrees_with: {part: tag, table: first-indicators}}
              - not: {compare: {part: ind1}, apart_from: {part: tag, table: obsolete-first-indicators}}
              - {compare: {part: ind1}, apart_from: {part: tag, take: '^0', table: {0: 9}}}
        message: >-
          {tag} has the first indicator {found}, which is obsolete. Allowed: {expected}.
      - defined_in: obsolete-second-indicators
        find:
          field: 010-899
          where:
            all:
              - not: {compare: {part: ind2}, agrees_with: {part: tag, table: second-indicators}}
              - not: {compare: {part: ind2}, apart_from: {part: tag, table: obsolete-second-indicators}}
              - {compare: {part: ind2}, apart_from: {part: tag, take: '^0', table: {0: 9}}}
        message: >-
          {tag} has the second indicator {found}, which is obsolete. Allowed: {expected}.

  - id: undefined-subfield
    name: Undefined subfield
    description: >-
      A field has a subfield that MARC 21 does not define for it. $9 and symbols such as $= are
      local, and are passed over.
    check:
      - defined_in: subfields
        find:
          field: 010-899
          where:
            not:
              compare: {part: codes, take: '{subfield-not-local}'}
              within: {part: tag, table: subfields}
        message: "{tag} has {found}, which MARC 21 does not define for it. Correct the code."

  - id: obsolete-subfield
    name: Obsolete subfield
    description: A field has a subfield that MARC 21 has withdrawn.
    check:
      - defined_in: obsolete-subfields
        find:
          field: 010-899
          where:
            not:
              compare: {part: codes, take: '{subfield-not-local}'}
              apart_from: {part: tag, table: obsolete-subfields}
        message: "{tag} has {found}, which is obsolete."

  - id: repeated-subfield
    name: Repeated subfield
    description: A subfield that MARC 21 allows once in a field occurs more often.
    check:
      - defined_in: single-subfields
        find:
          field: 010-899
          where:
            not:
              compare: {part: repeated_codes, take: '{subfield-not-local}'}
              apart_from: {part: tag, table: single-subfields}
        message: "{tag} repeats {found}, which may occur only once."

  - id: empty-field
    name: Empty field
    description: A data field has no subfield.
    check:
      - find:
          field: 010-899
          where: {compare: {part: codes}, apart_from: {part: codes}}
        message: "{tag} has no subfield. Fill it in, or remove it."

  - id: empty-subfield
    name: Empty subfield
    description: >-
      A subfield has a code and no text, as when a line of a template was not filled in. Holdings
      fields, which systems write, are passed over.
    check:
      - generate: empty-subfields

  - id: entry-without-a
    name: Name or title without $a
    description: >-
      A name or title entry has other subfields, but no $a for the name or title itself. A 245 may
      have a form term in $k instead.
    gives_way: yes
    check:
      - find:
          field: [100, 110, 111, 130, 240, 246, 247, 600, 610, 611, 630,
                  700, 710, 711, 730, 740, 800, 810, 811, 830]
          # These read the codes, so that an empty field or $a is left to the rules above.
          where:
            all:
              - {compare: {part: codes, take: '^[$]a$'}, apart_from: {part: codes}}
              - not: {compare: {part: codes}, apart_from: {part: codes}}
        marc: $a
        message: "{field} has no $a. Add the name or title, or remove the field."
      - find:
          field: 245
          where:
            all:
              - {compare: {part: codes, take: '^[$][ak]$'}, apart_from: {part: codes}}
              - not: {compare: {part: codes}, apart_from: {part: codes}}
        marc: $a
        message: "{field} has no $a. Add the title."

  - id: source-missing
    name: Indicator 7 without $2
    description: An indicator says that $2 names the source, and the field has no $2.
    check:
      - generate: missing-sources

  - id: untraced-series
    name: 490 1 without 8XX
    description: First indicator 1 in 490 says that the series is traced, and no 800-830 traces it.
    marc: [490, 800, 810, 811, 830]
    gives_way: yes
    check:
      - when: {field: 490, ind1: 1}
        expect: {has: [800, 810, 811, 830, 896-899]}
        marc: 8XX
        message: >-
          490 has first indicator 1 (traced), but there is no 800, 810, 811 or 830.
          Add the series access point, or change the indicator to 0.

  - id: script-link
    name: 880 links
    description: >-
      An 880 and its partner name each other in $6, with the same occurrence number.
      An 880 that has no partner takes the number 00.
    marc: 880
    check:
      - find: {field: 880, where: {not: {at: $6, matches: '^\d{3}-\d\d'}}}
        marc: $6
        message: 880 $6 is {$6}. It should start with a tag and an occurrence number, as in 245-01.
      - when: {field: 880}
        expect:
          compare: {at: 880$6, take: '^\d{3}-(?!00)\d{2,}'}
          within:
            at: [010-899$6, 09X$6, 59X$6, 69X$6, 79X$6, 89X$6, 9XX$6]
            take: '^880(-\d+)'
            tagged: yes
        marc: 880$6
        message: >-
          No field links back to the 880 with $6 {found}. Check the tag and the occurrence number
          in both fields.
      - when: {field: [010-879, 881-889], where: {at: $6, starts_with: 880-}}
        expect:
          any:
            - compare: {at: [010-879$6, 881-889$6], take: '{linking-field-number}'}
              within: {at: 880$6, take: '^\d{3}-(\d+)'}
            # The 880 that was meant is reported above.
            - {field: 880, where: {not: {at: $6, matches: '^\d{3}-\d\d'}}}
            - not:
                compare: {at: 880$6, take: '{linked-880-number}'}
                within: {at: [010-879$6, 881-889$6], take: '^880-(\d+)'}
        marc: 880
        message: No 880 answers $6 {found}. Add the 880, or remove the $6.
