# 008/18-34 when Ldr/06 is a and Ldr/07 is b, i or s.
name: Continuing resources
positions:
  "18":
    name: Frequency
    mnemonic: Freq
    codes:
      "#": No determinable frequency
      a: Annual
      b: Bimonthly
      c: Semiweekly
      d: Daily
      e: Biweekly
      f: Semiannual
      g: Biennial
      h: Triennial
      i: Three times a week
      j: Three times a month
      k: Continuously updated
      m: Monthly
      q: Quarterly
      s: Semimonthly
      t: Three times a year
      u: Unknown
      w: Weekly
      z: Other
  "19":
    name: Regularity
    mnemonic: Regl
    codes:
      n: Normalized irregular
      r: Regular
      u: Unknown
      x: Completely irregular
  "21":
    name: Type of continuing resource
    mnemonic: SrTp
    codes:
      "#": None of the following
      a: Activity report
      d: Updating database
      g: Magazine
      h: Blog
      i: Serial zine
      j: Journal
      l: Updating loose-leaf
      m: Monographic series
      n: Newspaper
      p: Periodical
      q: Serial podcast
      r: Repository
      s: Newsletter
      t: Directory
      w: Updating website
  "22":
    name: Form of original item
    mnemonic: Orig
    codes:
      "#": None of the following
      a: Microfilm
      b: Microfiche
      c: Microopaque
      d: Large print
      e: Newspaper format
      f: Braille
      o: Online
      q: Direct electronic
      s: Electronic
    obsolete:
      g: Punched paper tape
      h: Magnetic tape
      i: Multimedia
      x: Other physical medium
      z: Other physical medium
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
  "24":
    name: Nature of entire work
    mnemonic: EntW
    codes:
      "#": Not specified
      a: Abstracts/summaries
      b: Bibliographies
      c: Catalogs
      d: Dictionaries
      e: Encyclopedias
      f: Handbooks
      g: Legal articles
      h: Biography
      i: Indexes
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
      5: Calendars
      6: Comics/graphic novels
  "25-27":
    name: Nature of contents
    mnemonic: Cont
    each: true
    codes:
      "#": Not specified
      a: Abstracts/summaries
      b: Bibliographies
      c: Catalogs
      d: Dictionaries
      e: Encyclopedias
      f: Handbooks
      g: Legal articles
      h: Biography
      i: Indexes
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
      5: Calendars
      6: Comics/graphic novels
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
  "33":
    name: Original alphabet or script of title
    mnemonic: Alph
    codes:
      "#": No alphabet or script given/no key title
      a: Basic Roman
      b: Extended Roman
      c: Cyrillic
      d: Japanese
      e: Chinese
      f: Arabic
      g: Greek
      h: Hebrew
      i: Thai
      j: Devanagari
      k: Korean
      l: Tamil
      u: Unknown
      z: Other
  "34":
    name: Entry convention
    mnemonic: S/L
    codes:
      0: Successive entry
      1: Latest entry
      2: Integrated entry
