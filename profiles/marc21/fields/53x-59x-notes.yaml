# Notes, 530 to 599.
"530":
  name: Additional Physical Form Available Note
  example: '\\$aAlso issued online.'
  subfields:
    a: Additional physical form available note
    b: Availability source
    c: Availability conditions
    d: Order number
    u: Uniform Resource Identifier
  control: [3, 6, 8]
  repeats: [u, 8]
  obsolete_subfields:
    z: Source of note information

"532":
  name: Accessibility Note
  example: '1\$aClosed captions in English.'
  first:
    name: Display constant controller
    codes:
      0: Accessibility technical details
      1: Accessibility features
      2: Accessibility deficiencies
      8: No display constant generated
  subfields:
    a: Summary of accessibility
  control: [3, 6, 8]
  repeats: [8]

"533":
  name: Reproduction Note
  example: '\\$aMicrofilm.$bMadison, Wis. :$cExample Library,$d1998.$e1 microfilm reel ; 35 mm.'
  subfields:
    a: Type of reproduction
    b: Place of reproduction
    c: Agency responsible for reproduction
    d: Date of reproduction
    e: Physical description of reproduction
    f: Series statement of reproduction
    m: Dates and/or sequential designation of issues reproduced
    n: Note about reproduction
    y: Data provenance
    7: Fixed-length data elements of reproduction
  control: [3, 5, 6, 8]
  repeats: [b, c, f, m, n, y, 8]

"534":
  name: Original Version Note
  example: '\\$pOriginally published:$cMadison : Larchgate Hollow Press, 1924.'
  first:
    obsolete:
      0: Note excludes series of original
      1: Note includes series of original
  subfields:
    a: Main entry of original
    b: Edition statement of original
    c: Publication, distribution, etc. of original
    e: Physical description, etc. of original
    f: Series statement of original
    k: Key title of original
    l: Location of original
    m: Material specific details
    n: Note about original
    o: Other resource identifier
    p: Introductory phrase
    t: Title statement of original
    x: International Standard Serial Number
    z: International Standard Book Number
  control: [3, 6, 8]
  repeats: [f, k, n, o, x, z, 8]

"535":
  name: Location of Originals/Duplicates Note
  example: '1\$3Diaries$aLarchgate Orchard Society;$b12 Larchgate Hollow, Madison, Wisconsin.'
  first:
    name: Custodial role
    codes:
      1: Holder of originals
      2: Holder of duplicates
    obsolete:
      0: Repository
      3: Holder of oral tapes
  subfields:
    a: Custodian
    b: Postal address
    c: Country
    d: Telecommunications address
    g: Repository location code
  control: [3, 6, 8]
  repeats: [b, c, d, 8]

"536":
  name: Funding Information Note
  example: '\\$aFunded by the Larchgate Orchard Society$cLOS-21-07'
  subfields:
    a: Text of note
    b: Contract number
    c: Grant number
    d: Undifferentiated number
    e: Program element number
    f: Project number
    g: Task number
    h: Work unit number
  control: [6, 8]
  repeats: [b, c, d, e, f, g, h, 8]

"538":
  name: System Details Note
  example: '\\$aDVD, NTSC, region 1.'
  subfields:
    a: System details note
    i: Display text
    u: Uniform Resource Identifier
  control: [3, 5, 6, 8]
  repeats: [u, 5, 8]

"540":
  name: Terms Governing Use and Reproduction Note
  example: '\\$aMay be copied for research and teaching.'
  subfields:
    a: Terms governing use and reproduction
    b: Jurisdiction
    c: Authorization
    d: Authorized users
    f: Use and reproduction rights
    g: Availability date
    q: Supplying agency
    u: Uniform Resource Identifier
  control: [0, 1, 2, 3, 5, 6, 8]
  repeats: [f, g, u, 0, 1, 8]

"541":
  name: Immediate Source of Acquisition Note
  example: '1\$cGift;$aMaja Lindqvarn;$d2022.'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Source of acquisition
    b: Address
    c: Method of acquisition
    d: Date of acquisition
    e: Accession number
    f: Owner
    h: Purchase price
    n: Extent
    o: Type of unit
  control: [3, 5, 6, 8]
  repeats: [n, o, 8]

