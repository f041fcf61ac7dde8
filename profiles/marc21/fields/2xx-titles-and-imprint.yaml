# Titles, edition and imprint.
"210":
  name: Abbreviated Title
  example: '0\$aNorth. gard.$b(Madison Wis.)'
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
  control: [2, 6, 7, 8]
  repeats: [2, 7, 8]

"222":
  name: Key Title
  example: '\0$aNorthern gardens$b(Madison, Wis.)'
  first:
    obsolete:
      0: No key title added entry, title proper the same
      1: Key title added entry, title proper different
      2: Key title added entry, title proper the same
      3: No key title added entry, title proper different
  second:
    name: Nonfiling characters
  subfields:
    a: Key title
    b: Qualifying information
  control: [6, 8]
  repeats: [8]

"240":
  name: Uniform Title
  repeatable: false
  example: '10$aÄpplen vid trädgränsen.$lEnglish'
  first:
    name: Uniform title printed or displayed
    codes:
      0: Not printed or displayed
      1: Printed or displayed
    obsolete:
      2: Not printed on card, title added entry
      3: Printed on card, title added entry
  second:
    name: Nonfiling characters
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
  control: [0, 1, 2, 6, 7, 8]
  repeats: [d, g, k, m, n, p, s, 0, 1, 7, 8]

"242":
  name: Translation of Title by Cataloging Agency
  example: '10$aApples at the tree line.$yeng'
  first:
    name: Title added entry
    codes:
      0: No added entry
      1: Added entry
  second:
    name: Nonfiling characters
  subfields:
    a: Title
    b: Remainder of title
    c: Statement of responsibility, etc.
    h: Medium
    n: Number of part/section of a work
    p: Name of part/section of a work
    y: Language code of translated title
  control: [6, 8]
  repeats: [n, p, 8]
  obsolete_subfields:
    d: Designation of section
    e: Name of part/section

"243":
  name: Collective Uniform Title
  repeatable: false
  example: '10$aWorks.$kSelections'
  first:
    name: Uniform title printed or displayed
    codes:
      0: Not printed or displayed
      1: Printed or displayed
    obsolete:
      2: Not printed on card, title added entry
      3: Printed on card, title added entry
  second:
    name: Nonfiling characters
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
  control: [6, 8]
  repeats: [d, g, k, m, n, p, s, 8]

"245":
  name: Title Statement
  repeatable: false
  example: '10$aApples at the tree line :$bthe orchards of northern Sweden /$cMaja Lindqvarn.'
  first:
    name: Title added entry
    codes:
      0: No added entry
      1: Added entry
  second:
    name: Nonfiling characters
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
  control: [6, 7, 8]
  repeats: [k, n, p, 7, 8]
  obsolete_subfields:
    d: Designation of section
    e: Name of part/section

"246":
  name: Varying Form of Title
  example: '30$aOrchards of northern Sweden'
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
  control: [5, 6, 7, 8]
  repeats: [g, n, p, 7, 8]
  obsolete_subfields:
    d: Designation of section
    e: Name of part/section

"247":
  name: Former Title
  example: '10$aOrchard index$f2015-2021'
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
  control: [6, 7, 8]
  repeats: [g, n, p, 7, 8]
  obsolete_subfields:
    d: Designation of section
    e: Name of part/section

"250":
  name: Edition Statement
  example: '\\$aFirst American edition.'
  subfields:
    a: Edition statement
    b: Remainder of edition statement
  control: [3, 6, 7, 8]
  repeats: [7, 8]

"251":
  name: Version Information
  example: '\\$aAccepted manuscript'
  subfields:
    a: Version
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, 0, 1, 8]

"254":
  name: Musical Presentation Statement
  repeatable: false
  example: '\\$aFull score.'
  subfields:
    a: Musical presentation statement
  control: [6, 8]
  repeats: [8]

"255":
  name: Cartographic Mathematical Data
  example: '\\$aScale 1:50,000 ;$btransverse Mercator projection$c(W 89°35ʹ--W 89°15ʹ/N 43°10ʹ--N 43°00ʹ).'
  subfields:
    a: Statement of scale
    b: Statement of projection
    c: Statement of coordinates
    d: Statement of zone
    e: Statement of equinox
    f: Outer G-ring coordinate pairs
    g: Exclusion G-ring coordinate pairs
  control: [6, 7, 8]
  repeats: [7, 8]

