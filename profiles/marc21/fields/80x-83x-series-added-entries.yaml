# Series added entries.
"800":
  name: Series Added Entry - Personal Name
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"810":
  name: Series Added Entry - Corporate Name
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"811":
  name: Series Added Entry - Meeting Name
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"830":
  name: Series Added Entry - Uniform Title
  second:
    name: Nonfiling characters
    codes:
      0: No nonfiling characters
      1: 1 nonfiling character
      2: 2 nonfiling characters
      3: 3 nonfiling characters
      4: 4 nonfiling characters
      5: 5 nonfiling characters
      6: 6 nonfiling characters
      7: 7 nonfiling characters
      8: 8 nonfiling characters
      9: 9 nonfiling characters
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    7: Control subfield
    8: Field link and sequence number
