# 007 when 007/00 is c.
name: Electronic resource
# Positions 06-13 describe digitized material, and may be left off.
short_lengths: [6]
positions:
  "00":
    name: Category of material
    codes:
      c: Electronic resource
  "01":
    name: Specific material designation
    codes:
      a: Tape cartridge
      b: Chip cartridge
      c: Computer optical disc cartridge
      d: Computer disc, type unspecified
      e: Computer disc cartridge, type unspecified
      f: Tape cassette
      h: Tape reel
      j: Magnetic disk
      k: Computer card
      m: Magneto-optical disc
      o: Optical disc
      r: Remote
      s: Standalone device
      u: Unspecified
      z: Other
  "03":
    name: Color
    codes:
      a: One color
      b: Black-and-white
      c: Multicolored
      g: Gray scale
      m: Mixed
      n: Not applicable
      u: Unknown
      z: Other
  "04":
    name: Dimensions
    codes:
      a: 3 1/2 in.
      e: 12 in.
      g: 4 3/4 in. or 12 cm
      i: 1 1/8 x 2 3/8 in.
      j: 3 7/8 x 2 1/2 in.
      n: Not applicable
      o: 5 1/4 in.
      u: Unknown
      v: 8 in.
      z: Other
  "05":
    name: Sound
    codes:
      "#": No sound (silent)
      a: Sound
      u: Unknown
  "06-08":
    name: Image bit depth
    pattern: "^([0-9]{3}|mmm|nnn|---)$"
    hint: the bit depth in three digits, mmm if multiple, nnn if not applicable, or --- if unknown
  "09":
    name: File formats
    codes:
      a: One file format
      m: Multiple file formats
      u: Unknown
  "10":
    name: Quality assurance targets
    codes:
      a: Absent
      n: Not applicable
      p: Present
      u: Unknown
  "11":
    name: Antecedent/source
    codes:
      a: File reproduced from original
      b: File reproduced from microform
      c: File reproduced from an electronic resource
      d: File reproduced from an intermediate (not microform)
      m: Mixed
      n: Not applicable
      u: Unknown
  "12":
    name: Level of compression
    codes:
      a: Uncompressed
      b: Lossless
      d: Lossy
      m: Mixed
      u: Unknown
  "13":
    name: Reformatting quality
    codes:
      a: Access
      n: Not applicable
      p: Preservation
      r: Replacement
      u: Unknown
