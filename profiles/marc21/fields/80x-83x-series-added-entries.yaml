# Series added entries.
"800":
  name: Series Added Entry - Personal Name
  example: '1\$aLindqvarn, Maja,$d1968-$tOrchard studies ;$v2.'
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
  subfields:
    a: Personal name
    b: Numeration
    c: Titles and other words associated with a name
    d: Dates associated with a name
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    j: Attribution qualifier
    k: Form subheading
    l: Language of a work
    m: Medium of performance for music
    n: Number of part/section of a work
    o: Arranged statement for music
    p: Name of part/section of a work
    q: Fuller form of name
    r: Key for music
    s: Version
    t: Title of a work
    u: Affiliation
    v: Volume/sequential designation
    w: Bibliographic record control number
    x: International Standard Serial Number
    y: Data provenance
    7: Control subfield
  control: [0, 1, 2, 3, 4, 5, 6, 8]
  repeats: [c, e, g, j, k, m, n, p, s, w, y, 0, 1, 4, 5, 8]

"810":
  name: Series Added Entry - Corporate Name
  example: '2\$aLarchgate Orchard Society.$tBulletin ;$vno. 12.'
  first:
    name: Type of corporate name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  subfields:
    a: Corporate name or jurisdiction name as entry element
    b: Subordinate unit
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    k: Form subheading
    l: Language of a work
    m: Medium of performance for music
    n: Number of part/section/meeting
    o: Arranged statement for music
    p: Name of part/section of a work
    r: Key for music
    s: Version
    t: Title of a work
    u: Affiliation
    v: Volume/sequential designation
    w: Bibliographic record control number
    x: International Standard Serial Number
    y: Data provenance
    7: Control subfield
  control: [0, 1, 2, 3, 4, 5, 6, 8]
  repeats: [b, c, d, e, g, k, m, n, p, s, w, y, 0, 1, 4, 5, 8]

"811":
  name: Series Added Entry - Meeting Name
  example: '2\$aNorthern Orchards Conference.$tProceedings ;$vv. 4.'
  first:
    name: Type of meeting name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  subfields:
    a: Meeting name or jurisdiction name as entry element
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Subordinate unit
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    j: Relator term
    k: Form subheading
    l: Language of a work
    n: Number of part/section/meeting
    p: Name of part/section of a work
    q: Name of meeting following jurisdiction name entry element
    s: Version
    t: Title of a work
    u: Affiliation
    v: Volume/sequential designation
    w: Bibliographic record control number
    x: International Standard Serial Number
    y: Data provenance
    7: Control subfield
  control: [0, 1, 2, 3, 4, 5, 6, 8]
  repeats: [c, d, e, g, j, k, n, p, s, w, y, 0, 1, 4, 5, 8]

"830":
  name: Series Added Entry - Uniform Title
  example: '\0$aNorthern gardens ;$v7.'
  second:
    name: Nonfiling characters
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
    v: Volume/sequential designation
    w: Bibliographic record control number
    x: International Standard Serial Number
    y: Data provenance
    7: Control subfield
  control: [0, 1, 2, 3, 5, 6, 8]
  repeats: [d, g, k, m, n, p, s, w, y, 0, 1, 5, 8]
