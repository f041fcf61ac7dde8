# What catalogers have in hand, and how it is usually coded. Nothing here is a requirement: pages
# call it usual practice, and in a starter record a profile's own values come first.
#
# A coding has any of these keys. A later coding replaces an earlier one's value, or its fields with
# the same tag. The order is: every_record, the format, its carrier, the resource type.
#   fixed      fixed-field values by OCLC's labels; # is a blank
#   content, media, carrier   the RDA terms of 336, 337 and 338
#   additional 006/00, for a record whose Ldr/06 is another
#   fields     MarcEdit lines; | is a code to supply
#   places     lines for the starter, by element, where the profile names the element and gives no line.
#              A creator in 7XX makes the title the main entry, and 245's first indicator 0
#   append     one more value for a subfield that the starter has; "" takes back an earlier coding's
#   online     the starter follows what the profile asks of an online resource
#   caution    a sentence for the starter's steps

# A starter's leader, before its coding is filled in.
leader: 00000n|| a2200000 i 4500
# The title's first indicator is 1 if the record has a main entry, and 0 if it has none.
title_added_entry: {"245": 1XX}
# The fixed fields that tell one resource from another. With 007 and 336-338, they decide which
# sample is the model of a view.
identifying: [Type, BLvl, Form, File, SrTp, TMat, CrTp]
# A starter takes those from a local profile's own sample, and these too.
copied_from_sample: [ELvl, Desc]

every_record:
  fixed: {BLvl: m, DtSt: s, Date2: "####", Form: "#", MRec: "#", Srce: d}
  places:
    statement-of-responsibility: =245  00$c
    creator: =100  1\$a
    relationship-designator: =100  1\$e
    authentication-code: =042  \\$apcc
  fields: ['=040  \\$a$c', '=245  00$a']

# The elements that only an authenticated record has, and how it is coded.
authentication: [authentication-code, cataloging-source]
authenticated: {fixed: {Srce: c}}

# An online view is on `online`. A format joined to a supplement is otherwise on `direct-access`.
carriers:
  online:
    name: an online resource
    online: yes
    append: {040$e: pn}
    fixed: {Form: o}
    media: computer
    carrier: online resource
    additional: m
    fields: ['=007  cr\|n|', '=300  \\$a1 online resource', '=856  40$u']
    places: {place-of-publication: '=264  \1$a', publishers-name: '=264  \1$b', date-of-publication: '=264  \1$c'}
  direct-access:
    name: a computer disc
    fixed: {Form: q}
    media: computer
    carrier: computer disc
    additional: m
    fields: ['=007  co\|g|', '=300  \\$a1 computer disc ;$c4 3/4 in.']
    places: {system-requirement: '=538  \\$a'}
  volume: {name: a printed volume, media: unmediated, carrier: volume, fields: '=300  \\$a$c'}
  papers: {name: a collection of papers, media: unmediated, carrier: sheet}
  sheet: {name: a sheet, media: unmediated, carrier: sheet}
  sheet-map: {name: a sheet map, media: unmediated, carrier: sheet, fields: '=007  aj\|anzn'}
  audio-disc: {name: an audio disc, media: audio, carrier: audio disc, fields: ['=007  sd\||||nn|||||', '=344  \\$a$2rdatr']}
  videodisc: {name: a videodisc, media: video, carrier: videodisc, fields: '=007  vd\||aiz|'}
  compact-disc:
    fields:
      - =007  sd\fsngnnmmned
      - =300  \\$a1 audio disc ;$c4 3/4 in.
      - =344  \\$adigital$2rdatr
      - =344  \\$boptical$2rdarm
      - =347  \\$aaudio file$2rdaft
      - =347  \\$bCD audio

