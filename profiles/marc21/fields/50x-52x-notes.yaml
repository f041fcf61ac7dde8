# Notes, 500 to 529.
"500":
  name: General Note
  subfields:
    a: General note
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"501":
  name: With Note
  subfields:
    a: With note
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"502":
  name: Dissertation Note
  subfields:
    a: Dissertation note
    b: Degree type
    c: Name of granting institution
    d: Year degree granted
    g: Miscellaneous information
    o: Dissertation identifier
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"504":
  name: Bibliography, etc. Note
  subfields:
    a: Bibliography, etc. note
    b: Number of references
    6: Linkage
    8: Field link and sequence number

"505":
  name: Formatted Contents Note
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
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"506":
  name: Restrictions on Access Note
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
    2: Source
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"508":
  name: Creation/Production Credits Note
  subfields:
    a: Creation/production credits note
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"510":
  name: Citation/References Note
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
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"511":
  name: Participant or Performer Note
  first:
    name: Display constant controller
    codes:
      0: No display constant generated
      1: Cast
  subfields:
    a: Participant or performer note
    6: Linkage
    8: Field link and sequence number

"515":
  name: Numbering Peculiarities Note
  subfields:
    a: Numbering peculiarities note
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"516":
  name: Type of Computer File or Data Note
  first:
    name: Display constant controller
    codes:
      "#": Type of file
      8: No display constant generated
  subfields:
    a: Type of computer file or data note
    6: Linkage
    8: Field link and sequence number

"518":
  name: Date/Time and Place of an Event Note
  subfields:
    a: Date/time and place of an event note
    d: Date of event
    o: Other event information
    p: Place of event
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"520":
  name: Summary, etc.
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
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"521":
  name: Target Audience Note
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
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"522":
  name: Geographic Coverage Note
  first:
    name: Display constant controller
    codes:
      "#": Geographic coverage
      8: No display constant generated
  subfields:
    a: Geographic coverage note
    6: Linkage
    8: Field link and sequence number

"524":
  name: Preferred Citation of Described Materials Note
  first:
    name: Display constant controller
    codes:
      "#": Cite as
      8: No display constant generated
  subfields:
    a: Preferred citation of described materials note
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number
