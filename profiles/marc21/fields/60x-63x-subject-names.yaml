# Names and titles as subjects.
"600":
  name: Subject Added Entry - Personal Name
  example: '10$aLindqvarn, Maja,$d1968-'
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
    obsolete:
      2: Multiple surname
  second:
    name: Thesaurus
    codes:
      0: Library of Congress Subject Headings
      1: Library of Congress Children's and Young Adults' Subject Headings
      2: Medical Subject Headings
      3: National Agricultural Library subject authority file
      4: Source not specified
      5: Canadian Subject Headings
      6: Répertoire de vedettes-matière
      7: Source specified in $2
    oclc:
      8: Sears List of Subject Headings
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
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [c, e, g, j, k, m, n, p, s, v, x, y, z, 0, 1, 4, 7, 8]

"610":
  name: Subject Added Entry - Corporate Name
  example: '20$aLarchgate Orchard Society$xHistory.'
  first:
    name: Type of corporate name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Thesaurus
    codes:
      0: Library of Congress Subject Headings
      1: Library of Congress Children's and Young Adults' Subject Headings
      2: Medical Subject Headings
      3: National Agricultural Library subject authority file
      4: Source not specified
      5: Canadian Subject Headings
      6: Répertoire de vedettes-matière
      7: Source specified in $2
    oclc:
      8: Sears List of Subject Headings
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
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [b, c, d, e, g, k, m, n, p, s, v, x, y, z, 0, 1, 4, 7, 8]

"611":
  name: Subject Added Entry - Meeting Name
  example: '20$aNorthern Orchards Conference$xHistory.'
  first:
    name: Type of meeting name entry element
    codes:
      0: Inverted name
      1: Jurisdiction name
      2: Name in direct order
  second:
    name: Thesaurus
    codes:
      0: Library of Congress Subject Headings
      1: Library of Congress Children's and Young Adults' Subject Headings
      2: Medical Subject Headings
      3: National Agricultural Library subject authority file
      4: Source not specified
      5: Canadian Subject Headings
      6: Répertoire de vedettes-matière
      7: Source specified in $2
    oclc:
      8: Sears List of Subject Headings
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
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [c, d, e, g, j, k, n, p, s, v, x, y, z, 0, 1, 4, 7, 8]
  obsolete_subfields:
    b: Number

"630":
  name: Subject Added Entry - Uniform Title
  example: '00$aNorthern gardens$xHistory.'
  first:
    name: Nonfiling characters
    obsolete:
      "#": Nonfiling characters not specified
  second:
    name: Thesaurus
    codes:
      0: Library of Congress Subject Headings
      1: Library of Congress Children's and Young Adults' Subject Headings
      2: Medical Subject Headings
      3: National Agricultural Library subject authority file
      4: Source not specified
      5: Canadian Subject Headings
      6: Répertoire de vedettes-matière
      7: Source specified in $2
    oclc:
      8: Sears List of Subject Headings
  subfields:
    a: Uniform title
    d: Date of treaty signing
    e: Relator term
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
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [d, e, g, k, m, n, p, s, v, x, y, z, 0, 1, 4, 7, 8]
