# Titles, edition and imprint.
"210":
  name: Abbreviated Title
  first:
    name: Title added entry
    codes:
      0: No added entry
      1: Added entry
  second:
    name: Type
    codes:
      "#": Abbreviated key title
      0: Other abbreviated title
  subfields:
    a: Abbreviated title
    b: Qualifying information
    2: Source
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"222":
  name: Key Title
  second:
    name: Nonfiling characters
    codes:
      0: No nonfiling characters
      1: 1 nonfiling character
      2: 2 nonfiling characters
      3: 3 nonfiling characters
      4: 4 nonfiling characters
      5: 5 nonfiling characters
      6: 6 nonfiling characters
      7: 7 nonfiling characters
      8: 8 nonfiling characters
      9: 9 nonfiling characters
  subfields:
    a: Key title
    b: Qualifying information
    6: Linkage
    8: Field link and sequence number

"240":
  name: Uniform Title
  repeatable: false
  first:
    name: Uniform title printed or displayed
    codes:
      0: Not printed or displayed
      1: Printed or displayed
  second:
    name: Nonfiling characters
    codes:
      0: No nonfiling characters
      1: 1 nonfiling character
      2: 2 nonfiling characters
      3: 3 nonfiling characters
      4: 4 nonfiling characters
      5: 5 nonfiling characters
      6: 6 nonfiling characters
      7: 7 nonfiling characters
      8: 8 nonfiling characters
      9: 9 nonfiling characters
  subfields:
    a: Uniform title
    d: Date of treaty signing
    f: Date of a work
    g: Miscellaneous information
    h: Medium
    k: Form subheading
    l: Language of a work
    m: Medium of performance for music
    n: Number of part/section of a work
    o: Arranged statement for music
    p: Name of part/section of a work
    r: Key for music
    s: Version
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"245":
  name: Title Statement
  repeatable: false
  first:
    name: Title added entry
    codes:
      0: No added entry
      1: Added entry
  second:
    name: Nonfiling characters
    codes:
      0: No nonfiling characters
      1: 1 nonfiling character
      2: 2 nonfiling characters
      3: 3 nonfiling characters
      4: 4 nonfiling characters
      5: 5 nonfiling characters
      6: 6 nonfiling characters
      7: 7 nonfiling characters
      8: 8 nonfiling characters
      9: 9 nonfiling characters
  subfields:
    a: Title
    b: Remainder of title
    c: Statement of responsibility, etc.
    f: Inclusive dates
    g: Bulk dates
    h: Medium
    k: Form
    n: Number of part/section of a work
    p: Name of part/section of a work
    s: Version
    z: Title statement context note
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"246":
  name: Varying Form of Title
  first:
    name: Note/added entry controller
    codes:
      0: Note, no added entry
      1: Note, added entry
      2: No note, no added entry
      3: No note, added entry
  second:
    name: Type of title
    codes:
      "#": No type specified
      0: Portion of title
      1: Parallel title
      2: Distinctive title
      3: Other title
      4: Cover title
      5: Added title page title
      6: Caption title
      7: Running title
      8: Spine title
  subfields:
    a: Title proper/short title
    b: Remainder of title
    f: Date or sequential designation
    g: Miscellaneous information
    h: Medium
    i: Display text
    n: Number of part/section of a work
    p: Name of part/section of a work
    5: Institution to which field applies
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"247":
  name: Former Title
  first:
    name: Title added entry
    codes:
      0: No added entry
      1: Added entry
  second:
    name: Note controller
    codes:
      0: Display note
      1: Do not display note
  subfields:
    a: Title
    b: Remainder of title
    f: Date or sequential designation
    g: Miscellaneous information
    h: Medium
    n: Number of part/section of a work
    p: Name of part/section of a work
    x: International Standard Serial Number
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"250":
  name: Edition Statement
  subfields:
    a: Edition statement
    b: Remainder of edition statement
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"255":
  name: Cartographic Mathematical Data
  subfields:
    a: Statement of scale
    b: Statement of projection
    c: Statement of coordinates
    d: Statement of zone
    e: Statement of equinox
    f: Outer G-ring coordinate pairs
    g: Exclusion G-ring coordinate pairs
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"257":
  name: Country of Producing Entity
  subfields:
    a: Country of producing entity
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"260":
  name: Publication, Distribution, etc. (Imprint)
  first:
    name: Sequence of publishing statements
    codes:
      "#": Not applicable/no information provided/earliest available publisher
      2: Intervening publisher
      3: Current/latest publisher
  subfields:
    a: Place of publication, distribution, etc.
    b: Name of publisher, distributor, etc.
    c: Date of publication, distribution, etc.
    e: Place of manufacture
    f: Manufacturer
    g: Date of manufacture
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"264":
  name: Production, Publication, Distribution, Manufacture, and Copyright Notice
  first:
    name: Sequence of statements
    codes:
      "#": Not applicable/no information provided/earliest
      2: Intervening
      3: Current/latest
  second:
    name: Function of entity
    codes:
      0: Production
      1: Publication
      2: Distribution
      3: Manufacture
      4: Copyright notice date
  subfields:
    a: Place of production, publication, distribution, manufacture
    b: Name of producer, publisher, distributor, manufacturer
    c: Date of production, publication, distribution, manufacture, or copyright notice
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number
