# Content, media and carrier types, against each other, the leader, 007 and 300.
# The tables content-types, media-types and carrier-types take a term or a code to the code, and
# media-of-carriers takes either to the code of its media type. They follow from ../codes/.
kind: contradiction

tables:
  # The values of Ldr/06 that suit a content type
  record-types:
    text: [a, t, m]
    tactile text: [a, t]
    notated music: [c, d]
    tactile notated music: [c, d]
    notated movement: [a, t, c, d, k]
    tactile notated movement: [a, t, c, d, k]
    cartographic dataset: [e, f, m]
    cartographic image: [e, f]
    cartographic moving image: [e, f, g]
    cartographic tactile image: [e, f]
    cartographic tactile three-dimensional form: [e, f]
    cartographic three-dimensional form: [e, f]
    computer dataset: [m, a, e]
    computer program: m
    performed music: j
    sounds: i
    spoken word: i
    still image: [k, g, a, t, m]
    tactile image: k
    three-dimensional form: r
    tactile three-dimensional form: r
    two-dimensional moving image: [g, m]
    three-dimensional moving image: [g, m]
  # The carrier types that 007/00-01 and the first unit in 300 $a stand for
  carriers-in-007:
    cd: cd
    co: cd
    cr: cr
    hd: [hd, hj]
    he: he
    mr: mr
    sd: [sd, cd]
    ss: ss
    st: st
    vd: [vd, cd]
    vf: vf
  carriers-in-300:
    online resource: cr
    computer disc: cd
    computer optical disc: cd
    cd-rom: cd
    audio disc: [sd, cd]
    sound disc: [sd, cd]
    audiocassette: ss
    sound cassette: ss
    audiotape reel: st
    videodisc: [vd, cd]
    videocassette: vf
    film reel: mr
    microfiche: he
    microfilm reel: [hd, hj]
    page: [nc, nb, "no"]
    volume: [nc, nb]

conditions:
  extent-suits-carrier:
    description: 300 and 338 agree
    test:
      any:
        - compare:
            at: 300$a
            loose: yes
            take: '^(?:[\divxlc\[\],]+ )*(online resource|[a-z -]*(?:disc|cassette|reel)|cd-rom|microfiche|page|volume)s?\b'
            table: carriers-in-300
          agrees_with: {at: [338$a, 338$b], loose: yes, table: carrier-types}
        - has: 533

rules:
  - id: type-term-and-code
    name: Term and code in 336-338
    description: The code in $b is not that of the term in $a.
    marc: [336, 337, 338]
    check:
      - generate: type-codes

  - id: media-and-carrier
    name: Media type and carrier type
    description: A carrier type in 338 belongs to a media type that no 337 gives.
    marc: [337, 338]
    check:
      - expect:
          any:
            - compare: {at: 338$a, loose: yes, table: media-of-carriers}
              within: {at: [337$a, 337$b], loose: yes, table: media-types}
            - not: {at: 337$a, list: media-terms, loose: yes}
            - {at: 337$a, in: [other, unspecified], loose: yes}
        message: The carrier type {found} in 338 does not go with the media type {337$a} in 337.

  - id: record-type-and-content
    name: Type of record and content type
    description: >-
      No content type in 336 suits Ldr/06. Kits and mixed materials are passed over.
    marc: [LDR/06, 336]
    check:
      - expect:
          any:
            - compare: LDR/06
              agrees_with: {at: 336$a, loose: yes, table: record-types}
            - {at: LDR/06, in: [o, p]}
            - not: {every: 336$a, list: content-terms, loose: yes}
        message: Ldr/06 is {found}, but the content type in 336 is {against}. Make them agree.

  - id: carrier
    name: Carrier in 007, 300 and 338
    description: >-
      The 007, the extent and the carrier type name different carriers. A reproduction with a 533,
      whose 300 describes the original, and an 007 for an online copy of a tangible resource are
      passed over.
    marc: [007/01, 300$a, 338]
    check:
      - expect: {is: extent-suits-carrier}
        marc: [338, 300$a]
        message: 300 $a is {300$a}, but the carrier type in 338 is {338$a}. Make them agree.
      - when: {field: 007}
        expect:
          any:
            - compare: {at: 007/00-01, table: carriers-in-007}
              agrees_with: {at: [338$a, 338$b], loose: yes, table: carrier-types}
            - all: [{every: 007/00-01, in: cr}, {not: {at: 338$a, starts_with: computer}}]
            - not: {is: extent-suits-carrier}
        marc: [007/01, 338]
        message: 007/00-01 is {found}, but the carrier type in 338 is {338$a}. Make them agree.
