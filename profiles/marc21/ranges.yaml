# Groups of tags that the standards name as one. X stands for any digit.
026-028: Fingerprint, technical report and publisher numbers
05X: Library of Congress, geographic and Canadian classification
08X: Dewey, universal, government document and other numbers
1XX: Main entries
5XX: Notes
600-651: Subject added entries
6XX: Subject access fields
7XX: Added entries and linking entries
76X-787: Linking entries
8XX: Series added entries
