# The usual meaning of each control subfield. A field lists those that it has under `control`, and
# names one under `subfields` where it means something else there.
0: Authority record control number or standard number
1: Real world object URI
2: Source
3: Materials specified
4: Relationship
5: Institution to which field applies
6: Linkage
7: Data provenance
8: Field link and sequence number
