# Classification and call numbers, and numbers of government documents and reports.
"050":
  name: Library of Congress Call Number
  example: '\4$aSB363.2.S8$bL5613 2024'
  first:
    name: Existence in LC collection
    codes:
      "#": No information provided
      0: Item is in LC
      1: Item is not in LC
  second:
    name: Source of call number
    codes:
      0: Assigned by LC
      4: Assigned by agency other than LC
    obsolete:
      "#": No information provided
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
  control: [0, 1, 3, 6, 8]
  repeats: [a, 0, 1, 8]
  obsolete_subfields:
    d: Supplementary class number

"051":
  name: Library of Congress Copy, Issue, Offprint Statement
  example: '\\$aSB363.2.S8$bL5613 2024 Copy 2$cSigned by the author.'
  second:
    obsolete:
      0: No series involved
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
    c: Copy information
  control: [8]
  repeats: [8]

"052":
  name: Geographic Classification
  example: '\\$a4124$bM2'
  first:
    name: Code source
    codes:
      "#": Library of Congress Classification
      1: U.S. Dept. of Defense Classification
      7: Source specified in $2
    obsolete:
      0: U.S. Department of Defense classification
  subfields:
    a: Geographic classification area code
    b: Geographic classification subarea code
    d: Populated place name
  control: [0, 1, 2, 6, 8]
  repeats: [b, d, 0, 1, 8]
  obsolete_subfields:
    c: Subject

"055":
  name: Classification Numbers Assigned in Canada
  example: '\3$aSB363.2.C2$bT37 2024'
  first:
    name: Existence in LAC collection
    codes:
      "#": Information not provided
      0: Work held by LAC
      1: Work not held by LAC
  second:
    name: Type, completeness, source of class/call number
    codes:
      0: LC-based call number assigned by LAC
      1: Complete LC class number assigned by LAC
      2: Incomplete LC class number assigned by LAC
      3: LC-based call number assigned by the contributing library
      4: Complete LC class number assigned by the contributing library
      5: Incomplete LC class number assigned by the contributing library
      6: Other call number assigned by LAC
      7: Other class number assigned by LAC
      8: Other call number assigned by the contributing library
      9: Other class number assigned by the contributing library
  subfields:
    a: Classification number
    b: Item number
  control: [0, 1, 2, 6, 8]
  repeats: [0, 1, 8]

"060":
  name: National Library of Medicine Call Number
  example: '\4$aWB 430$bL747a 2024'
  first:
    name: Existence in NLM collection
    codes:
      "#": No information provided
      0: Item is in NLM
      1: Item is not in NLM
  second:
    name: Source of call number
    codes:
      0: Assigned by NLM
      4: Assigned by agency other than NLM
    obsolete:
      "#": No information provided
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
  control: [0, 1, 6, 8]
  repeats: [a, 0, 1, 8]

"061":
  name: National Library of Medicine Copy Statement
  example: '\\$aWB 430$bL747a 2024a$cPhotocopy.'
  second:
    obsolete:
      0: No series involved
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
    c: Copy information
  control: [8]
  repeats: [a, 8]

"066":
  name: Character Sets Present
  repeatable: false
  example: '\\$c(N'
  subfields:
    a: Primary G0 character set
    b: Primary G1 character set
    c: Alternate G0 or G1 character set
  repeats: [c]

"070":
  name: National Agricultural Library Call Number
  example: '1\$aSB363.2.S8$bL5613 2024'
  first:
    name: Existence in NAL collection
    codes:
      "#": No information provided
      0: Item is in NAL
      1: Item is not in NAL
  second:
    obsolete:
      0: No series involved
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
  control: [0, 1, 6, 8]
  repeats: [a, 0, 1, 8]

"071":
  name: National Agricultural Library Copy Statement
  example: '\\$aSB363.2.S8$bL5613 2024$cCopy 2.'
  second:
    obsolete:
      0: No series involved
      1: Main series
      2: Subseries
      3: Sub-subseries
  subfields:
    a: Classification number
    b: Item number
    c: Copy information
  control: [8]
  repeats: [a, c, 8]

