# What the site compares. A column is profile/format. Add /online for an online resource (with
# the supplements of its format), or the id of a supplement to add that alone.

# Everyday kinds of resource that join several tables. Each gets a page and a link from the home page.
shortcuts:
  - {name: E-book, column: bsr-2020/textual/online}
  - {name: Streaming video, column: bsr-2020/moving-image/online}
  - {name: Streaming audio, column: bsr-2020/audio/online}
  - {name: E-journal, column: csr-2016/serial/online}

# A summary says how each column departs from those to its left.
comparisons:
  - id: standards
    name: BSR, CSR and OhioLINK
    description: Where OhioLINK's standard for databases asks for more, or less, than the two PCC standards.
    tables:
      - id: general
        name: As published
        note: The columns are books, serials and databases, on any carrier. OhioLINK also tells its members to follow the BSR; its column has only what it lists itself.
        columns: [bsr-2020/textual, csr-2016/serial, ohiolink-databases-2017/database]
      - id: online
        name: Online resources
        note: Like for like, each as it reads for online text, with the BSR's digital supplement. OhioLINK also tells its members to follow the BSR; its column has only what it lists itself.
        columns:
          - bsr-2020/textual/online
          - csr-2016/integrating/online
          - ohiolink-databases-2017/database/online

  - id: formats
    name: Format by format
    description: Every format of the BSR in one matrix.
    tables:
      - id: all
        name: All formats
        note: A raised number points to a note of its row.
        columns:
          - bsr-2020/textual
          - bsr-2020/archival
          - bsr-2020/audio
          - bsr-2020/cartographic
          - bsr-2020/computer-file
          - bsr-2020/graphic
          - bsr-2020/moving-image
          - bsr-2020/notated-music
          - bsr-2020/rare-book
          - bsr-2020/rare-cartographic
          - bsr-2020/rare-graphic
          - bsr-2020/rare-music

  - id: rare
    name: Rare and general
    description: What the rare materials provisions add, change and drop.
    tables:
      - {id: books, name: Books, columns: [bsr-2020/textual, bsr-2020/rare-book]}
      - {id: maps, name: Maps, columns: [bsr-2020/cartographic, bsr-2020/rare-cartographic]}
      - {id: graphics, name: Graphics, columns: [bsr-2020/graphic, bsr-2020/rare-graphic]}
      - {id: scores, name: Scores, columns: [bsr-2020/notated-music, bsr-2020/rare-music]}
      - {id: serials, name: Serials, columns: [csr-2016/serial, csr-2016/rare-serial]}

  - id: revisions
    name: The earlier BSR and 2020
    description: What the 2020 revision changed, as far as our excerpt of the earlier one goes.
    tables:
      - {id: books, name: Books, columns: [bsr-earlier/textual, bsr-2020/textual]}
      - {id: e-books, name: Digital text, columns: [bsr-earlier/textual/digital, bsr-2020/textual/digital]}
      - {id: maps, name: Maps, columns: [bsr-earlier/cartographic, bsr-2020/cartographic]}
      - {id: computer-files, name: Computer files, columns: [bsr-earlier/computer-file, bsr-2020/computer-file]}
      - {id: graphics, name: Graphics, columns: [bsr-earlier/graphic, bsr-2020/graphic]}
      - {id: moving-images, name: Moving images, columns: [bsr-earlier/moving-image, bsr-2020/moving-image]}
      - {id: scores, name: Scores, columns: [bsr-earlier/notated-music, bsr-2020/notated-music]}
      - {id: rare-books, name: Rare books, columns: [bsr-earlier/rare-book, bsr-2020/rare-book]}
      - {id: rare-maps, name: Rare maps, columns: [bsr-earlier/rare-cartographic, bsr-2020/rare-cartographic]}
      - {id: rare-graphics, name: Rare graphics, columns: [bsr-earlier/rare-graphic, bsr-2020/rare-graphic]}
      - {id: rare-scores, name: Rare scores, columns: [bsr-earlier/rare-music, bsr-2020/rare-music]}

  - id: aacr2
    name: AACR2 and RDA
    description: What changed for electronic resources (Ldr/06 m) when the BSR moved to RDA.
    tables:
      - id: computer-files
        name: Computer files
        columns: [bsr-aacr2-electronic/computer-file, bsr-2020/computer-file]

# A profile that asks for the first element, and has no row for one listed after it, asks for that
# one too.
broader:
  notes: [dissertation, script, system-requirement, changes-in-carrier, related-work, related-expression,
          related-manifestation, related-item]
  subject-access: [subject-relationship, medical-subject-headings]

# Where a profile is silent because it does not cover such resources. These cells read "Outside
# this profile's scope", not "Not required", and count as asking neither more nor less.
outside_scope:
  - profiles: [bsr-2020, bsr-aacr2-electronic]
    reason: The profile does not cover continuing resources.
    elements: [frequency, earlier-title-proper]
  - profiles: [bsr-2020, bsr-aacr2-electronic, ohiolink-databases-2017]
    reason: The profile does not cover serials.
    elements:
      [numbering-of-serials, first-issue-number, first-issue-date, last-issue-number,
       last-issue-date, latest-issue-consulted]
  - profiles: csr-2016
    reason: The profile covers textual resources only.
    elements:
      [sound-characteristic, video-characteristic, regional-encoding, applied-material, mount,
       digital-cartographic-representation, medium-of-performance, numeric-designation, key,
       coordinates, date-of-capture, form-of-musical-notation, format-of-notated-music,
       medium-of-musical-content, duration, scale, horizontal-scale, vertical-scale, projection,
       other-cartographic-details, geographic-classification, speed, relief, running-time,
       format-of-music, projection-code, type-of-cartographic-material, special-format,
       type-of-visual-material, technique, country-of-producing-entity]
