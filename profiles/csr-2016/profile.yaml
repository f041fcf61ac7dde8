format_version: 1
id: csr-2016
name: CONSER Standard Record (CSR)
short_name: CSR
source:
  title: RDA CONSER Standard Record (CSR) Metadata Application Profile
  publisher: Program for Cooperative Cataloging
  revision: June 15, 2016
  url: https://www.loc.gov/aba/pcc/conser/issues/CSR.html
standing: The default for continuing resources. Released on March 31, 2014, and binding on all new CONSER records since January 1, 2015. LC lists a later revision (January 21, 2020) whose text we lack, so what is shown here may have changed.
scope:
  - Textual serials on any carrier, with provisions for rare serials, and textual integrating resources.
  - Monographs follow the BSR. Continuing resources that are not textual are outside its scope.
guidance:
  - The CSR is a floor, at one encoding level. Add whatever else your users need.
  - Core elements are needed when they apply and can be readily ascertained (RDA 0.6.4). Recommended elements are up to you.
  - Read it with the LC-PCC Policy Statements and, for online resources, the PCC provider-neutral guidelines.
  - The CONSER Cataloging Manual has modules for direct-access serials (30), online serials (31), microforms (32), newspapers (33), legal serials (34) and integrating resources (35). For copy, see the CONSER Guidelines for Working with Existing Copy.
  - Every controlled access point in a CSR record needs an authority record.
  - The MARC column is a general guide; MARC 21, OCLC's Bibliographic Formats and Standards and the CONSER Cataloging Manual have the details. Repeat 006 and 007 as the resource needs.
  - The rare provisions suit any serial that your agency deems rare, of any period and format, and call for dcrms in 040. They are a floor aligned with DCRM(S), not a replacement for it, and depart from the general rules only at RDA 1.7.1.
interpretation:
  - Where the source names no value for a position, we ask for a valid MARC 21 code. The fill character is not one, nor is a blank where MARC 21 defines none.
  - Core means "if applicable". We call an element required when it applies to every resource of a format, and if-applicable otherwise.
  - The table says Ldr/07 s, yet the notes cover integrating resources and the BSR sends them here. We give them a format of their own (Ldr/07 i), without the numbering rows and the note on the latest issue.
  - A record whose 008 and 310 or 362 are those of a continuing resource is checked as one, even with Ldr/07 m, and fails on the leader alone.
  - The MARC column lists alternatives and companions. A record need not have every field in it.
  - A field with $5 is one library's own, and triggers no requirement.
later: official-rda
terms:
  RDA Core: Core, or "core if", in RDA itself. The source prints no symbol.
  PCC Core: Made core by the PCC, beyond RDA. The source prints a plus sign.
  PCC Recommended: Encouraged, but not core. The source prints (R).
  General instruction: Not tied to one element. The source prints an asterisk.
  Required: Listed in the table of Required Non-RDA and MARC Data, and needed where it applies.

auto:
  rank: 10
  when: {is: continuing}

materials:
  - id: integrating
    when: {is: integrating}
  - id: rare-serial
    when: {is: rare}
  - id: serial

out_of_scope:
  - code: not-textual
    when: {not: {at: LDR/06, in: a}}
    message: Ldr/06 is {LDR/06}. The CSR covers textual continuing resources only. For a database, you can choose OhioLINK's standard.

notices:
  - code: monograph
    when: {all: [{at: LDR/07, in: [m, c, d]}, {not: {is: continuing}}]}
    message: Ldr/07 is {LDR/07}. The CSR is for continuing resources; a monograph follows the BSR.
  - code: not-rda
    when: {not: {is: rda}}
    message: The record is not coded as RDA (040 $e), so the result shows what an upgrade needs.
  - code: prepublication
    when: {is: prepublication}
    message: Ldr/17 is "8", so this is a prepublication record. It fails the encoding level until it is completed, and what cannot yet be known is left for review.

conditions:
  continuing:
    description: Ldr/07 is s or i and the record describes no single book, or it plainly describes a continuing resource
    test: {any: [{all: [{at: LDR/07, in: [s, i]}, {not: {is: book-as-serial}}]}, {is: continuing-as-monograph}]}
  integrating:
    description: Ldr/07 is i, or the record plainly describes an integrating resource
    test: {any: [{at: LDR/07, in: i}, {all: [{is: continuing-as-monograph}, {at: 008/34, in: "2"}]}]}
  rare:
    description: 040 $e has a dcrm code
    test: {at: 040$e, mentions: "^dcrm"}
  ceased:
    description: 008/06 is d
    test: {at: 008/06, in: d}
  authentication-code:
    description: 042 has pcc or msc
    test: {at: 042$a, in: [pcc, msc], loose: yes}
