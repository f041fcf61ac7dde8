# Links to earlier and later titles, and other relationships.
"780":
  name: Preceding Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"785":
  name: Succeeding Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"786":
  name: Data Source Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number

"787":
  name: Other Relationship Entry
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
    4: Relationship
    6: Linkage
    7: Control subfield
    8: Field link and sequence number
