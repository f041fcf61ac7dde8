section: "Required Non-RDA and MARC Data: Variable Fields"
in_tables: yes
term: Required
requirements:
  - id: language-of-cataloging
    marc: 040$b
    level: required
    values: eng
    guidance: {say: english}
    starter: =040  \\$a$beng
    check: coded

  - id: description-conventions
    marc: 040$e
    level: required
    values: rda
    guidance: {say: rda-after-language}
    starter: =040  \\$erda
    check: [rda-conventions, rda-after-language]
    by_material:
      archival:
        guidance:
          - must: Add dacs if you also used instructions from DACS.
      rare:
        guidance: Give both rda and the authorized dcrm code (now dcrmb, dcrmc, dcrmg or dcrmm). The codes of further DCRM modules may be used once authorized.
        interpretation: The dcrm code of another format gets a warning, since the source allows for further modules.
      audio, moving-image, computer-file:
        check:
          - rda-conventions
          - rda-after-language
          - when: {at: 040$e, in: [dcrmb, dcrmc, dcrmg, dcrmm]}
            else: warning
            message: 040 $e is {040$e}. Only books, maps, graphics and scores take these dcrm codes; use "rda" alone.
      rare-book:
        values: [rda, dcrmb]
        starter: =040  \\$erda$edcrmb
        check:
          - rare-conventions
          - {expect: {at: 040$e, in: dcrmb}, else: warning, message: '040 $e is {040$e}; the code of this format is "dcrmb".'}
      rare-cartographic:
        values: [rda, dcrmc]
        starter: =040  \\$erda$edcrmc
        check:
          - rare-conventions
          - {expect: {at: 040$e, in: dcrmc}, else: warning, message: '040 $e is {040$e}; the code of this format is "dcrmc".'}
      rare-graphic:
        values: [rda, dcrmg]
        starter: =040  \\$erda$edcrmg
        check:
          - rare-conventions
          - {expect: {at: 040$e, in: dcrmg}, else: warning, message: '040 $e is {040$e}; the code of this format is "dcrmg".'}
      rare-music:
        values: [rda, dcrmm]
        starter: =040  \\$erda$edcrmm
        check:
          - rare-conventions
          - {expect: {at: 040$e, in: dcrmm}, else: warning, message: '040 $e is {040$e}; the code of this format is "dcrmm".'}

  - id: language-code
    marc: 041
    level: if-applicable
    term: PCC Core
    guidance: {say: more-languages}
    check: language-code
    unchecked: Only the resource shows whether it is in more than one language.
    by_material:
      audio:
        marc: 041$d
        guidance:
          - must: Use $d, which is for sung or spoken text.
        check:
          - when: {field: "041", where: {sequence: [$a, $a]}}
            expect: {has: 041$d}
            else: warning
            message: 041 has several languages in $a, but no $d. Code sung or spoken languages in $d.
          - language-code
      moving-image:
        guidance:
          - must: Code subtitles in $j.
        check:
          - when: {at: 546$a, mentions: "subtitle"}
            expect: {any: [{has: 041$j}, {at: 546$a, mentions: "(no|without) (english )?subtitle|sdh|deaf|hard of hearing|hearing.impaired"}]}
            else: warning
            marc: 041$j
            message: 546 mentions subtitles, but there is no 041 $j. Code their languages there.
          - language-code

  - id: authentication-code
    marc: 042
    level: if-applicable
    condition: {say: authenticating}
    values: pcc
    starter: =042  \\$apcc
    applies: {any: [{is: authenticating}, {is: authentication-code}]}
    check: authentication

  - id: geographic-area-code
    marc: 043
    for: [maps, notated-music]
    level: if-applicable
    check:
      - when: {has: ["651", 650$z]}
        use: present
        else: warning
        message: A subject names a place, but there is no 043. Add its geographic area code.
      - present
    unchecked: Add it if the resource concerns a place.

  - id: classification
    marc: [050, 05X, 060, 070, 08X]
    for: [textual, cartographic, computer-file, notated-music]
    level: required
    guidance: Assign at least one number from an established scheme.
    interpretation: The source says "050, etc." We accept the classification fields among those of RDA 23.4, 086 included. 052 is a row of its own, 088 is a report number, and 09X is local.
    starter: =050  \4$a
    check:
      expect: {has: [050$a, 051$a, 055$a, 060$a, 070$a, 080$a, 082$a, 083$a, 084$a, 085$a, 086$a]}
      message: No classification number (050, 055, 060, 070, 080, 082-086). Assign at least one; a call number in a local field (09X) does not count.

  - id: geographic-classification
    marc: 052
    for: cartographic
    level: if-applicable
    check:
      - when: {has: ["651", 650$z]}
        use: present
        else: warning
        message: A subject names a place, but there is no 052. Add its geographic classification.
      - present
    unchecked: Add it if the area has a class number.

  - id: country-of-producing-entity
    marc: 257
    for: moving-image
    level: if-applicable
    guidance: Name the countries where the producing entities have their principal offices. If the country is unknown you may say so, as in "[Place of publication not identified]".
    interpretation: Nearly every moving image has a producing entity, so a missing 257 gets a warning.
    starter: =257  \\$a
    check:
      use: present
      else: warning
      message: No 257. Add the country of the producing entity, or say that it is unknown.

  - id: subject-access
    marc: 6XX
    level: if-applicable
    guidance:
      - say: primary-subject-or-genre
      - say: established-vocabulary
    covers:
      - {element: genre-form, level: if-applicable, marc: 655}
      - {element: medical-subject-headings, level: optional}
    interpretation: Subjects are assigned "as appropriate", so their absence gets a warning, and a literary work without any is left for review. A map without a geographic subject gets a warning too, since not every map is of a place.
    starter: =650  \0$a
    check: subject-access
    unchecked: Only the resource shows whether the subjects suit it.
    by_material:
      archival:
        guidance:
          - must: Genre/form (655), occupation (656) and function (657) terms that suit the collection are encouraged, where local policy uses them.
      maps:
        guidance:
          - must: Give at least one geographic subject, or one topic subdivided by place.
        check:
          - subject-access
          - expect: {has: ["651", "662", 600-650$z, 655$z]}
            else: warning
            marc: ["651", 650$z]
            message: No geographic subject. Add a 651, or subdivide a topic by place ($z).
      rare-book:
        guidance: {say: rbms-terms}
        check: [subject-access, rbms-terms]

checks:
  rare-conventions:
    - rda-conventions
    - expect: {is: rare}
      message: 040 $e is {040$e}. Add the dcrm code of the format (dcrmb, dcrmc, dcrmg or dcrmm) after rda.
    - rda-after-language
