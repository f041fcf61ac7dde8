# Attributes of works and expressions.
"370":
  name: Associated Place
  example: '\\$gSweden$2naf'
  subfields:
    c: Associated country
    f: Other associated place
    g: Place of origin of work or expression
    i: Relationship information
    s: Start period
    t: End period
    u: Uniform Resource Identifier
    v: Source of information
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [c, f, g, i, u, v, 0, 1, 4, 7, 8]

"377":
  name: Associated Language
  example: '\\$aswe'
  second:
    name: Source of code
    codes:
      "#": MARC language code
      7: Source specified in $2
  subfields:
    a: Language code
    l: Language term
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, l, 0, 1, 7, 8]

"380":
  name: Form of Work
  example: '\\$aMotion pictures$2lcgft'
  subfields:
    a: Form of work
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, 0, 1, 7, 8]

"381":
  name: Other Distinguishing Characteristics of Work or Expression
  example: '\\$aDirector''s cut'
  subfields:
    a: Other distinguishing characteristic
    i: Relationship information
    u: Uniform Resource Identifier
    v: Source of information
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [a, i, u, v, 0, 1, 4, 7, 8]

"382":
  name: Medium of Performance
  example: '01$aviolin$n1$apiano$n1$s2$2lcmpt'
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
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, b, d, e, n, p, v, 0, 1, 7, 8]

"383":
  name: Numeric Designation of Musical Work or Expression
  example: '\\$ano. 2$bop. 14'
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
  control: [2, 3, 6, 7, 8]
  repeats: [a, b, c, 7, 8]

"384":
  name: Key
  example: '0\$aG major'
  first:
    name: Key type
    codes:
      "#": Relationship to original unknown
      0: Original key
      1: Transposed key
      2: Key of representative expression
  subfields:
    a: Key
  control: [0, 1, 3, 6, 7, 8]
  repeats: [0, 1, 7, 8]

"385":
  name: Audience Characteristics
  example: '\\$aChildren$2lcdgt'
  subfields:
    a: Audience term
    b: Audience code
    m: Demographic group term
    n: Demographic group code
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, b, 0, 1, 7, 8]

"386":
  name: Creator/Contributor Characteristics
  example: '\\$aSwedes$2lcdgt'
  subfields:
    a: Creator/contributor term
    b: Creator/contributor code
    i: Relationship information
    m: Demographic group term
    n: Demographic group code
  control: [0, 1, 2, 3, 4, 6, 7, 8]
  repeats: [a, b, i, 0, 1, 4, 7, 8]

"387":
  name: Representative Expression Characteristics
  example: '\\$hSwedish$e2019'
  subfields:
    a: Aspect ratio
    b: Color content
    c: Content type
    d: Date of capture
    e: Date
    f: Duration
    g: Intended audience
    h: Language
    i: Place of capture
    j: Projection of cartographic content
    k: Scale
    l: Script
    m: Sound content
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, b, c, d, e, f, g, h, i, j, k, l, m, 0, 1, 7, 8]

"388":
  name: Time Period of Creation
  example: '1\$aNineteenth century$2lcsh'
  first:
    name: Type of time period
    codes:
      "#": No information provided
      1: Creation of work
      2: Creation of aggregate work
  subfields:
    a: Time period of creation term
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, 0, 1, 7, 8]