# `on` is the format's commonest carrier. `electronic` is added when it is online or direct-access.
# A rare format is coded as its general one, and then as its own entry says.
formats:
  textual:
    also_called: [book, monograph, text, graphic novel, print book, novel, textbook, comic book]
    fixed: {Type: a}
    content: text
    places: {identifier: '=020  \\$a'}
    on: volume
    electronic: {fixed: {File: d}}
  rare-book:
    also_called: [incunabula, early printed book, special collections]
    places: {identifier: []}
  rare-cartographic: {places: {identifier: []}}
  rare-graphic: {fixed: {TMat: k}}
  rare-music: {places: {identifier: '=028  22$a$b'}}
  rare-serial: {places: {identifier: []}, fixed: {DtSt: d, Date2: "||||"}}
  archival:
    also_called: [archives, manuscripts, personal papers]
    fixed: {Type: p, BLvl: c, Ctrl: a, DtSt: i, Date2: "||||"}
    content: text
    caution: Keep dacs in 040 $e only if you used DACS.
    on: papers
    electronic: {fixed: {File: m}}
  audio:
    also_called: [sound recording, cassette]
    fixed: {Type: j, FMus: n, Part: n, TrAr: n}
    content: performed music
    places: {identifier: '=028  02$a$b'}
    on: audio-disc
    electronic:
      fixed: {File: h}
      fields: ['=007  sz\n|nnnnnnne|', '=344  \\$adigital$2rdatr', '=347  \\$aaudio file$2rdaft']
  cartographic:
    also_called: [map, printed map, print map, sheet map, globe]
    fixed: {Type: e, CrTp: a, SpFm: "##"}
    content: cartographic image
    fields: ['=007  aj\||nzn', '=651  \0$a']
    places: {identifier: '=020  \\$a', geographic-area-code: '=043  \\$a', geographic-classification: '=052  \\$a'}
    on: sheet-map
    electronic: {fixed: {File: c}, fields: '=347  \\$aimage file$2rdaft'}
  computer-file:
    also_called: [CD-ROM]
    fixed: {Type: m, File: b}
    content: computer program
    places:
      identifier: ['=020  \\$a', '=024  1\$a', '=028  52$a$b']
      creator: =710  2\$a
      relationship-designator: =710  2\$e
    on: direct-access
  graphic:
    also_called: [photograph, picture, postcard, slide]
    fixed: {Type: k, TMat: i, Time: nnn, Tech: n}
    content: still image
    fields: =007  k|\|||
    on: sheet
    electronic: {fixed: {File: c}, fields: '=347  \\$aimage file$2rdaft'}
  moving-image:
    also_called: [videorecording, film, movie, VHS]
    fixed: {Type: g, TMat: v}
    content: two-dimensional moving image
    places:
      identifier: ['=024  1\$a', '=028  42$a$b']
      creator: ['=700  1\$a', '=710  2\$a']
      relationship-designator: ['=700  1\$e', '=710  2\$e']
    on: videodisc
    electronic: {fixed: {File: c}, fields: ['=007  vz\|zazz|', '=347  \\$avideo file$2rdaft']}
  notated-music:
    also_called: [printed music, score, music score, musical score]
    fixed: {Type: c, LTxt: "n#"}
    content: notated music
    places: {identifier: ['=020  \\$a', '=024  2\$a', '=028  32$a$b']}
    on: volume
    electronic: {fixed: {File: d}, fields: '=347  \\$a$2rdaft'}
  serial:
    also_called: [periodical, magazine, journal, newsletter, annual]
    fixed: {Type: a, BLvl: s, DtSt: c, Date2: "9999", S/L: "0"}
    content: text
    places:
      identifier: =022  \\$a
      creator: =710  2\$a
      relationship-designator: =710  2\$e
      date-of-publication: =264  \1$c
    on: volume
    electronic: {fixed: {File: d}}
  integrating:
    also_called: [loose-leaf]
    fixed: {Type: a, BLvl: i, DtSt: c, Date2: "9999", S/L: "2"}
    content: text
    places:
      identifier: =022  \\$a
      creator: =710  2\$a
      relationship-designator: =710  2\$e
      date-of-publication: =264  \1$c
    on: volume
    electronic: {fixed: {File: d}}
  database:
    fixed: {Type: a, BLvl: i, DtSt: c, Date2: "9999", SrTp: d, S/L: "2", File: j}
    content: text
    places: {creator: '=710  2\$a', relationship-designator: '=710  2\$e'}
    on: online
    # OhioLINK's records name its own access and links, so they are not provider-neutral.
    electronic: {append: {040$e: ""}}

