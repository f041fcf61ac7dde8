# A record whose Ldr/06 is plainly wrong is checked as what it describes, and fails on the leader alone.
conditions:
  miscoded:
    description: the record describes a published resource of another format than Ldr/06 says
    test:
      all:
        - not: {at: LDR/06, in: [a, t]}
        - any:
            - is: miscoded-book
            - all: [{is: coded-as-mixed}, {any: [{is: miscoded-sound}, {is: miscoded-map}, {is: miscoded-score}, {is: miscoded-video}]}]
  plainly-published:
    description: the record names a publisher, and has no sign of archival description
    test:
      all:
        - {has: 264$b, ind2: "1", shared: yes}
        - not: {has: ["351", "524", "555"], shared: yes}
        - not: {all: [{any: [{at: LDR/08, in: a}, {at: 040$e, in: dacs}]}, {not: {has: 020$a, shared: yes}}]}
        - {every: [300$a, 300$f], shared: yes, mentions: '^(?!.*\b(box|folder|item|feet))'}
  miscoded-book:
    description: Ldr/06 is not that of text, but the record describes a published book and nothing else
    test:
      all:
        - {at: LDR/06, in: [c, d, e, f, g, i, j, k, m, p]}
        - {at: 336$a, shared: yes, in: text, loose: yes}
        - {every: 336$a, shared: yes, in: [text, still image], loose: yes}
        - any:
            - {at: 300$a, shared: yes, mentions: '[0-9] (pages|leaves|p\.)'}
            - all: [{at: LDR/06, in: p}, {at: 300$a, shared: yes, mentions: '^[0-9]+ volume'}]
        - {every: 300$a, shared: yes, mentions: '^(?!.*\b(score|part|atlas|map|disc|poster|print|sheet|music))'}
        - is: plainly-published
        - not: {at: 007/00, in: [a, d, g, k, m, q, r, s, v]}
        - not: {has: ["034", "048", "255", "348", "382"], shared: yes}
        - not: {all: [{at: LDR/06, in: k}, {at: 336$a, shared: yes, in: still image, loose: yes}]}
        # An electronic text may be a computer file after all.
        - not: {all: [{at: LDR/06, in: m}, {any: [{at: 007/00, in: c}, {not: {at: 338$a, shared: yes, in: volume, loose: yes}}, {not: {every: 338$a, shared: yes, in: volume, loose: yes}}]}]}
  coded-as-mixed:
    description: Ldr/06 is p (mixed materials), but the resource is published and has a content type
    test: {all: [{at: LDR/06, in: p}, {has: 336$a, shared: yes}, {is: plainly-published}]}
  miscoded-sound:
    description: Ldr/06 is p, but the record describes a published audio recording and nothing else
    test: {all: [{is: coded-as-mixed}, {every: 336$a, shared: yes, in: [performed music, spoken word, sounds], loose: yes}]}
  miscoded-map:
    description: Ldr/06 is p, but the record describes a published map and nothing else
    test: {all: [{is: coded-as-mixed}, {every: 336$a, shared: yes, mentions: "^cartographic "}]}
  miscoded-score:
    description: Ldr/06 is p, but the record describes a published score and nothing else
    test: {all: [{is: coded-as-mixed}, {every: 336$a, shared: yes, in: notated music, loose: yes}]}
  miscoded-video:
    description: Ldr/06 is p, but the record describes a published moving image and nothing else
    test: {all: [{is: coded-as-mixed}, {every: 336$a, shared: yes, mentions: '-dimensional moving image'}]}
