# Codes for the cataloging source, languages, places, dates and performers.
"040":
  name: Cataloging Source
  repeatable: false
  example: '\\$aXxEXL$beng$erda$cXxEXL'
  subfields:
    a: Original cataloging agency
    b: Language of cataloging
    c: Transcribing agency
    d: Modifying agency
    e: Description conventions
  control: [6, 8]
  repeats: [d, e, 8]

"041":
  name: Language Code
  example: '1\$aeng$hswe'
  first:
    name: Translation indication
    codes:
      "#": No information provided
      0: Item is not and does not include a translation
      1: Item is or includes a translation
  second:
    name: Source of code
    codes:
      "#": MARC language code
      7: Source specified in $2
  subfields:
    a: Text or sound track
    b: Summary or abstract
    d: Sung or spoken text
    e: Librettos
    f: Table of contents
    g: Accompanying material other than librettos and transcripts
    h: Original
    i: Intertitles
    j: Subtitles
    k: Intermediate translations
    m: Original accompanying materials other than librettos
    n: Original libretto
    p: Captions
    q: Accessible audio
    r: Accessible visual language (non-textual)
    t: Accompanying transcripts for audiovisual materials
  control: [2, 3, 6, 7, 8]
  repeats: [a, b, d, e, f, g, h, i, j, k, m, n, p, q, r, t, 7, 8]
  obsolete_subfields:
    c: Languages of separate titles or available translations

"042":
  name: Authentication Code
  repeatable: false
  example: '\\$apcc'
  subfields:
    a: Authentication code
  repeats: [a]

"043":
  name: Geographic Area Code
  example: '\\$ae-sw---'
  subfields:
    a: Geographic area code
    b: Local GAC code
    c: ISO code
  control: [0, 1, 2, 6, 8]
  repeats: [a, b, c, 0, 1, 2, 8]

"044":
  name: Country of Publishing/Producing Entity Code
  repeatable: false
  example: '\\$apo$afr'
  subfields:
    a: MARC country code
    b: Local subentity code
    c: ISO country code
  control: [2, 6, 8]
  repeats: [a, b, c, 2, 8]

"045":
  name: Time Period of Content
  repeatable: false
  example: '2\$bd1890$bd1950'
  first:
    name: Type of time period in $b or $c
    codes:
      "#": $b or $c not present
      0: Single date/time
      1: Multiple single dates/times
      2: Range of dates/times
  subfields:
    a: Time period code
    b: Formatted 9999 B.C. through C.E. time period
    c: Formatted pre-9999 B.C. time period
  control: [6, 8]
  repeats: [a, b, c, 8]

"046":
  name: Special Coded Dates
  example: '1\$k2020$2edtf'
  first:
    name: Type of entity
    codes:
      "#": No information provided
      1: Work
      2: Expression
      3: Manifestation
  subfields:
    a: Type of date code
    b: Date 1, B.C.E. date
    c: Date 1, C.E. date
    d: Date 2, B.C.E. date
    e: Date 2, C.E. date
    j: Date resource modified
    k: Beginning or single date created
    l: Ending date created
    m: Beginning of date valid
    n: End of date valid
    o: Single or starting date for aggregated content
    p: Ending date for aggregated content
    x: Nonpublic note
    z: Public note
  control: [2, 3, 6, 8]
  repeats: [x, z, 8]

"047":
  name: Form of Musical Composition Code
  example: '\\$asn$avr'
  second:
    name: Source of code
    codes:
      "#": MARC musical composition code
      7: Source specified in $2
  subfields:
    a: Form of musical composition code
  control: [2, 8]
  repeats: [a, 8]

"048":
  name: Number of Musical Instruments or Voices Code
  example: '\\$asa01$aka01'
  second:
    name: Source of code
    codes:
      "#": MARC code
      7: Source specified in $2
  subfields:
    a: Performer or ensemble
    b: Soloist
  control: [2, 8]
  repeats: [a, b, 8]
