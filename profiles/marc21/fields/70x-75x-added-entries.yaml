# Added entries.
"700":
  name: Added Entry - Personal Name
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
  subfields:
    a: Personal name
    b: Numeration
    c: Titles and other words associated with a name
    d: Dates associated with a name
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    i: Relationship information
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
    x: International Standard Serial Number
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"710":
  name: Added Entry - Corporate Name
  first:
    name: Type of corporate name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
  subfields:
    a: Corporate name or jurisdiction name as entry element
    b: Subordinate unit
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Relator term
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    i: Relationship information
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
    x: International Standard Serial Number
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"711":
  name: Added Entry - Meeting Name
  first:
    name: Type of meeting name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
  subfields:
    a: Meeting name or jurisdiction name as entry element
    c: Location of meeting
    d: Date of meeting or treaty signing
    e: Subordinate unit
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    i: Relationship information
    j: Relator term
    k: Form subheading
    l: Language of a work
    n: Number of part/section/meeting
    p: Name of part/section of a work
    q: Name of meeting following jurisdiction name entry element
    s: Version
    t: Title of a work
    u: Affiliation
    x: International Standard Serial Number
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"720":
  name: Added Entry - Uncontrolled Name
  first:
    name: Type of name
    codes:
      "#": Not specified
      1: Personal
      2: Other
  subfields:
    a: Name
    e: Relator term
    0: Authority record control number or standard number
    1: Real world object URI
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"730":
  name: Added Entry - Uniform Title
  first:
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
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
  subfields:
    a: Uniform title
    d: Date of treaty signing
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    i: Relationship information
    k: Form subheading
    l: Language of a work
    m: Medium of performance for music
    n: Number of part/section of a work
    o: Arranged statement for music
    p: Name of part/section of a work
    r: Key for music
    s: Version
    t: Title of a work
    x: International Standard Serial Number
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"740":
  name: Added Entry - Uncontrolled Related/Analytical Title
  first:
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
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
  subfields:
    a: Uncontrolled related/analytical title
    h: Medium
    n: Number of part/section of a work
    p: Name of part/section of a work
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"752":
  name: Added Entry - Hierarchical Place Name
  subfields:
    a: Country or larger entity
    b: First-order political jurisdiction
    c: Intermediate political jurisdiction
    d: City
    e: Relator term
    f: City subsection
    g: Other nonjurisdictional geographic region and feature
    h: Extraterrestrial area
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    4: Relationship
    6: Linkage
    8: Field link and sequence number
