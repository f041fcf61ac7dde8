# Locations, links and other scripts.
"850":
  name: Holding Institution
  example: '\\$aXxEXL'
  subfields:
    a: Holding institution
  control: [8]
  repeats: [a, 8]
  obsolete_subfields:
    b: Holdings
    d: Inclusive dates
    e: Retention statement

"852":
  name: Location
  example: '0\$aXxEXL$bStacks$hSB363.2.S8$iL5613 2024'
  first:
    name: Shelving scheme
    codes:
      "#": No information provided
      0: Library of Congress classification
      1: Dewey Decimal classification
      2: National Library of Medicine classification
      3: Superintendent of Documents classification
      4: Shelving control number
      5: Title
      6: Shelved separately
      7: Source specified in $2
      8: Other scheme
  second:
    name: Shelving order
    codes:
      "#": No information provided
      0: Not enumeration
      1: Primary enumeration
      2: Alternative enumeration
  subfields:
    a: Location
    b: Sublocation or collection
    c: Shelving location
    d: Former shelving location
    e: Address
    f: Coded location qualifier
    g: Non-coded location qualifier
    h: Classification part
    i: Item part
    j: Shelving control number
    k: Call number prefix
    l: Shelving form of title
    m: Call number suffix
    n: Country code
    p: Piece designation
    q: Piece physical condition
    s: Copyright article-fee code
    t: Copy number
    u: Uniform Resource Identifier
    x: Nonpublic note
    z: Public note
    8: Sequence number
  control: [2, 3, 6]
  repeats: [b, c, d, e, f, g, i, k, m, s, u, x, z]

"856":
  name: Electronic Location and Access
  example: '40$uhttps://example.org/books/apples'
  first:
    name: Access method
    codes:
      "#": No information provided
      0: Email
      1: FTP
      2: Remote login (Telnet)
      3: Dial-up
      4: HTTP
      7: Method specified in $2
  second:
    name: Relationship
    codes:
      "#": No information provided
      0: Resource
      1: Version of resource
      2: Related resource
      3: Component part(s) of resource
      4: Version of component part(s) of resource
      8: No display constant generated
  subfields:
    a: Host name
    c: Compression information
    d: Path
    e: Data provenance
    f: Electronic name
    g: Persistent identifier
    h: Non-functioning Uniform Resource Identifier
    l: Standardized information governing access
    m: Contact for access assistance
    n: Terms governing access
    o: Operating system
    p: Port
    q: Electronic format type
    r: Standardized information governing use and reproduction
    s: File size
    t: Terms governing use and reproduction
    u: Uniform Resource Identifier
    v: Hours access method available
    w: Record control number
    x: Nonpublic note
    y: Link text
    z: Public note
    2: Access method
    7: Access status
  control: [3, 6, 8]
  repeats: [a, c, d, e, f, g, h, l, m, n, q, r, s, t, u, v, w, x, y, z, 8]
  obsolete_subfields:
    b: Access number
    i: Instruction
    j: Bits per second
    k: Password

"857":
  name: Electronic Archive Location and Access
  example: '40$bExample Library$cExample Web Archive$d2019-2024$uhttps://archive.example.org/orchard-index'
  first:
    name: Access method
    codes:
      "#": No information provided
      1: FTP
      4: HTTP
      7: Method specified in $2
  second:
    name: Relationship
    codes:
      "#": No information provided
      0: Resource
      1: Version of resource
      2: Related resource
      3: Component part(s) of resource
      4: Version of component part(s) of resource
      8: No display constant generated
  subfields:
    b: Archiving agency
    c: Web archive or digital repository
    d: Date range of archived material
    e: Data provenance
    f: Archive completeness
    g: Persistent identifier
    h: Non-functioning Uniform Resource Identifier
    l: Standardized information governing access
    m: Contact for access assistance
    n: Terms governing access
    q: Electronic format type
    r: Standardized information governing use and reproduction
    s: File size
    t: Terms governing use and reproduction
    u: Uniform Resource Identifier
    x: Nonpublic note
    y: Link text
    z: Public note
    2: Access method
    7: Access status
  control: [3, 5, 6, 8]
  repeats: [e, g, h, l, m, n, q, r, s, t, u, x, y, z, 8]

"880":
  name: Alternate Graphic Representation
  open: true
  note: Apart from $6, an 880 has the indicators and subfields of the field that it is linked to.
  example: '10$6245-01$aЯблони на краю леса /$cМайя Линдкварн.'
  first:
    name: Same as in the linked field
    codes: {}
  second:
    name: Same as in the linked field
    codes: {}
  control: [6]

"881":
  name: Manifestation Statements
  example: '\\$cAPPLES AT THE TREE LINE / Maja Lindqvarn$fLarchgate Hollow Press, Madison'
  subfields:
    a: General statement
    b: Identifier statement
    c: Title and responsibility statement
    d: Edition statement
    e: Production statement
    f: Publication statement
    g: Distribution statement
    h: Manufacture statement
    i: Copyright statement
    j: Frequency statement
    k: Designation of sequence statement
    l: Series statement
    m: Dissertation statement
    n: Regional encoding statement
  control: [3, 6, 8]
  repeats: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, 8]

"882":
  name: Replacement Record Information
  repeatable: false
  example: '\\$aApples at the tree line.$w(XxEXL)ex0000101'
  subfields:
    a: Replacement title
    i: Explanatory text
    w: Control number of the replacement record
  control: [6, 8]
  repeats: [a, i, w, 8]

"883":
  name: Metadata Provenance
  example: '0\$81\p$aautoclass$c0.85$d20250310$qXxEXL'
  first:
    name: Method of assignment
    codes:
      "#": No information provided/not applicable
      0: Fully machine-generated
      1: Partially machine-generated
      2: Not machine-generated
  subfields:
    a: Creation process
    c: Confidence value
    d: Creation date
    q: Assigning or generating agency
    u: Uniform Resource Identifier
    w: Bibliographic record control number
    x: Validity end date
  control: [0, 1, 8]
  repeats: [w, 0, 1, 8]

"884":
  name: Description Conversion Information
  example: '\\$aMODS to MARC$g20250310$qXxEXL'
  subfields:
    a: Conversion process
    g: Conversion date/time
    k: Identifier of source metadata
    q: Conversion agency
    u: Uniform Resource Identifier
  repeats: [u]

"885":
  name: Matching Information
  example: '\\$aautomatch$bchecked$c0.95$d20250310$w(XxEXL)ex0000911'
  subfields:
    a: Matching information
    b: Status of matching and its checking
    c: Confidence value
    d: Generation date
    w: Record control number
    x: Nonpublic note
    z: Public note
  control: [0, 1, 2, 5]
  repeats: [w, x, z, 0, 1]

"886":
  name: Foreign MARC Information Field
  open: true
  note: The subfields of the foreign field follow $b.
  example: '2\$2unimarc$a200$b1\$aApples at the tree line'
  first:
    name: Type of field
    codes:
      0: Leader
      1: Control field
      2: Data field
  subfields:
    a: Tag of the foreign field
    b: Content of the foreign field
  control: [2]

"887":
  name: Non-MARC Information Field
  example: '\\$a<dc:coverage>Norrland</dc:coverage>$2http://purl.org/dc/elements/1.1/'
  subfields:
    a: Content of the non-MARC field
  control: [2]
