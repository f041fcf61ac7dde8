# Extent, frequency, and the content, media and carrier types.
"300":
  name: Physical Description
  subfields:
    a: Extent
    b: Other physical details
    c: Dimensions
    e: Accompanying material
    f: Type of unit
    g: Size of unit
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"306":
  name: Playing Time
  repeatable: false
  subfields:
    a: Playing time
    6: Linkage
    8: Field link and sequence number

"310":
  name: Current Publication Frequency
  subfields:
    a: Current publication frequency
    b: Date of current publication frequency
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"321":
  name: Former Publication Frequency
  subfields:
    a: Former publication frequency
    b: Dates of former publication frequency
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"336":
  name: Content Type
  subfields:
    a: Content type term
    b: Content type code
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"337":
  name: Media Type
  subfields:
    a: Media type term
    b: Media type code
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"338":
  name: Carrier Type
  subfields:
    a: Carrier type term
    b: Carrier type code
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number
