# Links to supplements, hosts, parts, editions and other formats.
"770":
  name: Supplement/Special Issue Entry
  example: '0\$tSeed list$w(XxEXL)ex0000904'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Has supplement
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
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title

"772":
  name: Supplement Parent Entry
  example: '0\$tNorthern gardens$x9990-1013'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Supplement to
      0: Parent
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
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title

"773":
  name: Host Item Entry
  example: '0\$tNorthern gardens$gVolume 7, number 2 (summer 2015), pages 14-29$x9990-1013'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": In
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    k: Series data for related item
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    p: Abbreviated title
    q: Enumeration and first page
    r: Report number
    s: Uniform title
    t: Title
    u: Standard Technical Report Number
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    z: International Standard Book Number
    7: Control subfield
  control: [3, 4, 5, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]

"774":
  name: Constituent Unit Entry
  example: '0\$tFrost and rootstock$w(XxEXL)ex0000905'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Constituent unit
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

"775":
  name: Other Edition Entry
  example: '08$iReproduction of (manifestation):$aTarrowby, Owen.$tPears of the coast$dMadison : Larchgate Hollow Press, 1924'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Other edition available
      8: No display constant generated
    obsolete:
      0: Entry is not the same
      1: Entry is the same as title
      2: Entry is the same as main entry and title
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    e: Language code
    f: Country code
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

"776":
  name: Additional Physical Form Entry
  example: '08$iOnline version:$aLindqvarn, Maja, 1968-$tApples at the tree line$z9781234561024'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Available in another form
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
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title

"777":
  name: Issued With Entry
  example: '0\$tCoastal gardens$w(XxEXL)ex0000906'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Issued with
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
  control: [4, 6, 8]
  repeats: [g, i, k, l, n, o, r, w, z, 4, 8]
  obsolete_subfields:
    q: Parallel title
