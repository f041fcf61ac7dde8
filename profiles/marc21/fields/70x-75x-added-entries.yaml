# Added entries.
"700":
  name: Added Entry - Personal Name
  example: '1\$aTarrowby, Owen,$etranslator.'
  first:
    name: Type of personal name entry element
    codes:
      0: Forename
      1: Surname
      3: Family name
    obsolete:
      2: Multiple surname
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
    obsolete:
      0: Alternative entry
      1: Secondary entry
      3: Not printed on card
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
  control: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  repeats: [c, e, g, i, j, k, m, n, p, s, 0, 1, 4, 7, 8]

"710":
  name: Added Entry - Corporate Name
  example: '2\$aMaré Baixa Filmes,$eproduction company.'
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
    obsolete:
      0: Alternative entry
      1: Secondary entry
      3: Not printed on card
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
  control: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  repeats: [b, c, d, e, g, i, k, m, n, p, s, 0, 1, 4, 7, 8]

"711":
  name: Added Entry - Meeting Name
  example: '2\$aNorthern Orchards Conference$n(4th :$d2023 :$cMadison, Wis.)'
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
    obsolete:
      0: Alternative entry
      1: Secondary entry
      3: Not printed on card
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
  control: [0, 1, 2, 3, 4, 5, 6, 7, 8]
  repeats: [c, d, e, g, i, j, k, n, p, s, 0, 1, 4, 7, 8]
  obsolete_subfields:
    b: Number

"720":
  name: Added Entry - Uncontrolled Name
  example: '1\$aTarrowby, Owen,$eadvisor.'
  first:
    name: Type of name
    codes:
      "#": Not specified
      1: Personal
      2: Other
  subfields:
    a: Name
    e: Relator term
  control: [0, 1, 4, 5, 6, 7, 8]
  repeats: [e, 0, 1, 4, 7, 8]

"730":
  name: Added Entry - Uniform Title
  example: '0\$iAdaptation of (work):$aÚltimo farol (Motion picture : 2020)'
  first:
    name: Nonfiling characters
    obsolete:
      "#": Nonfiling characters not specified
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
    obsolete:
      0: Alternative entry
      1: Secondary entry
      3: Not printed on card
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
  control: [0, 1, 2, 3, 4, 5, 6, 8]
  repeats: [d, g, i, k, m, n, p, s, 0, 1, 4, 8]

"740":
  name: Added Entry - Uncontrolled Related/Analytical Title
  example: '02$aFrost and rootstock.'
  first:
    name: Nonfiling characters
    obsolete:
      "#": Nonfiling characters not specified
  second:
    name: Type of added entry
    codes:
      "#": No information provided
      2: Analytical entry
    obsolete:
      0: Alternative entry
      1: Secondary entry
      3: Not printed on card
  subfields:
    a: Uncontrolled related/analytical title
    h: Medium
    n: Number of part/section of a work
    p: Name of part/section of a work
  control: [5, 6, 8]
  repeats: [n, p, 8]

"751":
  name: Added Entry - Geographic Name
  example: '\\$aMadison (Wis.),$eevent place.$2naf'
  subfields:
    a: Geographic name
    e: Relator term
    g: Miscellaneous information
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [e, g, 0, 1, 4, 7, 8]

"752":
  name: Added Entry - Hierarchical Place Name
  example: '\\$aUnited States$bWisconsin$dMadison.$2naf'
  subfields:
    a: Country or larger entity
    b: First-order political jurisdiction
    c: Intermediate political jurisdiction
    d: City
    e: Relator term
    f: City subsection
    g: Other nonjurisdictional geographic region and feature
    h: Extraterrestrial area
  control: [0, 1, 2, 4, 6, 8]
  repeats: [a, c, e, f, g, h, 0, 1, 4, 8]

"753":
  name: System Details Access to Computer Files
  example: '\\$aNintendo Switch'
  subfields:
    a: Make and model of machine
    b: Programming language
    c: Operating system
  control: [0, 1, 2, 6, 8]
  repeats: [0, 1, 8]

"754":
  name: Added Entry - Taxonomic Identification
  example: '\\$cgenus$aMalus$cspecies$adomestica$dapple$2local'
  subfields:
    a: Taxonomic name
    c: Taxonomic category
    d: Common or alternative name
    x: Nonpublic note
    z: Public note
  control: [0, 1, 2, 6, 8]
  repeats: [a, c, d, x, z, 0, 1, 8]

"758":
  name: Resource Identifier
  example: '\\$iHas work:$aApples at the tree line$1https://example.org/works/101'
  subfields:
    a: Label
    i: Relationship information
  control: [0, 1, 2, 3, 4, 5, 6, 8]
  repeats: [i, 0, 1, 4, 8]
