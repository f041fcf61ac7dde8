# 007 when 007/00 is g.
name: Projected graphic
positions:
  "00":
    name: Category of material
    codes:
      g: Projected graphic
  "01":
    name: Specific material designation
    codes:
      c: Filmstrip cartridge
      d: Filmslip
      f: Filmstrip, type unspecified
      o: Filmstrip roll
      s: Slide
      t: Transparency
      u: Unspecified
      z: Other
  "03":
    name: Color
    codes:
      a: One color
      b: Black-and-white
      c: Multicolored
      h: Hand colored
      m: Mixed
      n: Not applicable
      u: Unknown
      z: Other
  "04":
    name: Base of emulsion
    codes:
      d: Glass
      e: Synthetic
      j: Safety film
      k: Film base, other than safety film
      m: Mixed collection
      o: Paper
      u: Unknown
      z: Other
  "05":
    name: Sound on medium or separate
    codes:
      "#": No sound (silent)
      a: Sound on medium
      b: Sound separate from medium
      u: Unknown
  "06":
    name: Medium for sound
    codes:
      "#": No sound (silent)
      a: Optical sound track on motion picture film
      b: Magnetic sound track on motion picture film
      c: Magnetic audio tape in cartridge
      d: Sound disc
      e: Magnetic audio tape on reel
      f: Magnetic audio tape in cassette
      g: Optical and magnetic sound track on motion picture film
      h: Videotape
      i: Videodisc
      u: Unknown
      z: Other
  "07":
    name: Dimensions
    codes:
      a: Standard 8 mm
      b: Super 8 mm/single 8 mm
      c: 9.5 mm
      d: 16 mm
      e: 28 mm
      f: 35 mm
      g: 70 mm
      j: 2 x 2 in. or 5 x 5 cm
      k: 2 1/4 x 2 1/4 in. or 6 x 6 cm
      s: 4 x 5 in. or 10 x 13 cm
      t: 5 x 7 in. or 13 x 18 cm
      u: Unknown
      v: 8 x 10 in. or 21 x 26 cm
      w: 9 x 9 in. or 23 x 23 cm
      x: 10 x 10 in. or 26 x 26 cm
      y: 7 x 7 in. or 18 x 18 cm
      z: Other
  "08":
    name: Secondary support material
    codes:
      "#": No secondary support
      c: Cardboard
      d: Glass
      e: Synthetic
      h: Metal
      j: Metal and glass
      k: Synthetic and glass
      m: Mixed collection
      u: Unknown
      z: Other
