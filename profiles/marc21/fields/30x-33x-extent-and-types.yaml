# Extent, frequency, and the content, media and carrier types.
"300":
  name: Physical Description
  example: '\\$axiv, 262 pages :$billustrations, maps ;$c24 cm'
  subfields:
    a: Extent
    b: Other physical details
    c: Dimensions
    e: Accompanying material
    f: Type of unit
    g: Size of unit
  control: [3, 6, 7, 8]
  repeats: [a, c, f, g, 7, 8]

"306":
  name: Playing Time
  repeatable: false
  example: '\\$a013400'
  subfields:
    a: Playing time
  control: [6, 8]
  repeats: [a, 8]

"307":
  name: Hours, Etc.
  example: '\\$aMonday to Friday, 9 a.m. to 5 p.m.'
  first:
    name: Display constant controller
    codes:
      "#": Hours
      8: No display constant generated
  subfields:
    a: Hours
    b: Additional information
  control: [6, 8]
  repeats: [8]

"310":
  name: Current Publication Frequency
  example: '\\$aQuarterly,$b2019-'
  subfields:
    a: Current publication frequency
    b: Date of current publication frequency
  control: [0, 1, 2, 6, 8]
  repeats: [1, 8]

"321":
  name: Former Publication Frequency
  example: '\\$aAnnual,$b2009-2018'
  subfields:
    a: Former publication frequency
    b: Dates of former publication frequency
  control: [0, 1, 2, 6, 8]
  repeats: [1, 8]

"334":
  name: Mode of Issuance
  example: '\\$asingle unit$2rdami'
  subfields:
    a: Mode of issuance term
    b: Mode of issuance code
  control: [0, 1, 2, 6, 8]
  repeats: [0, 1, 8]

"335":
  name: Extension Plan
  example: '\\$astatic plan$2rdaep'
  subfields:
    a: Extension plan term
    b: Extension plan code
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [0, 1, 7, 8]

"336":
  name: Content Type
  example: '\\$atext$btxt$2rdacontent'
  subfields:
    a: Content type term
    b: Content type code
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, b, 0, 1, 7, 8]

"337":
  name: Media Type
  example: '\\$aunmediated$bn$2rdamedia'
  subfields:
    a: Media type term
    b: Media type code
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, 0, 1, 8]

"338":
  name: Carrier Type
  example: '\\$avolume$bnc$2rdacarrier'
  subfields:
    a: Carrier type term
    b: Carrier type code
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, 0, 1, 8]
