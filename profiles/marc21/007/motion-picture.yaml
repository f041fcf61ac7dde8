# 007 when 007/00 is m.
name: Motion picture
# Positions 08-22 are for archival films, and may be left off from any point.
short_lengths: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
positions:
  "00":
    name: Category of material
    codes:
      m: Motion picture
  "01":
    name: Specific material designation
    codes:
      c: Film cartridge
      f: Film cassette
      o: Film roll
      r: Film reel
      u: Unspecified
      z: Other
  "03":
    name: Color
    codes:
      b: Black-and-white
      c: Multicolored
      h: Hand colored
      m: Mixed
      n: Not applicable
      u: Unknown
      z: Other
  "04":
    name: Motion picture presentation format
    codes:
      a: Standard sound aperture (reduced frame)
      b: Nonanamorphic (wide-screen)
      c: 3D
      d: Anamorphic (wide-screen)
      e: Other wide-screen format
      f: Standard silent aperture (full frame)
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
      u: Unknown
      z: Other
  "08":
    name: Configuration of playback channels
    codes:
      k: Mixed
      m: Monaural
      n: Not applicable
      q: Quadraphonic, multichannel, or surround
      s: Stereophonic
      u: Unknown
      z: Other
  "09":
    name: Production elements
    codes:
      a: Workprint
      b: Trims
      c: Outtakes
      d: Rushes
      e: Mixing tracks
      f: Title bands/intertitle rolls
      g: Production rolls
      n: Not applicable
      z: Other
  "10":
    name: Positive/negative aspect
    codes:
      a: Positive
      b: Negative
      n: Not applicable
      u: Unknown
      z: Other
  "11":
    name: Generation
    codes:
      d: Duplicate
      e: Master
      o: Original
      r: Reference print/viewing copy
      u: Unknown
      z: Other
  "12":
    name: Base of film
    codes:
      a: Safety base, undetermined
      c: Safety base, acetate undetermined
      d: Safety base, diacetate
      i: Nitrate base
      m: Mixed base (nitrate and safety)
      n: Not applicable
      p: Safety base, polyester
      r: Safety base, mixed
      t: Safety base, triacetate
      u: Unknown
      z: Other
  "13":
    name: Refined categories of color
    codes:
      a: 3 layer color
      b: 2 color, single strip
      c: Undetermined 2 color
      d: Undetermined 3 color
      e: 3 strip color
      f: 2 strip color
      g: Red strip
      h: Blue or green strip
      i: Cyan strip
      j: Magenta strip
      k: Yellow strip
      l: S E N 2
      m: S E N 3
      n: Not applicable
      p: Sepia tone
      q: Other tone
      r: Tint
      s: Tinted and toned
      t: Stencil color
      u: Unknown
      v: Hand colored
      z: Other
  "14":
    name: Kind of color stock or print
    codes:
      a: Imbibition dye transfer prints
      b: Three-layer stock
      c: Three-layer stock, low fade
      d: Duplitized stock
      n: Not applicable
      u: Unknown
      z: Other
  "15":
    name: Deterioration stage
    codes:
      a: None apparent
      b: Nitrate, suspicious odor
      c: Nitrate, pungent odor
      d: Nitrate, brownish, discoloration, fading, dusty
      e: Nitrate, sticky
      f: Nitrate, frothy, bubbles, blisters
      g: Nitrate, congealed
      h: Nitrate, powder
      k: Non-nitrate, detectable deterioration
      l: Non-nitrate, advanced deterioration
      m: Non-nitrate, disaster
  "16":
    name: Completeness
    codes:
      c: Complete
      i: Incomplete
      n: Not applicable
      u: Unknown
  "17-22":
    name: Film inspection date
    pattern: "^[0-9-]{6}$"
    hint: year and month as yyyymm, with a hyphen for an unknown digit
