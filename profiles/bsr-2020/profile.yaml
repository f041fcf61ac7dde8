format_version: 1
id: bsr-2020
name: BIBCO Standard Record (BSR)
short_name: BSR
source:
  title: BIBCO Standard Record (BSR) RDA Metadata Application Profile
  publisher: Program for Cooperative Cataloging
  revision: January 21, 2020
  url: https://www.loc.gov/aba/pcc/bibco/bsr-maps.html
standing: The default for monographs. Released on January 1, 2013, and binding on all new BIBCO records since January 1, 2015.
scope:
  - Monographs of every format, with provisions for rare materials and a supplement for digital resources and digital reproductions.
  - Continuing resources follow the CSR. Kits and objects have no table.
guidance:
  - The BSR is a floor, at one encoding level. Add whatever else your users need.
  - Core elements are needed when they apply and can be readily ascertained (RDA 0.6.4). Recommended elements are up to you.
  - Read it with the LC-PCC Policy Statements and, for online resources, the PCC provider-neutral guidelines.
  - Every authorized access point in a BIBCO record needs an authority record.
  - The MARC column is a general guide; MARC 21, OCLC's Bibliographic Formats and Standards and the RDA Toolkit mappings have the details. Repeat 006 and 007 as the resource needs.
  - If you do not authenticate, leave out 042 pcc and 008/39 c, and meet any other standard that binds you.
  - The rare provisions suit anything that your agency deems rare, of any period (before 1500 too). They are a floor aligned with DCRM, not a replacement for it, and depart from the general rules only at RDA 1.7.1 and 3.4.
  - Only printed books, notated music, graphics and cartographic resources take a dcrm code. Other rare materials may use the fuller provisions, but are coded rda alone and follow the general rules at 1.7.1 and 3.4.
interpretation:
  - Where the source names no value for a position, we ask for a valid MARC 21 code. The fill character is not one, nor is a blank where MARC 21 defines none.
  - Core means "if applicable". We call an element required when it applies to every resource of a format, and if-applicable otherwise.
  - A PCC Core row whose note names formats is core for those alone. Some rows without such a note are limited by their nature, as Projection is to maps.
  - The MARC column lists alternatives and companions. A record need not have every field in it.
  - The rare table replaces a format's general table. The table of RDA elements holds for both, so what it asks of maps it asks of rare maps.
  - A dcrm code in 040 $e marks a rare record. Without one, you can still choose the rare format yourself.
  - The digital supplement is for online and direct-access resources. An ordinary audio CD or video DVD is neither, and an 856 does not make a resource online.
  - Ldr/06 g is a graphic when 008/33 is f, s or t, and otherwise a moving image. Ldr/06 t is archival for a collection, a subunit, an item under archival control or one with dacs in 040 $e, and otherwise textual.
  - A record that describes a published book and nothing else is checked as one, whatever its Ldr/06, and fails on the leader alone. So is a published recording, map, score or video whose Ldr/06 alone is wrong, and a book that is coded as a serial.
  - A field with $5 is one library's own, and triggers no requirement.
later: official-rda
terms:
  RDA Core: Core, or "core if", in RDA itself. The source prints no symbol.
  PCC Core: Made core by the PCC, beyond RDA. The source prints a plus sign.
  PCC Recommended: Encouraged, but not core. The source prints (R).
  General instruction: Not tied to one element. The source prints an asterisk.
  Required: Listed in a table of Required Non-RDA and MARC Data, and needed where it applies.

auto:
  rank: 30
  when: {is: not-continuing}

