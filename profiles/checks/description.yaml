conditions:
  unpublished:
    description: the resource is unpublished
    test:
      any:
        - {at: LDR/06, in: [d, f, p, t]}
        - all:
            - not: {has: "264", ind2: "1"}
            - any: [{has: "264", ind2: "0"}, {at: LDR/07, in: [c, d]}, {at: LDR/08, in: a}]
  published:
    description: the resource is published and is no component part
    test: {not: {any: [{is: unpublished}, {at: LDR/07, in: a}]}}
  published-or-online:
    description: the resource is published, as every online one counts as
    test: {any: [{is: published}, {all: [{is: online}, {not: {at: LDR/07, in: a}}]}]}
  in-series:
    description: the record has a series statement
    test: {has: "490"}
  title-source-noted:
    description: a note speaks of the title
    test: {at: [588$a, 500$a], mentions: "title"}

causes:
  publication-in-260:
    when: {all: [{has: "260"}, {not: {has: "264", ind2: ["0", "1"]}}]}
    status: warning
    marc: ["260", "264"]
    message: The imprint is in 260, as in early RDA records. Use 264, with second indicator 1 (publication) or 0 (production).
  imprint-in-880:
    when: {all: [{at: 880$6, matches: "^26[04]-00"}, {not: {has: "264", ind2: "1"}}]}
    status: warning
    marc: ["264", "880"]
    message: The imprint stands only in an 880, in another script. Add a romanized 264.
  produced-online:
    when: {all: [{has: "264", ind2: "0"}, {not: {has: "264", ind2: "1"}}]}
    status: warning
    marc: "264"
    message: The resource is online, and so counts as published, but 264 has second indicator 0. Give a publication statement (second indicator 1), unless you describe the original of a reproduction.
  no-publication-statement:
    when: {not: {has: "264", ind2: "1"}}
    marc: "264"
    message: No 264 with second indicator 1. Add the place, publisher and date of publication (or, if unpublished, a 264 with second indicator 0).
  publisher-in-place:
    when: {at: 264$a, ind2: "1", matches: " : +[^ ]"}
    status: warning
    marc: 264$b
    message: The publisher seems to stand in 264 $a, with the place. Put $b before it.
  typed-delimiter:
    when: {at: "264", ind2: "1", matches: "[$‡ǂ][abc] "}
    status: warning
    marc: "264"
    message: A subfield code in 264 seems to be typed as text. Replace it with a real delimiter.
  source-note-in-500:
    when: {all: [{not: {has: 588$a}}, {at: 500$a, mentions: "^(description based|title from|online resource)"}]}
    status: fail
    marc: ["588", "500"]
    message: The source of the title or description is in a 500, and there is no 588. Move the note to 588.
  no-588:
    when: {not: {has: 588$a}}
    status: fail
    marc: "588"
    message: No 588. Add a note that says what the description is based on and where the title comes from.
  literary-work:
    when: {all: [{at: LDR/06-07, in: [am, tm]}, {at: 008/33, in: ["1", d, f, j, m, p]}]}
    status: review
    marc: 6XX
    message: No subject or genre/form access point. A literary work may need none; decide whether this one does.
  no-300:
    when: {not: {has: "300"}}
    status: fail
    marc: "300"
    message: No 300. Add the physical description.

