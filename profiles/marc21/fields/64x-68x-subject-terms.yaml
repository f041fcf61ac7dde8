# Events, periods, topics, places, genres and other terms.
"647":
  name: Subject Added Entry - Named Event
  example: '\7$aLarchgate Flood$c(Wisconsin :$d1924)$2local'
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
  subfields:
    a: Named event
    c: Location of named event
    d: Date of named event
    e: Relator term
    g: Miscellaneous information
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 8]
  repeats: [c, e, g, v, x, y, z, 0, 1, 4, 8]

"648":
  name: Subject Added Entry - Chronological Term
  example: '\7$a1900-1999$2fast'
  first:
    obsolete:
      0: Period covered or depicted
      1: Period of creation or origin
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
  subfields:
    a: Chronological term
    e: Relator term
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [e, v, x, y, z, 0, 1, 4, 7, 8]

"650":
  name: Subject Added Entry - Topical Term
  example: '\0$aApples$zSweden$zNorrland$xHistory.'
  first:
    name: Level of subject
    codes:
      "#": No information provided
      0: No level specified
      1: Primary
      2: Secondary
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
    a: Topical term or geographic name entry element
    b: Topical term following geographic name entry element
    c: Location of event
    d: Active dates
    e: Relator term
    g: Miscellaneous information
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [e, g, v, x, y, z, 0, 1, 4, 7, 8]

"651":
  name: Subject Added Entry - Geographic Name
  example: '\0$aNorrland (Sweden)$xHistory.'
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
    a: Geographic name
    e: Relator term
    g: Miscellaneous information
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [e, g, v, x, y, z, 0, 1, 4, 7, 8]
  obsolete_subfields:
    b: Geographic name following place entry element

"653":
  name: Index Term - Uncontrolled
  example: '\0$acold-hardy rootstock'
  first:
    name: Level of index term
    codes:
      "#": No information provided
      0: No level specified
      1: Primary
      2: Secondary
  second:
    name: Type of term or name
    codes:
      "#": No information provided
      0: Topical term
      1: Personal name
      2: Corporate name
      3: Meeting name
      4: Chronological term
      5: Geographic name
      6: Genre/form term
  subfields:
    a: Uncontrolled term
  control: [0, 1, 5, 6, 7, 8]
  repeats: [a, 0, 1, 7, 8]

"654":
  name: Subject Added Entry - Faceted Topical Terms
  example: '\\$cob$aorchards$2aat'
  first:
    name: Level of subject
    codes:
      "#": No information provided
      0: No level specified
      1: Primary
      2: Secondary
  subfields:
    a: Focus term
    b: Non-focus term
    c: Facet/hierarchy designation
    e: Relator term
    v: Form subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 4, 6, 8]
  repeats: [a, b, c, e, v, y, z, 0, 1, 4, 8]

"655":
  name: Index Term - Genre/Form
  example: '\7$aFeature films.$2lcgft'
  first:
    name: Type of heading
    codes:
      "#": Basic
      0: Faceted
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
  subfields:
    a: Genre/form data or focus term
    b: Non-focus term
    c: Facet/hierarchy designation
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 5, 6, 7, 8]
  repeats: [b, c, v, x, y, z, 0, 1, 7, 8]

"656":
  name: Index Term - Occupation
  example: '\7$aHorticulturists.$2lcsh'
  second:
    name: Source of term
    codes:
      7: Source specified in $2
  subfields:
    a: Occupation
    k: Form
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 6, 8]
  repeats: [v, x, y, z, 0, 1, 8]

"657":
  name: Index Term - Function
  example: '\7$aFund raising.$2aat'
  second:
    name: Source of term
    codes:
      7: Source specified in $2
  subfields:
    a: Function
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
  control: [0, 1, 2, 3, 6, 8]
  repeats: [v, x, y, z, 0, 1, 8]

"658":
  name: Index Term - Curriculum Objective
  example: '\\$aLife science$bPlant life cycles$2local'
  subfields:
    a: Main objective
    b: Subordinate objective
    c: Curriculum code
    d: Correlation factor
  control: [0, 1, 2, 6, 8]
  repeats: [b, 0, 1, 8]

"662":
  name: Subject Added Entry - Hierarchical Place Name
  example: '\\$aSweden$bNorrbotten$dLuleå.$2tgn'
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

"688":
  name: Subject Added Entry - Type of Entity Unspecified
  example: '\7$aPomona$2gbd'
  second:
    name: Source of name, title, or term
    codes:
      "#": No information provided
      7: Source specified in $2
  subfields:
    a: Name, title, or term
    e: Relator term
    g: Miscellaneous information
  control: [0, 1, 2, 3, 4, 6, 8]
  repeats: [e, g, 0, 1, 4, 8]