"072":
  name: Subject Category Code
  example: '\7$aGAR$x010000$2bisacsh'
  second:
    name: Code source
    codes:
      0: NAL subject category code list
      7: Source specified in $2
  subfields:
    a: Subject category code
    x: Subdivision of the code
  control: [2, 6, 8]
  repeats: [x, 8]

"074":
  name: GPO Item Number
  example: '\\$a0999-A-01 (online)'
  subfields:
    a: GPO item number
    z: Canceled/invalid GPO item number
  control: [8]
  repeats: [z, 8]

"080":
  name: Universal Decimal Classification Number
  example: '\\$a634.11$x(485)'
  first:
    name: Type of edition
    codes:
      "#": No information provided
      0: Full
      1: Abridged
  subfields:
    a: Universal Decimal Classification number
    b: Item number
    x: Common auxiliary subdivision
    2: Edition identifier
  control: [0, 1, 6, 8]
  repeats: [x, 0, 1, 8]

"082":
  name: Dewey Decimal Classification Number
  example: '04$a634/.1109485$223'
  first:
    name: Type of edition
    codes:
      0: Full
      1: Abridged
      7: Other edition specified in $2
    obsolete:
      "#": No edition information recorded
      2: Abridged NST version
  second:
    name: Source of classification number
    codes:
      "#": No information provided
      0: Assigned by LC
      4: Assigned by agency other than LC
  subfields:
    a: Classification number
    b: Item number
    m: Standard or optional designation
    q: Assigning agency
    2: Edition information
  control: [0, 1, 6, 7, 8]
  repeats: [a, 0, 1, 7, 8]

"083":
  name: Additional Dewey Decimal Classification Number
  example: '0\$z2$a485$223'
  first:
    name: Type of edition
    codes:
      0: Full
      1: Abridged
      7: Other edition specified in $2
  subfields:
    a: Classification number
    c: Classification number, ending number of span
    m: Standard or optional designation
    q: Assigning agency
    y: Table sequence number for internal subarrangement or add table
    z: Table identification
    2: Edition information
  control: [0, 1, 6, 7, 8]
  repeats: [a, c, y, z, 0, 1, 7, 8]

"084":
  name: Other Classification Number
  example: '\\$aZC 55000$2rvk'
  subfields:
    a: Classification number
    b: Item number
    q: Assigning agency
  control: [0, 1, 2, 6, 7, 8]
  repeats: [a, 0, 1, 7, 8]

"085":
  name: Synthesized Classification Number Components
  example: '\\$b634.11$z1$s09$z2$s485'
  subfields:
    a: Number where instructions are found, or start of span
    b: Base number
    c: End of span
    f: Facet designator
    r: Root number
    s: Digits added from the schedule or an external table
    t: Digits added from an internal subarrangement or add table
    u: Number being analyzed
    v: Number in the internal subarrangement or add table where instructions are found
    w: Identification of the internal subarrangement or add table
    y: Sequence number of the internal subarrangement or add table
    z: Table identification
  control: [0, 1, 6, 8]
  repeats: [a, b, c, f, r, s, t, u, v, w, y, z, 0, 1, 8]

"086":
  name: Government Document Classification Number
  example: '0\$aA 1.2:AP 5/99'
  first:
    name: Number source
    codes:
      "#": Source specified in $2
      0: Superintendent of Documents Classification System
      1: Government of Canada Publications, Outline of Classification
  subfields:
    a: Classification number
    z: Canceled/invalid classification number
  control: [0, 1, 2, 6, 8]
  repeats: [z, 0, 1, 8]

"088":
  name: Report Number
  example: '\\$aEXL-24-101'
  subfields:
    a: Report number
    z: Canceled/invalid report number
  control: [6, 8]
  repeats: [z, 8]
