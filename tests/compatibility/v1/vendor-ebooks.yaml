format_version: 1
id: vendor-ebooks
name: Vendor e-book acceptance
extends: bsr-2020
source: {publisher: Technical Services, revision: First edition}
scope: Records that a vendor supplies with an e-book package.
materials: [textual, digital]

# Rules of the BSR that we do without.
drop: [classification, cataloging-source, authentication-code]

change:
  - id: summary              # change a level
    level: required
  - id: encoding-level       # change the allowed values
    values: [blank, I, M, "7"]
  - id: subject-access       # add a note
    note: We prefer Library of Congress Subject Headings.

requirements:
  - id: vendor-number        # add a requirement: the field must be there
    name: Vendor's record number
    marc: 035$a
    level: required
    guidance: Our loader matches on it when the package is updated.

  - id: secure-link          # add one with a check of its own
    name: Secure link to the book
    marc: 856$u
    level: required
    check:
      expect: {at: 856$u, matches: "^https://"}
      message: 856 $u is {856$u}; it should start with https://.