materials:
  - id: archival
    table: Archival Materials (pp. 20-21)
    when: {all: [{is: archival}, {not: {is: miscoded}}]}
  - id: rare-book
    table: Rare Materials (pp. 35-37)
    when: {all: [{is: text}, {is: rare}]}
  - id: textual
    table: Textual Monographs (pp. 38-39)
    when: {is: text}
  - id: audio
    table: Audio Recordings (pp. 22-23)
    when: {is: sound}
  - id: rare-cartographic
    table: Rare Materials (pp. 35-37)
    when: {all: [{is: map}, {is: rare}]}
  - id: cartographic
    table: Cartographic Resources (pp. 24-26)
    when: {is: map}
  - id: computer-file
    table: Electronic Resources, Computer File Format (pp. 27-28)
    when: {is: computer-file}
  - id: rare-graphic
    table: Rare Materials (pp. 35-37)
    when: {all: [{is: picture}, {is: rare}]}
  - id: graphic
    table: Graphic Materials (pp. 29-30)
    when: {any: [{is: picture}, {is: projected-picture}]}
  - id: moving-image
    table: Moving Images (pp. 31-32)
    when: {is: projected}
  - id: rare-music
    table: Rare Materials (pp. 35-37)
    when: {all: [{is: score}, {is: rare}]}
  - id: notated-music
    table: Notated Music (pp. 33-34)
    when: {is: score}
  - id: digital
    table: Supplemental Requirements for the Digital Aspects of Formats (p. 40)
    when: {all: [{is: electronic}, {not: {at: LDR/07, in: [a, d]}}]}

out_of_scope:
  - code: no-table
    when: {at: LDR/06, in: [o, r]}
    message: Ldr/06 is {LDR/06}. The BSR has no table for kits and objects.
  - code: component-part
    when:
      all:
        - {at: LDR/07, in: [a, b]}
        - not: {all: [{at: LDR/06-07, in: [ea, fa, ka]}, {is: rare}]}
    message: Ldr/07 is {LDR/07}. The BSR covers no component parts but rare maps and rare graphics.

notices:
  - code: continuing-resource
    when: {not: {is: not-continuing}}
    message: Ldr/07 is {LDR/07}. The BSR is for monographs; a continuing resource follows the CSR.
  - code: not-rda
    when: {not: {is: rda}}
    message: The record is not coded as RDA (040 $e), so the result shows what an upgrade needs.
  - code: prepublication
    when: {is: prepublication}
    message: Ldr/17 is "8", so this is a prepublication record. It fails the encoding level until it is completed, and what cannot yet be known is left for review.

conditions:
  not-continuing:
    description: Ldr/07 says that it is no serial or integrating resource, or the record plainly describes a book
    test: {any: [{not: {at: LDR/07, in: [s, i]}}, {is: book-as-serial}]}
  archival:
    description: Ldr/06 is p, or t with a collection, a subunit, archival control or dacs
    test:
      any:
        - {at: LDR/06, in: p}
        - all:
            - {at: LDR/06, in: t}
            - any: [{at: LDR/07, in: [c, d]}, {at: LDR/08, in: a}, {at: 040$e, in: dacs, loose: yes}]
  text:
    description: Ldr/06 is a or t, or the record plainly describes a book
    test: {any: [{all: [{at: LDR/06, in: [a, t]}, {not: {is: miscoded}}]}, {is: miscoded-book}]}
  sound:
    description: Ldr/06 is i or j, or the record plainly describes an audio recording
    test: {any: [{all: [{at: LDR/06, in: [i, j]}, {not: {is: miscoded}}]}, {is: miscoded-sound}]}
  map:
    description: Ldr/06 is e or f, or the record plainly describes a map
    test: {any: [{at: LDR/06, in: [e, f]}, {is: miscoded-map}]}
  computer-file:
    description: Ldr/06 is m
    test: {at: LDR/06, in: m}
  picture:
    description: Ldr/06 is k
    test: {at: LDR/06, in: k}
  projected:
    description: Ldr/06 is g, or the record plainly describes a moving image
    test: {any: [{at: LDR/06, in: g}, {is: miscoded-video}]}
  projected-picture:
    description: Ldr/06 is g, for a filmstrip, slide or transparency
    test:
      all:
        - {at: LDR/06, in: g}
        - any:
            - {at: 008/33, in: [f, s, t]}
            - all:
                - not: {any: [{at: 008/33, in: [m, v]}, {at: 007/00, in: [m, v]}]}
                - any: [{at: 007/00, in: g}, {at: 336$a, in: still image}]
  score:
    description: Ldr/06 is c or d, or the record plainly describes a score
    test: {any: [{at: LDR/06, in: [c, d]}, {is: miscoded-score}]}
  rare:
    description: 040 $e has a dcrm code
    test: {at: 040$e, mentions: "^dcrm"}
