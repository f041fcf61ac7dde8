# Notes, 530 to 599.
"530":
  name: Additional Physical Form Available Note
  subfields:
    a: Additional physical form available note
    b: Availability source
    c: Availability conditions
    d: Order number
    u: Uniform Resource Identifier
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"533":
  name: Reproduction Note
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
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    7: Fixed-length data elements of reproduction
    8: Field link and sequence number

"534":
  name: Original Version Note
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
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"538":
  name: System Details Note
  subfields:
    a: System details note
    i: Display text
    u: Uniform Resource Identifier
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"540":
  name: Terms Governing Use and Reproduction Note
  subfields:
    a: Terms governing use and reproduction
    b: Jurisdiction
    c: Authorization
    d: Authorized users
    f: Use and reproduction rights
    g: Availability date
    q: Supplying agency
    u: Uniform Resource Identifier
    2: Source
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"541":
  name: Immediate Source of Acquisition Note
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
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"545":
  name: Biographical or Historical Data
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
    6: Linkage
    8: Field link and sequence number

"546":
  name: Language Note
  subfields:
    a: Language note
    b: Information code or alphabet
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"550":
  name: Issuing Body Note
  subfields:
    a: Issuing body note
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"555":
  name: Cumulative Index/Finding Aids Note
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
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"561":
  name: Ownership and Custodial History
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: History
    u: Uniform Resource Identifier
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"580":
  name: Linking Entry Complexity Note
  subfields:
    a: Linking entry complexity note
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"588":
  name: Source of Description Note
  first:
    name: Display constant controller
    codes:
      "#": No information provided
      0: Source of description
      1: Latest issue consulted
  subfields:
    a: Source of description note
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

# MARC 21 leaves 59X to each library; this is OCLC's definition.
"590":
  name: Local Note
  open: true
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Local note
    3: Materials specified
    6: Linkage
    8: Field link and sequence number