checks:
  place-of-publication:
    - expect: {has: 264$a, ind2: "1"}
      causes: [publication-in-260, imprint-in-880, produced-online, no-publication-statement, typed-delimiter]
      message: The publication statement (264, second indicator 1) has no $a. Add the place, or "[Place of publication not identified]".

  publishers-name:
    - expect: {has: 264$b, ind2: "1"}
      causes: [publication-in-260, imprint-in-880, produced-online, no-publication-statement, publisher-in-place]
      message: The publication statement (264, second indicator 1) has no $b. Add the publisher, or "[publisher not identified]".

  # The BSR and the CSR ask the same of rare materials; these are one line in a checklist.
  place-of-distribution:
    - expect: {has: 264$a, ind2: "2"}
      message: Only the resource shows whether it names a distributor, or a place or date of distribution (264, second indicator 2).
  distributors-name:
    - expect: {has: 264$b, ind2: "2"}
      message: Only the resource shows whether it names a distributor, or a place or date of distribution (264, second indicator 2).
  date-of-distribution:
    - expect: {has: 264$c, ind2: "2"}
      message: Only the resource shows whether it names a distributor, or a place or date of distribution (264, second indicator 2).
  place-of-manufacture:
    - expect: {has: 264$a, ind2: "3"}
      message: Only the resource shows whether it names a printer, or a place or date of manufacture (264, second indicator 3).
  manufacturers-name:
    - expect: {has: 264$b, ind2: "3"}
      message: Only the resource shows whether it names a printer, or a place or date of manufacture (264, second indicator 3).
  date-of-manufacture:
    - expect: {has: 264$c, ind2: "3"}
      message: Only the resource shows whether it names a printer, or a place or date of manufacture (264, second indicator 3).

  series-title:
    - when: {has: ["800", "810", "811", "830"]}
      expect: {any: [{has: 490$a}, {at: 500$a, mentions: series}]}
      else: warning
      marc: ["490", 8XX]
      message: A series is traced in 8XX, but there is no 490. Transcribe the series statement.
    - when: {has: "440"}
      expect: {has: 490$a}
      else: warning
      marc: ["490", "440"]
      message: The series is in 440, which is obsolete. Transcribe it in 490 and trace it in 8XX.
    - expect: {has: 490$a}

  series-numbering:
    - when: {has: [800$v, 810$v, 811$v, 830$v]}
      expect: {any: [{has: 490$v}, {at: 490$a, matches: "[0-9]"}]}
      else: warning
      message: The series access point has numbering, but 490 has no $v. Transcribe the numbering.
    - present

  traced-series:
    - when: {has: "490", ind1: "1"}
      expect: {has: ["800", "810", "811", "830"]}
      else: warning
      marc: [8XX, "490"]
      message: First indicator 1 in 490 says that the series is traced, but there is no 8XX. Add the access point, or use indicator 0.

  url:
    - when: {is: online}
      expect: {has: 856$u}
      else: warning
      message: The resource is online, but there is no 856 $u. Add its URL.
    - find: {field: "856", where: {at: $u, mentions: "^[a-z]+://[^/]*(ezproxy|libproxy|[./]proxy[0-9]*[.-]|idm\\.oclc\\.org|openathens\\.net)|/login\\?q?url=|^[a-z]+://proxy[0-9]*[.-]"}}
      else: warning
      message: 856 $u is {$u}, which looks like one institution's proxy. In a shared record use the general URL, unless there is no other.

  relationship-designator:
    - find: {field: ["100", "110"], where: {all: [{not: {has: [$e, $4]}}, {has: $a}]}}
      else: warning
      marc: 1XX
      message: The creator in {tag} has no relationship designator. Add $e, such as "author", "composer" or "cartographer".
    - find: {field: "111", where: {all: [{not: {has: [$j, $4]}}, {has: $a}]}}
      else: warning
      marc: 1XX
      message: The creator in 111 has no relationship designator. Add $j, such as "author".

  creator:
    - when: {has: "240"}
      expect: {has: ["100", "110", "111"]}
      else: warning
      marc: [1XX, "240"]
      message: There is a 240 but no creator in 1XX. Add the creator, or move the preferred title to 130.
    - expect: {has: ["100", "110", "111"]}

  language-code:
    - when: {at: 008/35-37, in: mul}
      expect: {has: "041"}
      else: warning
      message: 008/35-37 is "mul", but there is no 041. Code the languages there.
    - when: {at: 546$a, mentions: "^(parallel )?(text )?in [a-z]+(, [a-z]+)*,? and [a-z]+[.;]?$"}
      expect: {has: "041"}
      else: warning
      message: 546 names several languages, but there is no 041. Code them there.
    - find: {field: "041", ind2: blank, where: {not: {every: [$a, $b, $d, $h, $j], list: languages}}}
      else: warning
      marc: "041"
      message: 041 has something that is not a current MARC language code. Give one code of three letters in each subfield.
    - expect: {has: "041"}

  subject-access:
    - expect: {has: ["600", "610", "611", "630", "647", "648", "650", "651", "654", "655", "656", "657", "662"], ind2: [blank, "0", "1", "2", "3", "5", "6", "7"]}
      causes: literary-work
      else: warning
      marc: 6XX
      message: No subject or genre/form access point from an established vocabulary. Add at least one, unless none is appropriate.

  encoding-level:
    - use: coded
      message: Ldr/17 (ELvl) is {LDR/17}; use blank, once the record is complete to this standard.

  rbms-terms:
    - expect: {at: 655$2, mentions: "^rb"}
      else: recommended
      marc: "655"
      message: No genre/form term from the RBMS Controlled Vocabularies. One is strongly recommended.

  script:
    - expect: {any: [{has: 546$b}, {at: 546$a, mentions: "script|alphabet|cyrillic|characters"}]}
