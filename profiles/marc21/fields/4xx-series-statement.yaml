# The series as it appears on the resource.
"490":
  name: Series Statement
  first:
    name: Series tracing policy
    codes:
      0: Series not traced
      1: Series traced
  subfields:
    a: Series statement
    l: Library of Congress call number
    v: Volume/sequential designation
    x: International Standard Serial Number
    y: Incorrect ISSN
    z: Canceled ISSN
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number
