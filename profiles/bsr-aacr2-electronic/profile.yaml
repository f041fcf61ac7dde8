format_version: 1
id: bsr-aacr2-electronic
name: BSR for Electronic Resources (AACR2)
short_name: AACR2 BSR
source:
  title: BIBCO Standard Record (BSR) for Electronic Resources, Metadata Application Profile
  publisher: Program for Cooperative Cataloging
  revision: Undated
  url: https://www.loc.gov/aba/pcc/bibco/bsr-maps.html
superseded: yes
standing: Superseded by the RDA BSR. Used for AACR2 monographs with Ldr/06 m. It replaced the earlier full and core standards for electronic resources.
scope:
  - Monographic electronic resources with Ldr/06 m, which is for software (such as programs, fonts and games), numeric data, computer-oriented multimedia, and online systems or services. Use m too in case of doubt.
  - Other electronic resources follow the BSR of their own format, with form of item s, a 007, 245 $h [electronic resource], 300, a 500 for the source of the title proper, and 856.
guidance:
  - The record is a floor, at one encoding level, with the stress on access points. Add other elements by your judgment or local policy.
  - Unless a row says otherwise, use any indicator or subfield that suits the item.
  - Headings in 1XX, 6XX and 7XX need authority records, made through NACO and SACO.
  - It is written for catalogers who know AACR2, the LCRIs, the national classification systems and LCSH.
interpretation:
  - Where the source names no value for a position, we ask for a valid MARC 21 code. The fill character is not one, nor is a blank where MARC 21 defines none.
  - The profile says that it covers direct access, yet its 300 has a row for remote access. We apply it to both.
  - Where a row names several subfields, we state each as a requirement of its own, so that it lines up with the RDA elements.
terms:
  M: Mandatory.
  A: Mandatory if applicable.

auto:
  rank: 20
  when: {is: aacr2-computer-file}
materials: computer-file

notices:
  - code: prepublication
    when: {is: prepublication}
    message: Ldr/17 is "8", so this is a prepublication record. It fails the encoding level until it is completed, and what cannot yet be known is left for review.

conditions:
  aacr2-computer-file:
    description: Ldr/06 is m, Ldr/07 is m, Ldr/18 is a (AACR2), and 040 $e has no rda
    test: {all: [{at: LDR/06-07, in: mm}, {at: LDR/18, in: a}, {not: {is: rda}}]}
