# Classification and call numbers, and numbers of government documents and reports.
"050":
  name: Library of Congress Call Number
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
  subfields:
    a: Classification number
    b: Item number
    0: Authority record control number or standard number
    1: Real world object URI
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"051":
  name: Library of Congress Copy, Issue, Offprint Statement
  subfields:
    a: Classification number
    b: Item number
    c: Copy information
    8: Field link and sequence number

"052":
  name: Geographic Classification
  first:
    name: Code source
    codes:
      "#": Library of Congress Classification
      1: U.S. Dept. of Defense Classification
      7: Source specified in $2
  subfields:
    a: Geographic classification area code
    b: Geographic classification subarea code
    d: Populated place name
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"055":
  name: Classification Numbers Assigned in Canada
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"060":
  name: National Library of Medicine Call Number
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
  subfields:
    a: Classification number
    b: Item number
    0: Authority record control number or standard number
    1: Real world object URI
    6: Linkage
    8: Field link and sequence number

"070":
  name: National Agricultural Library Call Number
  first:
    name: Existence in NAL collection
    codes:
      "#": No information provided
      0: Item is in NAL
      1: Item is not in NAL
  subfields:
    a: Classification number
    b: Item number
    0: Authority record control number or standard number
    1: Real world object URI
    6: Linkage
    8: Field link and sequence number

"074":
  name: GPO Item Number
  subfields:
    a: GPO item number
    z: Canceled/invalid GPO item number
    8: Field link and sequence number

"080":
  name: Universal Decimal Classification Number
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Edition identifier
    6: Linkage
    8: Field link and sequence number

"082":
  name: Dewey Decimal Classification Number
  first:
    name: Type of edition
    codes:
      0: Full
      1: Abridged
      7: Other edition specified in $2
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Edition information
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"083":
  name: Additional Dewey Decimal Classification Number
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
    0: Authority record control number or standard number
    1: Real world object URI
    2: Edition information
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"084":
  name: Other Classification Number
  subfields:
    a: Classification number
    b: Item number
    q: Assigning agency
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"086":
  name: Government Document Classification Number
  first:
    name: Number source
    codes:
      "#": Source specified in $2
      0: Superintendent of Documents Classification System
      1: Government of Canada Publications, Outline of Classification
  subfields:
    a: Classification number
    z: Canceled/invalid classification number
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    6: Linkage
    8: Field link and sequence number

"088":
  name: Report Number
  subfields:
    a: Report number
    z: Canceled/invalid report number
    6: Linkage
    8: Field link and sequence number