"542":
  name: Information Relating to Copyright Status
  example: '1\$aLindqvarn, Maja$dLarchgate Hollow Press$g2024$lcopyrighted'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Personal creator
    b: Death date of personal creator
    c: Corporate creator
    d: Copyright holder
    e: Contact for the copyright holder
    f: Copyright statement
    g: Copyright date
    h: Copyright renewal date
    i: Publication date
    j: Creation date
    k: Publisher
    l: Copyright status
    m: Publication status
    n: Note
    o: Research date
    p: Country of publication or creation
    q: Supplying agency
    r: Jurisdiction of copyright assessment
    s: Source of information
    u: Uniform Resource Identifier
  control: [3, 6, 8]
  repeats: [d, e, f, h, k, n, p, u, 8]

"544":
  name: Location of Other Archival Materials Note
  example: '1\$dLarchgate Orchard Society records;$aExample Library.'
  first:
    name: Relationship
    codes:
      "#": No information provided
      0: Associated materials
      1: Related materials
  subfields:
    a: Custodian
    b: Address
    c: Country
    d: Title
    e: Provenance
    n: Note
  control: [3, 6, 8]
  repeats: [a, b, c, d, e, n, 8]

"545":
  name: Biographical or Historical Data
  example: '0\$aMaja Lindqvarn (born 1968) is a Swedish historian of gardening.'
  first:
    name: Type of data
    codes:
      "#": No information provided
      0: Biographical sketch
      1: Administrative history
  subfields:
    a: Biographical or historical data
    b: Expansion
    u: Uniform Resource Identifier
  control: [6, 8]
  repeats: [u, 8]

"546":
  name: Language Note
  example: '\\$aIn Portuguese, with English subtitles.'
  subfields:
    a: Language note
    b: Information code or alphabet
  control: [3, 6, 7, 8]
  repeats: [b, 7, 8]
  obsolete_subfields:
    z: Source of note information

"547":
  name: Former Title Complexity Note
  example: '\\$aTitle varies: Orchard index, 2015-2021; Orchard finder, 2022-'
  subfields:
    a: Former title complexity note
  control: [6, 8]
  repeats: [8]
  obsolete_subfields:
    z: Source of note information

"550":
  name: Issuing Body Note
  example: '\\$aIssued by: Larchgate Orchard Society, 2009-'
  first:
    obsolete:
      0: Repetitious
      1: Not repetitious
  subfields:
    a: Issuing body note
  control: [6, 7, 8]
  repeats: [7, 8]
  obsolete_subfields:
    z: Source of note information

"552":
  name: Entity and Attribute Information Note
  example: '\\$aOrchard$bA parcel planted with fruit trees$cArea$jHectares'
  subfields:
    a: Entity type label
    b: Entity type definition and source
    c: Attribute label
    d: Attribute definition and source
    e: Enumerated domain value
    f: Enumerated domain value definition and source
    g: Range domain minimum and maximum
    h: Codeset name and source
    i: Unrepresentable domain
    j: Attribute units and resolution
    k: First and last date of attribute values
    l: Attribute value accuracy
    m: Attribute value accuracy explanation
    n: Attribute measurement frequency
    o: Overview
    p: Detail citation
    u: Uniform Resource Identifier
    z: Display note
  control: [6, 8]
  repeats: [e, f, o, p, u, z, 8]

"555":
  name: Cumulative Index/Finding Aids Note
  example: '0\$aFolder list available in the reading room.'
  first:
    name: Display constant controller
    codes:
      "#": Indexes
      0: Finding aids
      8: No display constant generated
  subfields:
    a: Cumulative index/finding aids note
    b: Availability source
    c: Degree of control
    d: Bibliographic reference
    u: Uniform Resource Identifier
  control: [3, 6, 7, 8]
  repeats: [b, u, 7, 8]

"556":
  name: Information About Documentation Note
  example: '\\$aCodebook issued with the data.'
  first:
    name: Display constant controller
    codes:
      "#": Documentation
      8: No display constant generated
  subfields:
    a: Information about documentation
    z: International Standard Book Number
  control: [6, 8]
  repeats: [z, 8]

