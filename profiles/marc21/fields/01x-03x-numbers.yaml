# Standard numbers and coded data.
"010":
  name: Library of Congress Control Number (LCCN)
  repeatable: false
  subfields:
    a: LC control number
    b: NUCMC control number
    z: Canceled/invalid LC control number
    8: Field link and sequence number

"020":
  name: International Standard Book Number (ISBN)
  subfields:
    a: International Standard Book Number
    c: Terms of availability
    q: Qualifying information
    z: Canceled/invalid ISBN
    6: Linkage
    8: Field link and sequence number

"022":
  name: International Standard Serial Number (ISSN)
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"024":
  name: Other Standard Identifier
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
    2: Source
    6: Linkage
    8: Field link and sequence number

"026":
  name: Fingerprint Identifier
  subfields:
    a: First and second groups of characters
    b: Third and fourth groups of characters
    c: Date
    d: Number of volume or part
    e: Unparsed fingerprint
    2: Source
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number

"027":
  name: Standard Technical Report Number
  subfields:
    a: Standard technical report number
    q: Qualifying information
    z: Canceled/invalid number
    6: Linkage
    8: Field link and sequence number

"028":
  name: Publisher or Distributor Number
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
    6: Linkage
    8: Field link and sequence number

"030":
  name: CODEN Designation
  subfields:
    a: CODEN
    z: Canceled/invalid CODEN
    6: Linkage
    8: Field link and sequence number

"033":
  name: Date/Time and Place of an Event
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"034":
  name: Coded Cartographic Mathematical Data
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"035":
  name: System Control Number
  subfields:
    a: System control number
    z: Canceled/invalid control number
    6: Linkage
    8: Field link and sequence number

"037":
  name: Source of Acquisition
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
    3: Materials specified
    5: Institution to which field applies
    6: Linkage
    8: Field link and sequence number
