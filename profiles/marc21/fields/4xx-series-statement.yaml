# The series as it appears on the resource.
"400":
  name: Series Statement/Added Entry - Personal Name
  note: MARC 21 keeps this field for local use in the United States, in records made before AACR 2. Use 490 and 8XX today.
  example: '10$aLindqvarn, Maja.$tOrchard studies,$vno. 2'
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
    obsolete:
      2: Multiple surname
  second:
    name: Pronoun represents main entry
    codes:
      0: Main entry not represented by pronoun
      1: Main entry represented by pronoun
  subfields:
    a: Personal name
    b: Numeration
    c: Titles and other words associated with a name
    d: Dates associated with a name
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    k: Form subheading
    l: Language of a work
    n: Number of part/section of a work
    p: Name of part/section of a work
    t: Title of a work
    u: Affiliation
    v: Volume/sequential designation
    x: International Standard Serial Number
  control: [4, 6, 8]
  repeats: [c, e, k, n, p, 4, 8]
  obsolete_subfields:
    q: Fuller form of name

"410":
  name: Series Statement/Added Entry - Corporate Name
  note: MARC 21 keeps this field for local use in the United States, in records made before AACR 2. Use 490 and 8XX today.
  example: '20$aLarchgate Orchard Society.$tBulletin,$vno. 12'
  first:
    name: Type of corporate name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Pronoun represents main entry
    codes:
      0: Main entry not represented by pronoun
      1: Main entry represented by pronoun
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
    v: Volume/sequential designation
    x: International Standard Serial Number
  control: [4, 6, 8]
  repeats: [b, d, e, k, n, p, 4, 8]

"411":
  name: Series Statement/Added Entry - Meeting Name
  note: MARC 21 keeps this field for local use in the United States, in records made before AACR 2. Use 490 and 8XX today.
  example: '20$aNorthern Orchards Conference.$tProceedings,$vv. 4'
  first:
    name: Type of meeting name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Pronoun represents main entry
    codes:
      0: Main entry not represented by pronoun
      1: Main entry represented by pronoun
  subfields:
    a: Meeting name or jurisdiction name as entry element
    c: Location of meeting
    d: Date of meeting
    e: Subordinate unit
    f: Date of a work
    g: Miscellaneous information
    k: Form subheading
    l: Language of a work
    n: Number of part/section/meeting
    p: Name of part/section of a work
    q: Name of meeting following jurisdiction name entry element
    t: Title of a work
    u: Affiliation
    v: Volume/sequential designation
    x: International Standard Serial Number
  control: [4, 6, 8]
  repeats: [e, k, n, p, 4, 8]
  obsolete_subfields:
    b: Number

"490":
  name: Series Statement
  example: '1\$aNorthern gardens,$x9990-1013 ;$v7'
  first:
    name: Series tracing policy
    codes:
      0: Series not traced
      1: Series traced
  subfields:
    a: Series statement
    l: Library of Congress call number
    v: Volume/sequential designation
    x: International Standard Serial Number
    y: Incorrect ISSN
    z: Canceled ISSN
  control: [3, 6, 7, 8]
  repeats: [a, v, x, y, z, 7, 8]
