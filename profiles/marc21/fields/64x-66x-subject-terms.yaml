# Events, periods, topics, places, genres and other terms.
"647":
  name: Subject Added Entry - Named Event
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    6: Linkage
    8: Field link and sequence number

"648":
  name: Subject Added Entry - Chronological Term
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"650":
  name: Subject Added Entry - Topical Term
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"651":
  name: Subject Added Entry - Geographic Name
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
    a: Geographic name
    e: Relator term
    g: Miscellaneous information
    v: Form subdivision
    x: General subdivision
    y: Chronological subdivision
    z: Geographic subdivision
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"653":
  name: Index Term - Uncontrolled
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
    0: Authority record control number or standard number
    1: Real world object URI
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"655":
  name: Index Term - Genre/Form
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"656":
  name: Index Term - Occupation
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"657":
  name: Index Term - Function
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"662":
  name: Subject Added Entry - Hierarchical Place Name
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
