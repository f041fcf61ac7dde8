# 008/18-34 when Ldr/06 is c, d, i or j: scores and sound recordings.
name: Music
positions:
  "18-19":
    name: Form of composition
    mnemonic: Comp
    codes:
      an: Anthems
      bd: Ballads
      bg: Bluegrass music
      bl: Blues
      bt: Ballets
      ca: Chaconnes
      cb: Chants, other religions
      cc: Chant, Christian
      cg: Concerti grossi
      ch: Chorales
      cl: Chorale preludes
      cn: Canons and rounds
      co: Concertos
      cp: Chansons, polyphonic
      cr: Carols
      cs: Chance compositions
      ct: Cantatas
      cy: Country music
      cz: Canzonas
      df: Dance forms
      dv: Divertimentos, serenades, cassations, divertissements, and notturni
      fg: Fugues
      fl: Flamenco
      fm: Folk music
      ft: Fantasias
      gm: Gospel music
      hy: Hymns
      jz: Jazz
      mc: Musical revues and comedies
      md: Madrigals
      mi: Minuets
      mo: Motets
      mp: Motion picture music
      mr: Marches
      ms: Masses
      mu: Multiple forms
      mz: Mazurkas
      nc: Nocturnes
      nn: Not applicable
      op: Operas
      or: Oratorios
      ov: Overtures
      pg: Program music
      pm: Passion music
      po: Polonaises
      pp: Popular music
      pr: Preludes
      ps: Passacaglias
      pt: Part-songs
      pv: Pavans
      rc: Rock music
      rd: Rondos
      rg: Ragtime music
      ri: Ricercars
      rp: Rhapsodies
      rq: Requiems
      sd: Square dance music
      sg: Songs
      sn: Sonatas
      sp: Symphonic poems
      st: Studies and exercises
      su: Suites
      sy: Symphonies
      tc: Toccatas
      tl: Teatro lirico
      ts: Trio-sonatas
      uu: Unknown
      vi: Villancicos
      vr: Variations
      wz: Waltzes
      za: Zarzuelas
      zz: Other
  "20":
    name: Format of music
    mnemonic: FMus
    codes:
      a: Full score
      b: Miniature or study score
      c: Accompaniment reduced for keyboard
      d: Voice score with accompaniment omitted
      e: Condensed score or piano-conductor score
      g: Close score
      h: Chorus score
      i: Condensed score
      j: Performer-conductor part
      k: Vocal score
      l: Score
      m: Multiple score formats
      n: Not applicable
      p: Piano score
      u: Unknown
      z: Other
  "21":
    name: Music parts
    mnemonic: Part
    codes:
      "#": No parts in hand or not specified
      d: Instrumental and vocal parts
      e: Instrumental parts
      f: Vocal parts
      n: Not applicable
      u: Unknown
    obsolete:
      a: Parts exist
  "22":
    name: Target audience
    mnemonic: Audn
    codes:
      "#": Unknown or not specified
      a: Preschool
      b: Primary
      c: Pre-adolescent
      d: Adolescent
      e: Adult
      f: Specialized
      g: General
      j: Juvenile
  "23":
    name: Form of item
    mnemonic: Form
    codes:
      "#": None of the following
      a: Microfilm
      b: Microfiche
      c: Microopaque
      d: Large print
      f: Braille
      o: Online
      q: Direct electronic
      r: Regular print reproduction
      s: Electronic
    obsolete:
      g: Punched paper tape
      h: Magnetic tape
      i: Multimedia
      x: Other form of reproduction
      z: Other form of reproduction
  "24-29":
    name: Accompanying matter
    mnemonic: AccM
    each: true
    codes:
      "#": No accompanying matter
      a: Discography
      b: Bibliography
      c: Thematic index
      d: Libretto or text
      e: Biography of composer or author
      f: Biography of performer or history of ensemble
      g: Technical and/or historical information on instruments
      h: Technical information on music
      i: Historical information
      k: Ethnological information
      r: Instructional materials
      s: Music
      z: Other
    obsolete:
      j: Historical information other than music
      n: Not applicable
  "30-31":
    name: Literary text for sound recordings
    mnemonic: LTxt
    each: true
    codes:
      "#": Item is a music sound recording
      a: Autobiography
      b: Biography
      c: Conference proceedings
      d: Drama
      e: Essays
      f: Fiction
      g: Reporting
      h: History
      i: Instruction
      j: Language instruction
      k: Comedy
      l: Lectures, speeches
      m: Memoirs
      n: Not applicable
      o: Folktales
      p: Poetry
      r: Rehearsals
      s: Sounds
      t: Interviews
      z: Other
  "33":
    name: Transposition and arrangement
    mnemonic: TrAr
    codes:
      "#": Not arrangement or transposition, or not specified
      a: Transposition
      b: Arrangement
      c: Both transposed and arranged
      n: Not applicable
      u: Unknown