"561":
  name: Ownership and Custodial History
  example: '1\$aKept by the Lindqvarn family until 2022.'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: History
    u: Uniform Resource Identifier
  control: [3, 5, 6, 8]
  repeats: [u, 8]
  obsolete_subfields:
    b: Time of collation

"562":
  name: Copy and Version Identification Note
  example: '\\$aAuthor''s corrections in pencil;$bcopy 2.'
  subfields:
    a: Identifying markings
    b: Copy identification
    c: Version identification
    d: Presentation format
    e: Number of copies
  control: [3, 5, 6, 8]
  repeats: [a, b, c, d, e, 8]

"563":
  name: Binding Information
  example: '\\$aContemporary calf, with a gilt spine.$5XxEXL'
  subfields:
    a: Binding note
    u: Uniform Resource Identifier
  control: [3, 5, 6, 8]
  repeats: [u, 8]

"565":
  name: Case File Characteristics Note
  example: '0\$a3;$bvariety;$byield;$byear of planting;$corchards.'
  first:
    name: Display constant controller
    codes:
      "#": File size
      0: Case file characteristics
      8: No display constant generated
  subfields:
    a: Number of cases or variables
    b: Name of variable
    c: Unit of analysis
    d: Universe of data
    e: Filing scheme or code
  control: [3, 6, 8]
  repeats: [b, c, d, e, 8]

"567":
  name: Methodology Note
  example: '\\$aStratified random sample of 400 orchards.'
  first:
    name: Display constant controller
    codes:
      "#": Methodology
      8: No display constant generated
  subfields:
    a: Methodology note
    b: Controlled term
  control: [0, 1, 2, 6, 8]
  repeats: [b, 0, 1, 8]

"580":
  name: Linking Entry Complexity Note
  example: '\\$aMerged with: Coastal gardens, to form: Gardens of the north.'
  subfields:
    a: Linking entry complexity note
  control: [5, 6, 8]
  repeats: [8]
  obsolete_subfields:
    z: Source of note information

"581":
  name: Publications About Described Materials Note
  example: '\\$aTarrowby, Owen. The Lindqvarn notebooks. Madison, 2023.'
  first:
    name: Display constant controller
    codes:
      "#": Publications
      8: No display constant generated
  subfields:
    a: Publications about the materials
    z: International Standard Book Number
  control: [3, 6, 8]
  repeats: [z, 8]

"583":
  name: Action Note
  example: '1\$adigitized$c20240312$2pda$5XxEXL'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Action
    b: Action identification
    c: Time/date of action
    d: Action interval
    e: Contingency for action
    f: Authorization
    h: Jurisdiction
    i: Method of action
    j: Site of action
    k: Action agent
    l: Status
    n: Extent
    o: Type of unit
    u: Uniform Resource Identifier
    x: Nonpublic note
    z: Public note
  control: [2, 3, 5, 6, 7, 8]
  repeats: [b, c, d, e, f, h, i, j, k, l, n, o, u, x, z, 7, 8]

"584":
  name: Accumulation and Frequency of Use Note
  example: '\\$aAbout 0.5 linear feet a year.'
  subfields:
    a: Accumulation
    b: Frequency of use
  control: [3, 5, 6, 8]
  repeats: [a, b, 8]

"585":
  name: Exhibitions Note
  example: '\\$aExhibited: "Northern orchards," Example Library, 2023.'
  subfields:
    a: Exhibitions note
  control: [3, 5, 6, 8]
  repeats: [8]

"586":
  name: Awards Note
  example: '\\$aLarchgate Prize for Garden History, 2025'
  first:
    name: Display constant controller
    codes:
      "#": Awards
      8: No display constant generated
  subfields:
    a: Awards note
  control: [3, 6, 8]
  repeats: [8]

"588":
  name: Source of Description Note
  example: '0\$aVolume 1, number 1 (spring 2009); title from cover.'
  first:
    name: Display constant controller
    codes:
      "#": No information provided
      0: Source of description
      1: Latest issue consulted
  subfields:
    a: Source of description note
  control: [5, 6, 8]
  repeats: [8]

"590":
  name: Local Note
  open: true
  note: MARC 21 leaves 59X to each library. This is OCLC's definition.
  example: '\\$aLibrary''s copy is signed by the author.'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Local note
  control: [3, 6, 8]
  repeats: [8]