# The home page lists these in order, by group. A type with an `id` has a page of its own, under its
# format's; one without is the everyday name of its column.
#   on        a carrier whose coding is added to the format's
#   group     left out, the home page does not list it
#   sample    its record in tests/samples/ or model-records/; by default the first that fits its coding
#   applies   elements that others of the format need only now and then, and this always does
#   seldom    elements that the format requires under a condition which this does not meet
resource_types:
  - {name: Book, group: Text, column: bsr-2020/textual}
  - name: E-book
    group: Text
    column: bsr-2020/textual/online
    also_called: [ebook, electronic book, online book, provider neutral]
    description: A monograph that is read online or downloaded.
    fields: ['=347  \\$atext file$2rdaft', '=347  \\$b']
  - id: thesis
    name: Thesis
    group: Text
    column: bsr-2020/textual
    also_called: [dissertation, theses]
    description: An unpublished thesis or dissertation on paper. One that is online counts as published, and is coded as an e-book.
    sample: bsr-2020/thesis.mrk
    applies: [dissertation, date-of-production]
    seldom: [place-of-publication, publishers-name, date-of-publication]
    fixed: {Type: t, Ctry: "xx#", Cont: "bm##"}
    places: {identifier: []}
    fields: ['=264  \0$c', '=502  \\$b$c$d', '=504  \\$aIncludes bibliographical references.']
  - id: microfilm
    name: Microfilm
    group: Text
    column: bsr-2020/textual
    also_called: [microform, microfiche]
    description: A book on a reel of microfilm. Microfiche has Form b, a 007 that begins "he", and the carrier type microfiche.
    sample: bsr-2020/microform.mrk
    applies: [category-of-material, specific-material-designation]
    fixed: {Form: a}
    media: microform
    carrier: microfilm reel
    fields: ['=007  hd\|f||||b|c|', '=300  \\$a1 microfilm reel ;$c35 mm']

  - id: dvd
    name: DVD
    group: Video
    column: bsr-2020/moving-image
    also_called: [DVD video, videodisc, movie on DVD, film on DVD]
    description: A film or program on a DVD-Video disc.
    sample: bsr-2020/moving-image.mrk
    applies: [file-type, encoding-format]
    fields:
      - =007  vd\cvaiz|
      - =300  \\$a1 videodisc :$bsound, color ;$c4 3/4 in.
      - =344  \\$adigital$2rdatr
      - =344  \\$boptical$2rdarm
      - =346  \\$b$2rdabs
      - =347  \\$avideo file$2rdaft
      - =347  \\$bDVD video
      - =347  \\$e$2rdare
  - id: blu-ray
    name: Blu-ray
    group: Video
    column: bsr-2020/moving-image
    also_called: [bluray, Blu-ray disc, 4K Ultra HD]
    description: A film or program on a Blu-ray disc.
    sample: bsr-2020/blu-ray.mrk
    applies: [file-type, encoding-format]
    fields:
      - =007  vd\csaiz|
      - =300  \\$a1 videodisc :$bsound, color ;$c4 3/4 in.
      - =344  \\$adigital$2rdatr
      - =344  \\$boptical$2rdarm
      - =347  \\$avideo file$2rdaft
      - =347  \\$bBlu-ray
      - =347  \\$e$2rdare
  - name: Streaming video
    group: Video
    column: bsr-2020/moving-image/online
    also_called: [online video, streaming media, streaming film, streaming movie, online film]
    description: A film or program that is streamed or downloaded.
    places: {identifier: '=028  42$a$b'}
    fields: ['=007  vz\czazz|', '=007  cr\cna', '=344  \\$adigital$2rdatr']

  - id: cd
    name: CD
    group: Sound
    column: bsr-2020/audio
    also_called: [compact disc, music CD, audio CD, album]
    description: Music on a compact disc.
    sample: bsr-2020/audio.mrk
    applies: [file-type, encoding-format]
    places: {identifier: ['=024  1\$a', '=028  02$a$b']}
    on: compact-disc
  - id: lp
    name: LP
    group: Sound
    column: bsr-2020/audio
    also_called: [vinyl, vinyl record, record album, phonograph record, long-playing record]
    description: A 12-inch long-playing record.
    sample: bsr-2020/lp.mrk
    fields:
      - =007  sd\b|mennmplue
      - =300  \\$a1 audio disc ;$c12 in.
      - =340  \\$avinyl$2rdamat
      - =344  \\$aanalog$2rdatr
      - =344  \\$c33 1/3 rpm
      - =344  \\$dmicrogroove$2rdagw
  - id: audiobook
    name: Audiobook
    group: Sound
    column: bsr-2020/audio
    also_called: [audio book, talking book, spoken word, book on CD, book on disc, book on tape, recorded book]
    description: A book read aloud, on compact discs. One that is online is coded as streaming audio, with Type i and the content type spoken word.
    sample: bsr-2020/audiobook.mrk
    applies: [file-type, encoding-format]
    fixed: {Type: i, Comp: nn}
    content: spoken word
    places: {identifier: ['=020  \\$a', '=028  02$a$b']}
    on: compact-disc
  - name: Streaming audio
    group: Sound
    column: bsr-2020/audio/online
    also_called: [online audio, MP3, podcast]
    description: Music or speech that is streamed or downloaded. Speech has Type i and the content type spoken word.
    fields: ['=007  sr\n|nnnnnnne|', '=007  cr\nna']

  - {name: Score, group: Music, column: bsr-2020/notated-music}
  - id: sheet-music
    name: Sheet music
    group: Music
    column: bsr-2020/notated-music
    also_called: [song sheet]
    description: A song or short piece, printed by itself.
    sample: bsr-2020/sheet-music.mrk
    places: {identifier: ['=024  2\$a', '=028  22$a$b']}
    fields: ['=348  \\$a$2rdafnm', '=348  \\$cstaff notation$2rdafmn']

  - {name: Map, group: Maps and pictures, column: bsr-2020/cartographic}
  - id: atlas
    name: Atlas
    group: Maps and pictures
    column: bsr-2020/cartographic
    also_called: [atlases]
    description: A printed volume of maps.
    sample: bsr-2020/atlas.mrk
    fixed: {CrTp: e}
    carrier: volume
    fields: =007  ad\canzn
  - id: poster
    name: Poster
    group: Maps and pictures
    column: bsr-2020/graphic
    also_called: [posters]
    description: A printed poster. TMat k, for a graphic, is common too.
    sample: bsr-2020/graphic.mrk
    fields: ['=007  kk\co|', '=340  \\$apaper$2rdamat']

  - {name: Print journal, group: Continuing, column: csr-2016/serial}
  - name: E-journal
    group: Continuing
    column: csr-2016/serial/online
    also_called: [ejournal, electronic journal, online serial]
    description: A periodical that is read online.
    fixed: {SrTp: p}
  - id: newspaper
    name: Newspaper
    group: Continuing
    column: csr-2016/serial
    also_called: [newspapers]
    description: A newspaper in print.
    sample: csr-2016/newspaper.mrk
    fixed: {SrTp: n, Orig: e}
    fields: ['=655  \7$aNewspapers.$2lcgft', '=752  \\$a$b$c$d']
  - name: Updating loose-leaf
    column: csr-2016/integrating
    fixed: {SrTp: l}
    places: {identifier: '=020  \\$a', creator: '=100  1\$a', relationship-designator: '=100  1\$e'}
  - id: website
    name: Website
    group: Continuing
    column: csr-2016/integrating/online
    also_called: [web site, web page]
    description: A textual website that is updated in place.
    sample: csr-2016/integrating.mrk
    fixed: {SrTp: w}

  - {name: Software, group: Computer, column: bsr-2020/computer-file}
  - name: Online software
    group: Computer
    column: bsr-2020/computer-file/online
    also_called: [app, downloadable software]
    description: A computer program that is downloaded or run online.
    places: {identifier: []}
  - id: dataset
    name: Dataset
    group: Computer
    column: bsr-2020/computer-file/online
    also_called: [data set, research data]
    description: Numeric data that are online.
    sample: bsr-2020/online-dataset.mrk
    fixed: {File: a}
    content: computer dataset
    places: {identifier: '=024  7\$a$2doi', creator: '=110  2\$a', relationship-designator: '=110  2\$e'}
  - id: video-game
    name: Video game
    group: Computer
    column: bsr-2020/computer-file
    also_called: [videogame, computer game, console game]
    description: A game on a disc. A cartridge has a 007 that begins "cb", and the carrier type computer chip cartridge.
    sample: bsr-2020/video-game.mrk
    applies: dimensions
    fixed: {File: g}
    places: {identifier: '=024  1\$a'}
    content: [two-dimensional moving image, computer program]
    fields:
      - =007  co\cga
      - =344  \\$adigital$2rdatr
      - =344  \\$boptical$2rdarm
      - =347  \\$aprogram file$2rdaft

  - {name: CD-ROM, column: bsr-aacr2-electronic/computer-file, fixed: {File: i}}
  - {name: Rare book, group: Rare and archival, column: bsr-2020/rare-book}
  - {name: Rare map, group: Rare and archival, column: bsr-2020/rare-cartographic}
  - {name: Rare print, group: Rare and archival, column: bsr-2020/rare-graphic}
  - {name: Rare score, group: Rare and archival, column: bsr-2020/rare-music}
  - {name: Rare serial, group: Rare and archival, column: csr-2016/rare-serial}
  - {name: Archival collection, group: Rare and archival, column: bsr-2020/archival}
