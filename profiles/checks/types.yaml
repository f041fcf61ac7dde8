# Content, media and carrier types. A field from another vocabulary is an extra, and is let be.
checks:
  content-type:
    - expect: {has: [336$a, 336$b]}
      marc: "336"
      message: No 336. Add the content type, as in 336 $a text $b txt $2 rdacontent.
    - find:
        field: "336"
        where:
          all:
            - not: {all: [{every: $a, list: content-terms, loose: yes}, {every: $b, list: content-codes, loose: yes}]}
            - every: $2
              mentions: "^rda[a-z ]*\\.?$"
      when: {is: cataloged-in-english}
      else: fail
      marc: "336"
      message: A 336 has a term or code that is not an RDA content type ($a is {$a}, $b is {$b}). Correct it.
    - expect: {any: [{at: 336$a, list: content-terms, loose: yes}, {at: 336$b, list: content-codes, loose: yes}, {not: {is: cataloged-in-english}}]}
      else: fail
      marc: "336"
      message: No 336 gives an RDA content type (336 $a is {336$a}). Add one.

  media-type:
    - expect: {has: [337$a, 337$b]}
      marc: "337"
      message: No 337. Add the media type, as in 337 $a unmediated $b n $2 rdamedia.
    - find:
        field: "337"
        where:
          all:
            - not: {all: [{every: $a, list: media-terms, loose: yes}, {every: $b, list: media-codes, loose: yes}]}
            - every: $2
              mentions: "^rda[a-z ]*\\.?$"
      when: {is: cataloged-in-english}
      else: fail
      marc: "337"
      message: A 337 has a term or code that is not an RDA media type ($a is {$a}, $b is {$b}). Correct it.
    - expect: {any: [{at: 337$a, list: media-terms, loose: yes}, {at: 337$b, list: media-codes, loose: yes}, {not: {is: cataloged-in-english}}]}
      else: fail
      marc: "337"
      message: No 337 gives an RDA media type (337 $a is {337$a}). Add one.

  carrier-type:
    - expect: {has: [338$a, 338$b]}
      marc: "338"
      message: No 338. Add the carrier type, as in 338 $a volume $b nc $2 rdacarrier.
    - find:
        field: "338"
        where:
          all:
            - not: {all: [{every: $a, list: carrier-terms, loose: yes}, {every: $b, list: carrier-codes, loose: yes}]}
            - every: $2
              mentions: "^rda[a-z ]*\\.?$"
      when: {is: cataloged-in-english}
      else: fail
      marc: "338"
      message: A 338 has a term or code that is not an RDA carrier type ($a is {$a}, $b is {$b}). Correct it.
    - expect: {any: [{at: 338$a, list: carrier-terms, loose: yes}, {at: 338$b, list: carrier-codes, loose: yes}, {not: {is: cataloged-in-english}}]}
      else: fail
      marc: "338"
      message: No 338 gives an RDA carrier type (338 $a is {338$a}). Add one.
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
