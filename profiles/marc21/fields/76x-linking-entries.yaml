# Links to series, originals and translations.
"760":
  name: Main Series Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"762":
  name: Subseries Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"765":
  name: Original Language Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"767":
  name: Translation Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number
