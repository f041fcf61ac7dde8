# Notes, 500 to 529.
"500":
  name: General Note
  example: '\\$aTitle from cover.'
  subfields:
    a: General note
  control: [3, 5, 6, 7, 8]
  repeats: [7, 8]
  obsolete_subfields:
    l: Library of Congress call number
    x: International Standard Serial Number
    z: Source of note information

"501":
  name: With Note
  example: '\\$aWith: Pears of the coast / Owen Tarrowby. Madison : Larchgate Hollow Press, 1924.'
  subfields:
    a: With note
  control: [5, 6, 7, 8]
  repeats: [7, 8]

"502":
  name: Dissertation Note
  example: '\\$bPh. D.$cLarchgate University$d2023.'
  subfields:
    a: Dissertation note
    b: Degree type
    c: Name of granting institution
    d: Year degree granted
    g: Miscellaneous information
    o: Dissertation identifier
  control: [6, 7, 8]
  repeats: [g, o, 7, 8]

"504":
  name: Bibliography, etc. Note
  example: '\\$aIncludes bibliographical references (pages 241-253) and index.'
  subfields:
    a: Bibliography, etc. note
    b: Number of references
  control: [6, 8]
  repeats: [8]

"505":
  name: Formatted Contents Note
  example: '0\$aThe parson''s seedlings -- Frost and rootstock -- The orchards today.'
  first:
    name: Display constant controller
    codes:
      0: Contents
      1: Incomplete contents
      2: Partial contents
      8: No display constant generated
  second:
    name: Level of content designation
    codes:
      "#": Basic
      0: Enhanced
  subfields:
    a: Formatted contents note
    g: Miscellaneous information
    r: Statement of responsibility
    t: Title
    u: Uniform Resource Identifier
  control: [6, 7, 8]
  repeats: [g, r, t, u, 7, 8]

"506":
  name: Restrictions on Access Note
  example: '1\$aClosed to research until 2040.'
  first:
    name: Restriction
    codes:
      "#": No information provided
      0: No restrictions
      1: Restrictions apply
  subfields:
    a: Terms governing access
    b: Jurisdiction
    c: Physical access provisions
    d: Authorized users
    e: Authorization
    f: Standardized terminology for access restriction
    g: Availability date
    q: Supplying agency
    u: Uniform Resource Identifier
  control: [0, 1, 2, 3, 5, 6, 8]
  repeats: [b, c, d, e, f, g, q, u, 0, 1, 8]

"507":
  name: Scale Note for Visual Materials
  repeatable: false
  example: '\\$aScale 1:20.'
  subfields:
    a: Representative fraction
    b: Remainder of scale note
  control: [6, 8]
  repeats: [8]

"508":
  name: Creation/Production Credits Note
  example: '\\$aPhotography, Rui Albernoa ; editor, Sofia Quental Braz.'
  subfields:
    a: Creation/production credits note
  control: [3, 6, 7, 8]
  repeats: [7, 8]

"510":
  name: Citation/References Note
  example: '4\$aTarrowby, O. Bibliography of northern pomology,$c214'
  first:
    name: Coverage/location in source
    codes:
      0: Coverage unknown
      1: Coverage complete
      2: Coverage is selective
      3: Location in source not given
      4: Location in source given
  subfields:
    a: Name of source
    b: Coverage of source
    c: Location within source
    u: Uniform Resource Identifier
    x: International Standard Serial Number
  control: [3, 6, 7, 8]
  repeats: [u, 7, 8]

"511":
  name: Participant or Performer Note
  example: '1\$aDuarte Mesquitela, Leonor Pacheco Vaz.'
  first:
    name: Display constant controller
    codes:
      0: No display constant generated
      1: Cast
    obsolete:
      "#": No information provided
      2: Presenter
      3: Narrator
  subfields:
    a: Participant or performer note
  control: [3, 6, 8]
  repeats: [8]

"513":
  name: Type of Report and Period Covered Note
  example: '\\$aFinal report;$bJanuary 2021-December 2023.'
  subfields:
    a: Type of report
    b: Period covered
  control: [6, 8]
  repeats: [8]

