# Links to earlier and later titles, and other relationships.
"780":
  name: Preceding Entry
  example: '00$tNorthern orchards$w(XxEXL)ex0000907'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Type of relationship
    codes:
      0: Continues
      1: Continues in part
      2: Supersedes
      3: Supersedes in part
      4: Formed by the union of ... and ...
      5: Absorbed
      6: Absorbed in part
      7: Separated from
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    k: Series data for related item
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    r: Report number
    s: Uniform title
    t: Title
    u: Standard Technical Report Number
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    z: International Standard Book Number
    7: Control subfield
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title

"785":
  name: Succeeding Entry
  example: '00$tGardens of the north$w(XxEXL)ex0000908'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Type of relationship
    codes:
      0: Continued by
      1: Continued in part by
      2: Superseded by
      3: Superseded in part by
      4: Absorbed by
      5: Absorbed in part by
      6: Split into ... and ...
      7: Merged with ... to form ...
      8: Changed back to
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    k: Series data for related item
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    r: Report number
    s: Uniform title
    t: Title
    u: Standard Technical Report Number
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    z: International Standard Book Number
    7: Control subfield
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title

"786":
  name: Data Source Entry
  example: '0\$tOrchard survey$j2021-2023$vYield figures'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Data source
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    j: Period of content
    k: Series data for related item
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    p: Abbreviated title
    r: Report number
    s: Uniform title
    t: Title
    u: Standard Technical Report Number
    v: Source contribution
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    z: International Standard Book Number
    7: Control subfield
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]

"787":
  name: Other Relationship Entry
  example: '08$iComplemented by (work):$tPears of the coast$w(XxEXL)ex0000909'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Related item
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    k: Series data for related item
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    r: Report number
    s: Uniform title
    t: Title
    u: Standard Technical Report Number
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    z: International Standard Book Number
    7: Control subfield
  control: [4, 5, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]

"788":
  name: Parallel Description in Another Language of Cataloging
  example: '08$iFrench equivalent record:$tNorthern gardens$efre$w(XxEXL)ex0000910'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Parallel description in another language of cataloging
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    d: Place, publisher, and date of publication
    e: Language of cataloging
    i: Relationship information
    l: Data provenance
    n: Note
    s: Uniform title
    t: Title
    w: Record control number
    x: International Standard Serial Number
  control: [4, 5, 6, 8]
  repeats: [i, l, n, w, 4, 8]
