format_version: 1
id: ohiolink-databases-2017
name: OhioLINK Standards for Cataloging Databases
short_name: OhioLINK
source:
  title: Standards for Cataloging Databases
  publisher: OhioLINK Database Management and Standards Committee
  revision: December 4, 2017
  url: https://www.ohiolink.edu/
standing: One consortium's standard, applied only when you choose it. Our copy gives no address for the document, so the link leads to OhioLINK's own site.
scope: Databases, online or direct access, cataloged by OhioLINK members as integrating resources.
guidance:
  - This is a baseline. Add the fields that you need locally.
  - It follows the BSR (the revision of September 6, 2017), and draws on MARC 21, OCLC's coding guidelines for electronic resources and the RDA Toolkit.
interpretation:
  - Where the source names no value for a position, we ask for a valid MARC 21 code. The fill character is not one, nor is a blank where MARC 21 defines none.
  - In the column of levels we read 0 and Cyrillic О as O, and Cyrillic М as M. The row "Ticia" is a garbled heading.
  - The source's "PCC BSR" column is OhioLINK's own summary of the 2017 BSR, and differs from the BSR in places. We keep it as a remark; comparisons take the BSR from the BSR.
  - The footnote "Follow BIBCO Standard Record" hangs on that column, not on the members' own. So we ask only what the members' column asks, and take no further element or duty from the BSR, such as an identifier, a class number or a preferred title.
  - Where a row gives levels by subfield or position, we state each as a requirement of its own.
later: official-rda
terms:
  M: Mandatory.
  MA: Mandatory if applicable.
  O: Optional.
  No level: The source leaves the level empty.
remark_label: OhioLINK's summary of the 2017 BSR
materials: database

notices:
  - code: prepublication
    when: {is: prepublication}
    message: Ldr/17 is "8", so this is a prepublication record. It fails the encoding level until it is completed, and what cannot yet be known is left for review.