"514":
  name: Data Quality Note
  repeatable: false
  example: '\\$eCovers every orchard of more than one hectare.$fPositions were checked against field surveys.'
  subfields:
    a: Attribute accuracy report
    b: Attribute accuracy value
    c: Attribute accuracy explanation
    d: Logical consistency report
    e: Completeness report
    f: Horizontal position accuracy report
    g: Horizontal position accuracy value
    h: Horizontal position accuracy explanation
    i: Vertical position accuracy report
    j: Vertical position accuracy value
    k: Vertical position accuracy explanation
    m: Cloud cover
    u: Uniform Resource Identifier
    z: Display note
  control: [6, 8]
  repeats: [b, c, g, h, j, k, u, z, 8]

"515":
  name: Numbering Peculiarities Note
  example: '\\$aVolume 3, number 2 was never published.'
  subfields:
    a: Numbering peculiarities note
  control: [6, 7, 8]
  repeats: [7, 8]
  obsolete_subfields:
    z: Source of note information

"516":
  name: Type of Computer File or Data Note
  example: '\\$aNumeric data (survey responses).'
  first:
    name: Display constant controller
    codes:
      "#": Type of file
      8: No display constant generated
  subfields:
    a: Type of computer file or data note
  control: [6, 8]
  repeats: [8]

"518":
  name: Date/Time and Place of an Event Note
  example: '\\$oRecorded$d2023 June 14$pLarchgate Hall, Madison, Wisconsin.'
  subfields:
    a: Date/time and place of an event note
    d: Date of event
    o: Other event information
    p: Place of event
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [d, o, p, 0, 1, 2, 7, 8]

"520":
  name: Summary, etc.
  example: '\\$aA history of apple growing in Norrland, from parsonage gardens to modern field trials.'
  first:
    name: Display constant controller
    codes:
      "#": Summary
      0: Subject
      1: Review
      2: Scope and content
      3: Abstract
      4: Content advice
      8: No display constant generated
  subfields:
    a: Summary, etc.
    b: Expansion of summary note
    c: Assigning source
    u: Uniform Resource Identifier
  control: [2, 3, 6, 7, 8]
  repeats: [u, 7, 8]
  obsolete_subfields:
    z: Source of note information

"521":
  name: Target Audience Note
  example: '1\$a008-012.'
  first:
    name: Display constant controller
    codes:
      "#": Audience
      0: Reading grade level
      1: Interest age level
      2: Interest grade level
      3: Special audience characteristics
      4: Motivation/interest level
      8: No display constant generated
  subfields:
    a: Target audience note
    b: Source
  control: [3, 6, 8]
  repeats: [a, 8]

"522":
  name: Geographic Coverage Note
  example: '\\$aNorthern Sweden.'
  first:
    name: Display constant controller
    codes:
      "#": Geographic coverage
      8: No display constant generated
  subfields:
    a: Geographic coverage note
  control: [6, 8]
  repeats: [8]

"524":
  name: Preferred Citation of Described Materials Note
  example: '\\$aMaja Lindqvarn papers, Example Library.'
  first:
    name: Display constant controller
    codes:
      "#": Cite as
      8: No display constant generated
  subfields:
    a: Preferred citation of described materials note
  control: [2, 3, 6, 8]
  repeats: [8]

"525":
  name: Supplement Note
  example: '\\$aHas an annual supplement: Seed list.'
  subfields:
    a: Supplement note
  control: [6, 8]
  repeats: [8]
  obsolete_subfields:
    z: Source of note information

"526":
  name: Study Program Information Note
  example: '0\$aLarchgate Readers$b4-8$c5.2$d3.0.'
  first:
    name: Display constant controller
    codes:
      0: Reading program
      8: No display constant generated
  subfields:
    a: Program name
    b: Interest level
    c: Reading level
    d: Title point value
    i: Display text
    x: Nonpublic note
    z: Public note
  control: [5, 6, 8]
  repeats: [x, z, 8]
