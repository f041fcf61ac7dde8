# The excerpt agrees with the 2020 revision but for the changes below, so it is stated as those.
format_version: 1
id: bsr-earlier
name: An earlier BSR (excerpt)
short_name: Earlier BSR
extends: bsr-2020
excerpt: yes
source:
  title: BIBCO Standard Record (BSR) RDA Metadata Application Profile, an excerpt
  publisher: Program for Cooperative Cataloging
  revision: Undated, before January 21, 2020
  url: https://www.loc.gov/aba/pcc/bibco/bsr-maps.html
superseded: yes
standing: Superseded, and here only for comparison with the 2020 revision. It checks no records.
scope:
  - The RDA elements from 6.16 to 7.13.3, and the tables of non-RDA data for every format but archival materials and audio recordings.
interpretation:
  - What the excerpt lacks is "not in the excerpt", never "not required".
  - Where its wording is that of 2020, we read it as we read the 2020 revision.

materials:
  - {id: archival, table: Archival Materials}
  - {id: audio, table: Audio Recordings}
  - {id: cartographic, table: Cartographic Resources}
  - {id: computer-file, table: "Electronic Resources, Computer File Format"}
  - {id: graphic, table: Graphic Materials}
  - {id: moving-image, table: Moving Images}
  - {id: notated-music, table: Notated Music}
  - {id: rare-book, table: Rare Materials}
  - {id: rare-cartographic, table: Rare Materials}
  - {id: rare-graphic, table: Rare Materials}
  - {id: rare-music, table: Rare Materials}
  - {id: textual, table: Textual Monographs}
  - {id: digital, table: Supplemental Requirements for the Digital Aspects of Formats}

keep:
  - rules:
      [numeric-designation, key, coverage-of-content, coordinates, system-of-organization,
       dissertation, summary, date-of-capture, language-of-content, script, form-of-musical-notation]
  - for: [maps, computer-file, graphics, moving-image, scores, books]
    rules:
      [type-of-record, bibliographic-level, type-of-control, encoding-level,
       descriptive-cataloging-form, category-of-material, specific-material-designation, color,
       physical-medium, primary-support, secondary-support, type-of-reproduction,
       reproduction-details, positive-negative, coded-dimensions, type-of-date, date-1, date-2,
       place-code, relief, running-time, format-of-music, projection-code, form-of-item,
       type-of-cartographic-material, type-of-computer-file, government-publication, index,
       special-format, type-of-visual-material, technique, language, modified-record,
       cataloging-source, language-of-cataloging, description-conventions, language-code,
       authentication-code, geographic-area-code, classification, geographic-classification,
       country-of-producing-entity, subject-access]
  - rules:
      [digital-type-of-record, digital-bibliographic-level, digital-category-of-material,
       digital-specific-material-designation, digital-form-of-item]

change:
  - {id: numeric-designation, name: Numeric designation of a musical work}
  - {id: coverage-of-content, name: Coverage of the content}
  - {id: summary, name: Summarization of the content}
  - {id: language-of-content, name: Language of the content}

  - id: descriptive-cataloging-form
    values: i
    guidance: []

  - id: cataloging-source
    ours: condition
    interpretation: This revision does not say "if authenticating". It is written for BIBCO records, so we read it as the 2020 revision has it.

  - id: authentication-code
    ours: condition
    interpretation: This revision does not say "if authenticating". It is written for BIBCO records, so we read it as the 2020 revision has it.

  - id: subject-access
    guidance:
      - say: primary-subject-or-form
      - say: established-vocabulary
