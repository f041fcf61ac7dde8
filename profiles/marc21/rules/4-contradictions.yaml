# The 008 against the description. A position that is not coded contradicts nothing.
kind: contradiction

conditions:
  book:
    description: the 008 is that of a book
    test: {all: [{at: LDR/06, in: [a, t]}, {at: LDR/07, in: [a, c, d, m]}, {is: whole-008}]}
  described-book:
    description: the record describes a book with its pages counted
    test:
      all:
        - is: book
        - not: {at: LDR/17, in: [3, 5, 7, 8, K]}
        - {at: 300$a, matches: '\d\]? (?:pages|leaves|p\.)'}

tables:
  frequencies:
    annual: a
    annually: a
    bimonthly: [b, s]
    semiweekly: c
    daily: [d, k]
    biweekly: [e, c]
    semiannual: f
    semiannually: f
    biennial: g
    biennially: g
    triennial: h
    three times a week: i
    three times a month: j
    continuously: k
    continuously updated: k
    monthly: m
    quarterly: q
    semimonthly: s
    three times a year: t
    weekly: w
    irregular: " "
    irregularly: " "

rules:
  - id: date-1
    name: Date 1 and the date of publication
    description: >-
      Date 1 is none of the years in 264 $c or 260 $c. A copyright date does not count. Continuing
      resources and collections are passed over, since their dates come from elsewhere.
    marc: [008/07-10, 264$c, 260$c]
    check:
      - when: {at: 008/06, in: [e, m, p, r, s, t]}
        expect:
          any:
            - compare: {at: 008/07-10, take: '^\d{4}'}
              agrees_with:
                at: [264$c, 260$c]
                ind2: [blank, 0, 1, 2, 3]
                take: '(?<!\d)(?:1[5-9]|20)\d\d(?!\d)'
            - not: {is: whole-008}
            # A set whose first part was not in hand, or a span of years
            - {at: [264$c, 260$c], matches: '<|^\[?-|between|before|after'}
            # A reissue or a release that the imprint does not describe
            - all: [{at: 008/06, in: r}, {has: 533$d}]
            - all: [{at: 008/06, in: p}, {not: {has: [264$c, 260$c], ind2: [blank, 1, 2]}}]
        marc: [008/07-10, 264$c]
        message: Date 1 (008/07-10) is {found}, but the imprint has {against}. Make them agree.

  - id: place
    name: Country code and the place of publication
    description: >-
      The first place of publication is beyond doubt (a state, a province, a country or a capital),
      and 008/15-17 is not its code, nor that of another such place in the imprint. Reproductions and
      records with several statements of publication are passed over.
    marc: [008/15-17, 264$a, 260$a]
    check:
      - expect:
          any:
            - compare: 008/15-17
              agrees_with:
                at: [264$a, 260$a]
                ind2: [blank, 1]
                first: yes
                loose: yes
                # The last part of the name, less brackets, a postal code and a large country
                take: '(?:^|[,\[(]) ?([^,\[\]()?\d]*[^,\[\]()?\d .])[\])?. \d-]*(?:, \[?(?:usa|u\.s\.a|united states|canada|australia|uk)[\].]*)?$'
                table: places
            - not: {is: whole-008}
            - compare: 008/15-17
              agrees_with:
                at: [264$a, 260$a, 260$e, 257$a]
                loose: yes
                take: '(?:^|[,\[(]) ?([^,\[\]()?\d]*[^,\[\]()?\d .])[\])?. \d-]*(?:, \[?(?:usa|u\.s\.a|united states|canada|australia|uk)[\].]*)?$'
                table: places
            - {at: 008/15-17, in: [xx, vp, xxc, xxk, xxu]}
            - not: {at: 008/15-17, list: countries}
            - {count: [264, 260], ind2: [blank, 1], at_least: 2}
            - has: 533$b
            # A serial's code is for its latest place, which may stand in a note.
            - all:
                - {at: LDR/07, in: [i, s]}
                - {at: [500$a, 550$a], mentions: 'imprint|place of publ|published( in|:)'}
            # These countries abbreviate their own states and provinces to two letters.
            - all:
                - {at: 008/15-17, in: [bl, it, ii, mx, sz]}
                - {at: [264$a, 260$a], matches: '[ (\[][A-Z]{2}\b'}
        marc: [008/15-17, 264$a]
        message: >-
          008/15-17 is {found}, but the place of publication is {against}, whose code is {expected}.
          Make them agree.

  - id: language
    name: Language in 008 and 041
    description: The language in 008/35-37 is not among those of the resource in 041 $a or $d.
    marc: [008/35-37, 041]
    check:
      - when: {field: 041, ind2: blank}
        expect:
          any:
            - compare: 008/35-37
              agrees_with: {at: [041$a, 041$d], ind2: blank}
            - not: {at: 008/35-37, list: languages}
            - {at: 008/35-37, in: [mul, und, zxx, sgn]}
            - not: {all: [{is: whole-008}, {every: [041$a, 041$d], ind2: blank, list: languages}]}
        message: 008/35-37 is {found}, but 041 gives the language as {against}. Make them agree.

  - id: frequency
    name: Frequency in 008 and 310
    description: The current frequency in 310 is not the one that 008/18 codes.
    marc: [008/18, 310$a]
    check:
      - when: {field: 310}
        expect:
          any:
            - compare: {at: 008/18, take: '[a-kmqstw]'}
              agrees_with: {at: 310$a, loose: yes, take: '^(?:updated )?([a-z ]*[a-z]) ?(?:[,(]|$)', table: frequencies}
            - not: {all: [{at: LDR/06, in: a}, {at: LDR/07, in: [b, i, s]}, {is: whole-008}]}
        message: 008/18 (Frequency) is {found}, but 310 is {against}. Make them agree.

  - id: running-time
    name: Running time in 008 and 300
    description: >-
      008/18-20 differs by more than a minute from the one duration that 300 $a gives.
    marc: [008/18-20, 300$a]
    applies: {at: LDR/06, in: g}
    check:
      - when: {all: [{is: whole-008}, {count: 300$a, at_most: 1}]}
        expect:
          compare: {at: 008/18-20, take: '^(?!000)\d{3}', weights: 1}
          agrees_with:
            at: 300$a
            loose: yes
            take: '^[^()]*\((?:\d+ (?:streaming )?video files?[,:]? \(?)?(?:approximately |ca\. )?(?:(\d+) (?:hrs?|hours?)\.?,? ?)?(?:(\d+) min(?:utes)?\.?)?(?:,? \d+ sec(?:onds)?\.?)?(?<=[a-z.])\)[^()]*$'
            weights: [60, 1]
            leeway: 1
        message: 008/18-20 (Running time) is {found}, but 300 has {against}. Make them agree.

  - id: illustrations
    name: Illustrations in 008 and 300
    description: >-
      008/18-21 of a book codes illustrations, and its 300 counts the pages but has no $b.
    marc: [008/18-21, 300$b]
    check:
      - when: {all: [{at: 008/18-21, matches: '[a-eh-kop]'}, {not: {has: 300$b}}, {is: described-book}]}
        expect: {at: [300, 336$a, 500$a], mentions: '\b(?:ill|plate|map|image|portrait|photo|facsim|chart|plans?\b)'}
        message: >-
          008/18-21 (Illustrations) is {008/18-21}, but 300 records none.
          Add 300 $b, or clear the codes.

  - id: bibliography
    name: Bibliography in 008 and the notes
    description: 008/24-27 of a book has b, and no note or heading speaks of a bibliography.
    marc: [008/24-27, 504]
    check:
      - when: {all: [{not: {has: 504}}, {at: 008/24-27, contains: b}, {is: described-book}]}
        expect: {at: [245, 500, 505, 520, 6XX], mentions: 'bibliogra|references|literatur'}
        message: >-
          008/24-27 has b (Bibliographies), but no note records one. Add a 504, or remove the code.

  - id: index
    name: Index in 008 and the notes
    description: >-
      008/31 of a book says that there is no index and a note says that there is one, or the reverse.
    marc: [008/31, 500, 504]
    check:
      - when: {at: 008/31, in: 0}
        expect:
          not:
            all:
              - at: [504$a, 500$a]
                matches: '^Includes (?:(?:bibliograph|disco|filmo|glossar).{0,80} and )?(?:an )?index(?:es)?(?:\.?$| and | \()'
              - is: book
        marc: 008/31
        message: 008/31 is 0 (No index), but a note says that there is one. Change it to 1.
      - when: {all: [{at: 008/31, in: 1}, {is: described-book}]}
        expect: {at: [504, 500, 505, 245, 520, 555, 6XX], mentions: 'index|indices|ndice|regist'}
        marc: 008/31
        message: 008/31 is 1 (Index present), but no note records one. Add a note, or change it to 0.

  - id: scale
    name: Scale in 034 and 255
    description: No scale in 034 $b is one that 255 $a states.
    marc: [034$b, 255$a]
    check:
      - when: {field: 034}
        expect:
          compare: {at: 034$b, take: '^[\d,]+$', weights: 1}
          agrees_with: {at: 255$a, take: '\b1 ?: ?(\d+(?:[,. ] ?\d{3})*)', weights: 1}
        message: 034 $b is {found}, but 255 has {against}. Make them agree.

  - id: coordinates
    name: Coordinates in 034 and 255
    description: A longitude or latitude in 034 $d-$g is not one that 255 $c states.
    marc: [034, 255$c]
    check:
      - when: {field: 034, where: {has: $d}}
        expect:
          any:
            - not: {at: 255$c, matches: '^\(?[EW] ?\d+[°⁰º][^/]*[EW] ?\d+[°⁰º][^/]*/ ?[NS] ?\d+[°⁰º][^/]*[NS] ?\d+[°⁰º]'}
            - {at: 255$c, matches: '\d\.\d'}
            - {count: 034$d, at_least: 2}
            - all:
                - compare:
                    at: [034$d, 034$e, 034$f, 034$g]
                    take: '^[EWNS](\d{3})(\d\d)(\d\d)$'
                    weights: [3600, 60, 1]
                  within:
                    at: 255$c
                    take: '[EWNS] ?(\d+)[°⁰º] ?(?:(\d+)[^\d/-]? ?(\d+)?)?'
                    weights: [3600, 60, 1]
                - compare: {at: [034$d, 034$e, 034$f, 034$g], take: '^([EWNS])(?!0000000|1800000)\d{7}$'}
                  within: {at: 255$c, take: '[EWNS]'}
        message: >-
          034 has the coordinates {034$d}, {034$e}, {034$f} and {034$g}, but 255 has {255$c}.
          Make them agree.
