# Locations, links and other scripts.
"852":
  name: Location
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
    2: Source
    3: Materials specified
    6: Linkage
    8: Sequence number

"856":
  name: Electronic Location and Access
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
    3: Materials specified
    6: Linkage
    7: Access status
    8: Field link and sequence number

# Apart from $6, an 880 has the indicators and subfields of the field that it is linked to.
"880":
  name: Alternate Graphic Representation
  open: true
  first: {name: Same as in the linked field, codes: {}}
  second: {name: Same as in the linked field, codes: {}}
  subfields:
    6: Linkage
