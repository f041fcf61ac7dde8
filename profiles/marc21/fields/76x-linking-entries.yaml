# Links to series, originals and translations.
"760":
  name: Main Series Entry
  example: '0\$tNorthern gardens$x9990-1013'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Main series
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    s: Uniform title
    t: Title
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    7: Control subfield
  control: [4, 6, 8]
  repeats: [g, i, l, n, o, w, 4, 8]
  obsolete_subfields:
    q: Parallel title

"762":
  name: Subseries Entry
  example: '0\$tNorthern gardens. Orchard studies$w(XxEXL)ex0000902'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Has subseries
      8: No display constant generated
  subfields:
    a: Main entry heading
    b: Edition
    c: Qualifying information
    d: Place, publisher, and date of publication
    g: Related parts
    h: Physical description
    i: Relationship information
    l: Data provenance
    m: Material-specific details
    n: Note
    o: Other item identifier
    s: Uniform title
    t: Title
    w: Record control number
    x: International Standard Serial Number
    y: CODEN designation
    7: Control subfield
  control: [4, 6, 8]
  repeats: [g, i, l, n, o, w, 4, 8]
  obsolete_subfields:
    q: Parallel title

"765":
  name: Original Language Entry
  example: '0\$tTrädgårdar i norr$w(XxEXL)ex0000903'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Translation of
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

"767":
  name: Translation Entry
  example: '0\$tNorthern gardens$x9990-1013'
  first:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  second:
    name: Display constant controller
    codes:
      "#": Translated as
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