"256":
  name: Computer File Characteristics
  repeatable: false
  example: '\\$aElectronic data (2 files : 4,800 records).'
  subfields:
    a: Computer file characteristics
  control: [6, 7, 8]
  repeats: [7, 8]

"257":
  name: Country of Producing Entity
  example: '\\$aPortugal$2naf'
  subfields:
    a: Country of producing entity
  control: [0, 1, 2, 6, 8]
  repeats: [a, 0, 1, 8]

"258":
  name: Philatelic Issue Data
  example: '\\$aSweden :$b5 kronor.'
  subfields:
    a: Issuing jurisdiction
    b: Denomination
  control: [6, 8]
  repeats: [8]

"260":
  name: Publication, Distribution, etc. (Imprint)
  note: This field belongs to records made before RDA, and to early RDA records. Use 264 in an RDA record today.
  example: '\\$aMadison, Wis. :$bLarchgate Hollow Press,$c2004.'
  first:
    name: Sequence of publishing statements
    codes:
      "#": Not applicable/no information provided/earliest available publisher
      2: Intervening publisher
      3: Current/latest publisher
    obsolete:
      0: Publisher is present
      1: Publisher is not present
  second:
    obsolete:
      0: Publisher is not the issuing body
      1: Publisher is the issuing body
  subfields:
    a: Place of publication, distribution, etc.
    b: Name of publisher, distributor, etc.
    c: Date of publication, distribution, etc.
    d: Plate or publisher's number for music (local, before AACR 2)
    e: Place of manufacture
    f: Manufacturer
    g: Date of manufacture
  control: [3, 6, 8]
  repeats: [a, b, c, e, f, g, 8]

"261":
  name: Imprint Statement for Films
  repeatable: false
  note: MARC 21 keeps this field for local use in the United States, in records made before AACR 2. Use 264 today.
  example: '\\$aLanternfish Films,$d1962.'
  subfields:
    a: Producing company
    b: Releasing company
    d: Date of production, release, etc.
    e: Contractual producer
    f: Place of production, release, etc.
  control: [6, 8]
  repeats: [a, b, d, e, f, 8]

"262":
  name: Imprint Statement for Sound Recordings
  repeatable: false
  note: MARC 21 keeps this field for local use in the United States, in records made before AACR 2. Use 264 today.
  example: '\\$bLarchgate Records$kLR 204.$c[1958]'
  subfields:
    a: Place of production, release, etc.
    b: Publisher or trade name
    c: Date of production, release, etc.
    k: Serial identification
    l: Matrix or take number
  control: [6, 8]
  repeats: [8]

"263":
  name: Projected Publication Date
  repeatable: false
  example: '\\$a202709'
  subfields:
    a: Projected publication date
  control: [6, 8]
  repeats: [8]

"264":
  name: Production, Publication, Distribution, Manufacture, and Copyright Notice
  example: '\1$aMadison, Wisconsin :$bLarchgate Hollow Press,$c[2024]'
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
  control: [3, 6, 7, 8]
  repeats: [a, b, c, 7, 8]

"270":
  name: Address
  example: '1\$a12 Larchgate Hollow$bMadison$cWI$e53703$morders@example.org'
  first:
    name: Level
    codes:
      "#": No level specified
      1: Primary
      2: Secondary
  second:
    name: Type of address
    codes:
      "#": No type specified
      0: Mailing
      7: Type specified in $i
  subfields:
    a: Address
    b: City
    c: State or province
    d: Country
    e: Postal code
    f: Terms before the attention name
    g: Attention name
    h: Attention position
    i: Type of address
    j: Specialized telephone number
    k: Telephone number
    l: Fax number
    m: Email address
    n: TDD or TTY number
    p: Contact person
    q: Title of contact person
    r: Hours
    z: Public note
  control: [4, 6, 8]
  repeats: [a, j, k, l, m, n, p, q, r, z, 4, 8]
