# The leader, 006, 007 and 008, and other coded values.
rules:
  - id: fixed-field-length
    name: Length of 006, 007 or 008
    description: >-
      An 006 has 18 characters, an 008 has 40, and an 007 has as many as its category defines. The
      positions of a field of another length are not read. What a paste has lost is no fault, and
      an 008 that lacks only its last one or two characters is filled out, with a notice.
    marc: [006, 007, 008]
    applies: {not: {is: current-codes}}
    check:
      - generate: lengths

  - id: undefined-code
    name: Undefined code
    description: >-
      A position of the leader, 006, 007 or 008 holds a code that MARC 21 does not define for the
      kind of material. Fill characters, OCLC's own codes and the positions that a system sets are
      passed over.
    marc: [LDR, 006, 007, 008]
    applies: {not: {is: current-codes}}
    check:
      - generate: undefined-codes

  - id: obsolete-code
    name: Obsolete code
    description: A position of the leader, 006, 007 or 008 holds a code that MARC 21 has withdrawn.
    marc: [LDR, 006, 007, 008]
    applies: {not: {is: current-codes}}
    check:
      - generate: obsolete-codes

  - id: language-code
    name: Language code in 041
    description: Each subfield of 041 holds one current code from the MARC list of languages.
    marc: 041
    check:
      - find:
          field: 041
          ind2: blank
          where:
            not:
              compare: [$a, $b, $d, $e, $f, $g, $h, $i, $j, $k, $m, $n, $p, $q, $r, $t]
              within: {at: [$a, $b, $d, $e, $f, $g, $h, $i, $j, $k, $m, $n, $p, $q, $r, $t], table: languages}
        message: 041 has {found}. Give one current MARC language code in each subfield.

  - id: isbn
    name: ISBN check digit
    description: 020 $a holds a number of the wrong length, or with a wrong check digit.
    marc: 020$a
    check:
      - find: {field: 020, where: {not: {every: $a, check_digit: isbn}}}
        marc: $a
        message: >-
          020 $a {$a} is not a valid ISBN: its length or check digit is wrong.
          Correct it, or move it to $z.

  - id: issn
    name: ISSN check digit
    description: >-
      An ISSN in 022, 023, a series or a linking entry has the wrong length or a wrong check digit.
    marc: [022$a, 023$a, 490$x, 760-788$x, 800-830$x]
    check:
      - find: {field: [022, 023], where: {not: {every: $a, check_digit: issn}}}
        marc: $a
        message: >-
          {tag} $a {$a} is not a valid ISSN: its length or check digit is wrong.
          Correct it, or move it to $y.
      - find:
          field: [490, 760-788, 800, 810, 811, 830]
          where: {all: [{at: $x, matches: '^\d'}, {not: {every: $x, check_digit: issn}}]}
        marc: $x
        message: "{tag} $x {$x} is not a valid ISSN: its length or check digit is wrong."
