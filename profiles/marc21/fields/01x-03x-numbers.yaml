# Standard numbers and coded data.
"010":
  name: Library of Congress Control Number (LCCN)
  repeatable: false
  example: '\\$a  2024999101'
  subfields:
    a: LC control number
    b: NUCMC control number
    z: Canceled/invalid LC control number
  control: [8]
  repeats: [b, z, 8]

"013":
  name: Patent Control Information
  example: '\\$a99,999,101$bxxu$cB2$d20240312$egranted'
  subfields:
    a: Number
    b: Country
    c: Type of number
    d: Date
    e: Status
    f: Party to document
  control: [6, 8]
  repeats: [d, e, f, 8]

"015":
  name: National Bibliography Number
  example: '\\$aGBC4Z9901$2bnb'
  subfields:
    a: National bibliography number
    q: Qualifying information
    z: Canceled/invalid number
  control: [2, 6, 8]
  repeats: [a, q, z, 8]

"016":
  name: National Bibliographic Agency Control Number
  example: '7\$a099999101$2Uk'
  first:
    name: National bibliographic agency
    codes:
      "#": Library and Archives Canada
      7: Source specified in $2
  subfields:
    a: Record control number
    z: Canceled/invalid control number
  control: [2, 8]
  repeats: [z, 8]

"017":
  name: Copyright or Legal Deposit Number
  example: '\\$aTX 9-999-101$bU.S. Copyright Office'
  first:
    obsolete:
      0: United States
      1: Canada
      2: France
  second:
    name: Display constant controller
    codes:
      "#": Copyright or legal deposit number
      8: No display constant generated
  subfields:
    a: Copyright or legal deposit number
    b: Assigning agency
    d: Date
    i: Display text
    z: Canceled/invalid number
  control: [2, 6, 8]
  repeats: [a, z, 8]

"018":
  name: Copyright Article-Fee Code
  repeatable: false
  example: '\\$a99901013/24/010001-12'
  subfields:
    a: Copyright article-fee code
  control: [6, 8]
  repeats: [8]

"020":
  name: International Standard Book Number (ISBN)
  example: '\\$a9781234561017$qhardcover'
  subfields:
    a: International Standard Book Number
    c: Terms of availability
    q: Qualifying information
    z: Canceled/invalid ISBN
  control: [6, 8]
  repeats: [q, z, 8]

"022":
  name: International Standard Serial Number (ISSN)
  example: '0\$a9990-1013'
  first:
    name: Level of international interest
    codes:
      "#": No level specified
      0: Of international interest
      1: Not of international interest
  subfields:
    a: International Standard Serial Number
    y: Incorrect ISSN
    z: Canceled ISSN
  control: [0, 1, 2, 6, 8]
  repeats: [y, z, 1, 8]
  obsolete_subfields:
    l: ISSN-L (now in 023)
    m: Canceled ISSN-L (now in 023)

"023":
  name: Cluster ISSN
  example: '0\$a9990-1013'
  first:
    name: Type of cluster ISSN
    codes:
      0: ISSN-L (linking)
      1: ISSN-H (history)
  subfields:
    a: Cluster ISSN
    y: Incorrect cluster ISSN
    z: Canceled cluster ISSN
  control: [0, 1, 2, 6, 8]
  repeats: [y, z, 1, 8]

"024":
  name: Other Standard Identifier
  example: '1\$a499999001516'
  first:
    name: Type of standard number or code
    codes:
      0: International Standard Recording Code
      1: Universal Product Code
      2: International Standard Music Number
      3: International Article Number
      4: Serial Item and Contribution Identifier
      7: Source specified in $2
      8: Unspecified type
  second:
    name: Difference indicator
    codes:
      "#": No information provided
      0: No difference
      1: Difference
  subfields:
    a: Standard number or code
    c: Terms of availability
    d: Additional codes following the standard number or code
    q: Qualifying information
    z: Canceled/invalid standard number or code
  control: [2, 6, 8]
  repeats: [q, z, 8]

"025":
  name: Overseas Acquisition Number
  example: '\\$aI-E-2024-999101'
  subfields:
    a: Overseas acquisition number
  control: [8]
  repeats: [a, 8]

"026":
  name: Fingerprint Identifier
  example: '\\$eonde s.er t.ar deba (3) 1742 (R)$2fei$5XxEXL'
  subfields:
    a: First and second groups of characters
    b: Third and fourth groups of characters
    c: Date
    d: Number of volume or part
    e: Unparsed fingerprint
  control: [2, 5, 6, 8]
  repeats: [d, 5, 8]

"027":
  name: Standard Technical Report Number
  example: '\\$aEXL-TR--24-101'
  subfields:
    a: Standard technical report number
    q: Qualifying information
    z: Canceled/invalid number
  control: [6, 8]
  repeats: [q, z, 8]

