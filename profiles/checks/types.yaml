# Content, media and carrier types. A field from another vocabulary is an extra, and is let be.
checks:
  content-type:
    - expect: {has: [336$a, 336$b]}
      marc: "336"
      message: 336 is missing or empty. Add the RDA content type, with the term in $a and $2 rdacontent.
    - when: {is: cataloged-in-english}
      expect:
        all: [{every: 336$a, list: content-terms, loose: yes}, {every: 336$b, list: content-codes, loose: yes}]
      causes: no-rda-content-type
      find:
        field: "336"
        shared: yes
        where:
          all:
            - not: {all: [{every: $a, list: content-terms, loose: yes}, {every: $b, list: content-codes, loose: yes}]}
            - {every: $2, mentions: "^rda[a-z ]*[.]?$"}
      else: warning
      marc: "336"
      message: A further 336 has a term or code that is not an RDA content type ($a is {$a}, $b is {$b}). Correct or remove it.
    - when: {at: 336$2, shared: yes, in: [rdamedia, rdacarrier]}
      else: warning
      marc: 336$2
      message: 336 $2 is {336$2}; use "rdacontent".
    - expect:
        any:
          - all: [{at: 336$a, list: content-terms, loose: yes}, {not: {every: 336$a, in: unspecified, loose: yes}}]
          - all: [{at: 336$b, list: content-codes, loose: yes}, {not: {every: 336$b, in: zzz, loose: yes}}]
      else: review
      marc: "336"
      message: 336 $a is {336$a}. Give the RDA content type, if it can be told.

  media-type:
    - expect: {has: [337$a, 337$b]}
      marc: "337"
      message: 337 is missing or empty. Add the RDA media type, with the term in $a and $2 rdamedia.
    - when: {is: cataloged-in-english}
      expect:
        all: [{every: 337$a, list: media-terms, loose: yes}, {every: 337$b, list: media-codes, loose: yes}]
      causes: no-rda-media-type
      find:
        field: "337"
        shared: yes
        where:
          all:
            - not: {all: [{every: $a, list: media-terms, loose: yes}, {every: $b, list: media-codes, loose: yes}]}
            - {every: $2, mentions: "^rda[a-z ]*[.]?$"}
      else: warning
      marc: "337"
      message: A further 337 has a term or code that is not an RDA media type ($a is {$a}, $b is {$b}). Correct or remove it.
    - when: {at: 337$2, shared: yes, in: [rdacontent, rdacarrier]}
      else: warning
      marc: 337$2
      message: 337 $2 is {337$2}; use "rdamedia".
    - when: {all: [{is: electronic}, {is: cataloged-in-english}]}
      # A disc of MP3 or video files plays in an audio or video player too.
      expect:
        any:
          - {at: [337$a, 337$b], in: [computer, c], loose: yes}
          - all: [{is: direct-access}, {at: [338$a, 338$b], in: [audio disc, sd, videodisc, vd], loose: yes}]
      else: warning
      marc: "337"
      message: The record describes an electronic resource, but 337 $a is {337$a}. Add a 337 for "computer", and keep only the others that apply.
    - expect:
        any:
          - all: [{at: 337$a, list: media-terms, loose: yes}, {not: {every: 337$a, in: unspecified, loose: yes}}]
          - all: [{at: 337$b, list: media-codes, loose: yes}, {not: {every: 337$b, in: z, loose: yes}}]
      else: review
      marc: "337"
      message: 337 $a is {337$a}. Give the RDA media type, if it can be told.

  carrier-type:
    - expect: {has: [338$a, 338$b]}
      marc: "338"
      message: 338 is missing or empty. Add the RDA carrier type, with the term in $a and $2 rdacarrier.
    - when: {is: cataloged-in-english}
      expect:
        all: [{every: 338$a, list: carrier-terms, loose: yes}, {every: 338$b, list: carrier-codes, loose: yes}]
      causes: no-rda-carrier-type
      find:
        field: "338"
        shared: yes
        where:
          all:
            - not: {all: [{every: $a, list: carrier-terms, loose: yes}, {every: $b, list: carrier-codes, loose: yes}]}
            - {every: $2, mentions: "^rda[a-z ]*[.]?$"}
      else: warning
      marc: "338"
      message: A further 338 has a term or code that is not an RDA carrier type ($a is {$a}, $b is {$b}). Correct or remove it.
    - when: {at: 338$2, shared: yes, in: [rdacontent, rdamedia]}
      else: warning
      marc: 338$2
      message: 338 $2 is {338$2}; use "rdacarrier".
    - when: {is: online}
      expect: {any: [{is: online-carrier}, {not: {is: cataloged-in-english}}]}
      else: warning
      marc: "338"
      message: The record describes an online resource, but 338 $a is {338$a}. Use "online resource".
    - when: {is: online-carrier}
      expect: {any: [{is: online}, {is: tangible-carrier}, {not: {has: 338$a}}]}
      else: warning
      marc: "338"
      message: 338 says online resource, but 300 describes something tangible. Correct whichever is wrong.
    - expect:
        any:
          - all: [{at: 338$a, list: carrier-terms, loose: yes}, {not: {every: 338$a, in: unspecified, loose: yes}}]
          - all: [{at: 338$b, list: carrier-codes, loose: yes}, {not: {every: 338$b, in: zu, loose: yes}}]
      else: review
      marc: "338"
      message: 338 $a is {338$a}. Give the RDA carrier type, if it can be told.

causes:
  no-rda-content-type:
    when:
      not:
        field: "336"
        where: {all: [{has: [$a, $b]}, {every: $a, list: content-terms, loose: yes}, {every: $b, list: content-codes, loose: yes}]}
    status: fail
    marc: "336"
    message: The term or code in 336 is not an RDA content type ($a is {336$a}, $b is {336$b}). Correct it.
  no-rda-media-type:
    when:
      not:
        field: "337"
        where: {all: [{has: [$a, $b]}, {every: $a, list: media-terms, loose: yes}, {every: $b, list: media-codes, loose: yes}]}
    status: fail
    marc: "337"
    message: The term or code in 337 is not an RDA media type ($a is {337$a}, $b is {337$b}). Correct it.
  no-rda-carrier-type:
    when:
      not:
        field: "338"
        where: {all: [{has: [$a, $b]}, {every: $a, list: carrier-terms, loose: yes}, {every: $b, list: carrier-codes, loose: yes}]}
    status: fail
    marc: "338"
    message: The term or code in 338 is not an RDA carrier type ($a is {338$a}, $b is {338$b}). Correct it.
