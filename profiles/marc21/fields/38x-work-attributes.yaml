# Attributes of works and expressions.
"380":
  name: Form of Work
  subfields:
    a: Form of work
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"381":
  name: Other Distinguishing Characteristics of Work or Expression
  subfields:
    a: Other distinguishing characteristic
    i: Relationship information
    u: Uniform Resource Identifier
    v: Source of information
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    4: Relationship
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"382":
  name: Medium of Performance
  first:
    name: Display constant controller
    codes:
      "#": No information provided
      0: Medium of performance
      1: Partial medium of performance
      2: Medium of performance of musical content of representative expression
      3: Partial medium of performance of musical content of representative expression
  second:
    name: Access control
    codes:
      "#": No information provided
      0: Not intended for access
      1: Intended for access
  subfields:
    a: Medium of performance
    b: Soloist
    d: Doubling instrument
    e: Number of ensembles of the same type
    n: Number of performers of the same medium
    p: Alternative medium of performance
    r: Total number of individuals performing alongside ensembles
    s: Total number of performers
    t: Total number of ensembles
    v: Note
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"383":
  name: Numeric Designation of Musical Work or Expression
  first:
    name: Type of entity
    codes:
      "#": No information provided
      0: Work
      1: Expression
  subfields:
    a: Serial number
    b: Opus number
    c: Thematic index number
    d: Thematic index code
    e: Publisher associated with opus number
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"384":
  name: Key
  first:
    name: Key type
    codes:
      "#": Relationship to original unknown
      0: Original key
      1: Transposed key
      2: Key of representative expression
  subfields:
    a: Key
    0: Authority record control number or standard number
    1: Real world object URI
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number
