# 008/18-34 when Ldr/06 is a or t and Ldr/07 is a, c, d or m.
name: Books
positions:
  "18-21":
    name: Illustrations
    mnemonic: Ills
    each: true
    codes:
      "#": No illustrations
      a: Illustrations
      b: Maps
      c: Portraits
      d: Charts
      e: Plans
      f: Plates
      g: Music
      h: Facsimiles
      i: Coats of arms
      j: Genealogical tables
      k: Forms
      l: Samples
      m: Phonodisc, phonowire, etc.
      o: Photographs
      p: Illuminations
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
      z: Other form of reproduction
  "24-27":
    name: Nature of contents
    mnemonic: Cont
    each: true
    codes:
      "#": No specified nature of contents
      a: Abstracts/summaries
      b: Bibliographies
      c: Catalogs
      d: Dictionaries
      e: Encyclopedias
      f: Handbooks
      g: Legal articles
      i: Indexes
      j: Patent document
      k: Discographies
      l: Legislation
      m: Theses
      n: Surveys of literature in a subject area
      o: Reviews
      p: Programmed texts
      q: Filmographies
      r: Directories
      s: Statistics
      t: Technical reports
      u: Standards/specifications
      v: Legal cases and case notes
      w: Law reports and digests
      y: Yearbooks
      z: Treaties
      2: Offprints
      5: Calendars
      6: Comics/graphic novels
    obsolete:
      h: Handbooks
      x: Technical reports
  "28":
    name: Government publication
    mnemonic: GPub
    codes:
      "#": Not a government publication
      a: Autonomous or semi-autonomous component
      c: Multilocal
      f: Federal/national
      i: International intergovernmental
      l: Local
      m: Multistate
      o: Government publication, level undetermined
      s: State, provincial, territorial, dependent, etc.
      u: Unknown if item is government publication
      z: Other
    obsolete:
      n: Government publication, level undetermined
  "29":
    name: Conference publication
    mnemonic: Conf
    codes:
      0: Not a conference publication
      1: Conference publication
  "30":
    name: Festschrift
    mnemonic: Fest
    codes:
      0: Not a festschrift
      1: Festschrift
  "31":
    name: Index
    mnemonic: Indx
    codes:
      0: No index
      1: Index present
  "33":
    name: Literary form
    mnemonic: LitF
    codes:
      0: Not fiction
      1: Fiction
      d: Dramas
      e: Essays
      f: Novels
      h: Humor, satires, etc.
      i: Letters
      j: Short stories
      m: Mixed forms
      p: Poetry
      s: Speeches
      u: Unknown
    obsolete:
      c: Comic strips
  "34":
    name: Biography
    mnemonic: Biog
    codes:
      "#": No biographical material
      a: Autobiography
      b: Individual biography
      c: Collective biography
      d: Contains biographical information
