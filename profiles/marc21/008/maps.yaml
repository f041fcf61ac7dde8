# 008/18-34 when Ldr/06 is e or f.
name: Maps
positions:
  "18-21":
    name: Relief
    mnemonic: Relf
    each: true
    codes:
      "#": No relief shown
      a: Contours
      b: Shading
      c: Gradient and bathymetric tints
      d: Hachures
      e: Bathymetry/soundings
      f: Form lines
      g: Spot heights
      i: Pictorially
      j: Land forms
      k: Bathymetry/isolines
      m: Rock drawings
      z: Other
    obsolete:
      h: Color
  "22-23":
    name: Projection
    mnemonic: Proj
    codes:
      "##": Projection not specified
      aa: Aitoff
      ab: Gnomic
      ac: Lambert's azimuthal equal area
      ad: Orthographic
      ae: Azimuthal equidistant
      af: Stereographic
      ag: General vertical near-sided
      am: Modified stereographic for Alaska
      an: Chamberlin trimetric
      ap: Polar stereographic
      au: Azimuthal, specific type unknown
      az: Azimuthal, other
      ba: Gall
      bb: Goode's homolographic
      bc: Lambert's cylindrical equal area
      bd: Mercator
      be: Miller
      bf: Mollweide
      bg: Sinusoidal
      bh: Transverse Mercator
      bi: Gauss-Kruger
      bj: Equirectangular
      bk: Krovak
      bl: Cassini-Soldner
      bo: Oblique Mercator
      br: Robinson
      bs: Space oblique Mercator
      bu: Cylindrical, specific type unknown
      bz: Cylindrical, other
      ca: Albers equal area
      cb: Bonne
      cc: Lambert's conformal conic
      ce: Equidistant conic
      cp: Polyconic
      cu: Conic, specific type unknown
      cz: Conic, other
      da: Armadillo
      db: Butterfly
      dc: Eckert
      dd: Goode's homolosine
      de: Miller's bipolar oblique conformal conic
      df: Van der Grinten
      dg: Dymaxion
      dh: Cordiform
      dl: Lambert conformal
      zz: Other
  "25":
    name: Type of cartographic material
    mnemonic: CrTp
    codes:
      a: Single map
      b: Map series
      c: Map serial
      d: Globe
      e: Atlas
      f: Separate supplement to another work
      g: Bound as part of another work
      r: Remote sensing image
      u: Unknown
      z: Other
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
  "29":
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
  "31":
    name: Index
    mnemonic: Indx
    codes:
      0: No index
      1: Index present
  "33-34":
    name: Special format characteristics
    mnemonic: SpFm
    each: true
    codes:
      "#": No specified special format characteristics
      e: Manuscript
      j: Picture card, post card
      k: Calendar
      l: Puzzle
      n: Game
      o: Wall map
      p: Playing cards
      r: Loose-leaf
      z: Other
    obsolete:
      a: Photocopy, blueline print
      b: Photocopy
      c: Negative photocopy
      d: Film negative
      f: Facsimile
      g: Relief model
      h: Rare
      m: Braille
      q: Large print
