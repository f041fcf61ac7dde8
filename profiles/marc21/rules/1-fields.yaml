# Tags, indicators and subfields.
rules:
  - id: repeated-field
    name: Repeated field
    description: A field that MARC 21 allows once occurs more often.
    check:
      - generate: repeated-fields

  - id: isbn
    name: ISBN check digit
    description: 020 $a holds a number of the wrong length, or with a wrong check digit.
    marc: 020$a
    check:
      - find: {field: 020, where: {not: {every: $a, check_digit: isbn}}}
        marc: $a
        message: 020 $a {$a} is not a valid ISBN. Correct it, or move it to $z.
