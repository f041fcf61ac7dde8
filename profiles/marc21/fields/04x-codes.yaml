# Codes for the cataloging source, languages, places, dates and performers.
"040":
  name: Cataloging Source
  repeatable: false
  subfields:
    a: Original cataloging agency
    b: Language of cataloging
    c: Transcribing agency
    d: Modifying agency
    e: Description conventions
    6: Linkage
    8: Field link and sequence number

"041":
  name: Language Code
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
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"042":
  name: Authentication Code
  repeatable: false
  subfields:
    a: Authentication code

"043":
  name: Geographic Area Code
  subfields:
    a: Geographic area code
    b: Local GAC code
    c: ISO code
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"045":
  name: Time Period of Content
  repeatable: false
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
    6: Linkage
    8: Field link and sequence number

"046":
  name: Special Coded Dates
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
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"048":
  name: Number of Musical Instruments or Voices Code
  second:
    name: Source of code
    codes:
      "#": MARC code
      7: Source specified in $2
  subfields:
    a: Performer or ensemble
    b: Soloist
    2: Source
    8: Field link and sequence number
