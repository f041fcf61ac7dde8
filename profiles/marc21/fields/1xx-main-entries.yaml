# Main entries.
"100":
  name: Main Entry - Personal Name
  repeatable: false
  example: '1\$aLindqvarn, Maja,$d1968-$eauthor.'
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
    obsolete:
      2: Multiple surname
  second:
    obsolete:
      0: Main entry is not subject
      1: Main entry is subject
  subfields:
    a: Personal name
    b: Numeration
    c: Titles and other words associated with a name
    d: Dates associated with a name
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    j: Attribution qualifier
    k: Form subheading
    l: Language of a work
    n: Number of part/section of a work
    p: Name of part/section of a work
    q: Fuller form of name
    t: Title of a work
    u: Affiliation
  control: [0, 1, 2, 4, 6, 7, 8]
  repeats: [c, e, g, j, k, n, p, 0, 1, 4, 7, 8]

"110":
  name: Main Entry - Corporate Name
  repeatable: false
  example: '2\$aLarchgate Orchard Society,$eauthor.'
  first:
    name: Type of corporate name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    obsolete:
      0: Main entry is not subject
      1: Main entry is subject
  subfields:
    a: Corporate name or jurisdiction name as entry element
    b: Subordinate unit
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    k: Form subheading
    l: Language of a work
    n: Number of part/section/meeting
    p: Name of part/section of a work
    t: Title of a work
    u: Affiliation
  control: [0, 1, 2, 4, 6, 7, 8]
  repeats: [b, c, d, e, g, k, n, p, 0, 1, 4, 7, 8]

"111":
  name: Main Entry - Meeting Name
  repeatable: false
  example: '2\$aNorthern Orchards Conference$n(4th :$d2023 :$cMadison, Wis.),$jauthor.'
  first:
    name: Type of meeting name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    obsolete:
      0: Main entry is not subject
      1: Main entry is subject
  subfields:
    a: Meeting name or jurisdiction name as entry element
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Subordinate unit
    f: Date of a work
    g: Miscellaneous information
    j: Relator term
    k: Form subheading
    l: Language of a work
    n: Number of part/section/meeting
    p: Name of part/section of a work
    q: Name of meeting following jurisdiction name entry element
    t: Title of a work
    u: Affiliation
  control: [0, 1, 2, 4, 6, 7, 8]
  repeats: [c, d, e, g, j, k, n, p, 0, 1, 4, 7, 8]
  obsolete_subfields:
    b: Number

"130":
  name: Main Entry - Uniform Title
  repeatable: false
  example: '0\$aÚltimo farol (Motion picture : 2020)'
  first:
    name: Nonfiling characters
    obsolete:
      "#": Nonfiling characters not specified
  second:
    obsolete:
      0: Main entry is not subject
      1: Main entry is subject
  subfields:
    a: Uniform title
    d: Date of treaty signing
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    k: Form subheading
    l: Language of a work
    m: Medium of performance for music
    n: Number of part/section of a work
    o: Arranged statement for music
    p: Name of part/section of a work
    r: Key for music
    s: Version
    t: Title of a work
  control: [0, 1, 2, 6, 7, 8]
  repeats: [d, g, k, m, n, p, s, 0, 1, 7, 8]