"028":
  name: Publisher or Distributor Number
  example: '42$aLF-2208$bLanternfish Films'
  first:
    name: Type of number
    codes:
      0: Issue number
      1: Matrix number
      2: Plate number
      3: Other music publisher number
      4: Video recording publisher number
      5: Other publisher number
      6: Distributor number
  second:
    name: Note/added entry controller
    codes:
      0: No note, no added entry
      1: Note, added entry
      2: Note, no added entry
      3: No note, added entry
  subfields:
    a: Publisher or distributor number
    b: Source
    q: Qualifying information
  control: [6, 8]
  repeats: [q, 8]

"030":
  name: CODEN Designation
  example: '\\$aNGARZ9'
  subfields:
    a: CODEN
    z: Canceled/invalid CODEN
  control: [6, 8]
  repeats: [z, 8]

"031":
  name: Musical Incipits Information
  example: '\\$a1$b1$c1$dAllegro$mvl 1$gG-2$nxF$o3/4$p''4GB''''D/2G4D/$2pe'
  subfields:
    a: Number of work
    b: Number of movement
    c: Number of excerpt
    d: Caption or heading
    e: Role
    g: Clef
    m: Voice or instrument
    n: Key signature
    o: Time signature
    p: Musical notation
    q: General note
    r: Key or mode
    s: Coded validity note
    t: Text incipit
    u: Uniform Resource Identifier
    y: Link text
    z: Public note
    2: System code
  control: [6, 8]
  repeats: [d, q, s, t, u, y, z, 8]

"032":
  name: Postal Registration Number
  example: '\\$a999101$bUSPS'
  subfields:
    a: Postal registration number
    b: Agency that assigned the number
  control: [6, 8]
  repeats: [8]

"033":
  name: Date/Time and Place of an Event
  example: '00$a20230614$pLarchgate Hall, Madison, Wisconsin'
  first:
    name: Type of date in $a
    codes:
      "#": No date information
      0: Single date
      1: Multiple single dates
      2: Range of dates
  second:
    name: Type of event
    codes:
      "#": No information provided
      0: Capture
      1: Broadcast
      2: Finding
  subfields:
    a: Formatted date/time
    b: Geographic classification area code
    c: Geographic classification subarea code
    p: Place of event
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, c, p, 0, 1, 2, 8]

"034":
  name: Coded Cartographic Mathematical Data
  example: '1\$aa$b50000$dW0893500$eW0891500$fN0431000$gN0430000'
  first:
    name: Type of scale
    codes:
      0: Scale indeterminable/no scale recorded
      1: Single scale
      3: Range of scales
  second:
    name: Type of ring
    codes:
      "#": Not applicable
      0: Outer ring
      1: Exclusion ring
  subfields:
    a: Category of scale
    b: Constant ratio linear horizontal scale
    c: Constant ratio linear vertical scale
    d: Westernmost longitude
    e: Easternmost longitude
    f: Northernmost latitude
    g: Southernmost latitude
    h: Angular scale
    j: Declination, northern limit
    k: Declination, southern limit
    m: Right ascension, eastern limit
    n: Right ascension, western limit
    p: Equinox
    r: Distance from earth
    s: G-ring latitude
    t: G-ring longitude
    x: Beginning date
    y: Ending date
    z: Name of extraterrestrial body
  control: [0, 1, 2, 3, 6, 8]
  repeats: [b, c, h, s, t, 0, 1, 8]

"035":
  name: System Control Number
  example: '\\$a(XxEXL)ex0000101'
  subfields:
    a: System control number
    z: Canceled/invalid control number
  control: [6, 8]
  repeats: [z, 8]

"036":
  name: Original Study Number for Computer Data Files
  repeatable: false
  example: '\\$aEXL 9101$bExample Data Archive'
  subfields:
    a: Original study number
    b: Agency that assigned the number
  control: [6, 8]
  repeats: [8]

"037":
  name: Source of Acquisition
  example: '\\$aLH-0247$bLarchgate Hollow Press'
  first:
    name: Source of acquisition sequence
    codes:
      "#": Not applicable/no information provided/earliest
      2: Intervening
      3: Current/latest
  subfields:
    a: Stock number
    b: Source of stock number/acquisition
    c: Terms of availability
    f: Form of issue
    g: Additional format characteristics
    n: Note
  control: [3, 5, 6, 8]
  repeats: [c, f, g, n, 5, 8]

"038":
  name: Record Content Licensor
  repeatable: false
  example: '\\$aXxEXL'
  subfields:
    a: Record content licensor
  control: [6, 8]
  repeats: [8]
