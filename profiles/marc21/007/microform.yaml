# 007 when 007/00 is h.
name: Microform
positions:
  "00":
    name: Category of material
    codes:
      h: Microform
  "01":
    name: Specific material designation
    codes:
      a: Aperture card
      b: Microfilm cartridge
      c: Microfilm cassette
      d: Microfilm reel
      e: Microfiche
      f: Microfiche cassette
      g: Microopaque
      h: Microfilm slip
      j: Microfilm roll
      u: Unspecified
      z: Other
  "03":
    name: Positive/negative aspect
    codes:
      a: Positive
      b: Negative
      m: Mixed polarity
      u: Unknown
  "04":
    name: Dimensions
    codes:
      a: 8 mm
      d: 16 mm
      f: 35 mm
      g: 70 mm
      h: 105 mm
      l: 3 x 5 in. or 8 x 13 cm
      m: 4 x 6 in. or 11 x 15 cm
      o: 6 x 9 in. or 16 x 23 cm
      p: 3 1/4 x 7 3/8 in. or 9 x 19 cm
      u: Unknown
      z: Other
  "05":
    name: Reduction ratio range
    codes:
      a: Low reduction
      b: Normal reduction
      c: High reduction
      d: Very high reduction
      e: Ultra high reduction
      u: Unknown
      v: Reduction rate varies
  "06-08":
    name: Reduction ratio
    pattern: "^[0-9-]{3}$"
    hint: three digits, with a hyphen for an unknown digit
  "09":
    name: Color
    codes:
      b: Black-and-white
      c: Multicolored
      m: Mixed
      u: Unknown
      z: Other
  "10":
    name: Emulsion on film
    codes:
      a: Silver halide
      b: Diazo
      c: Vesicular
      m: Mixed emulsion
      n: Not applicable
      u: Unknown
      z: Other
  "11":
    name: Generation
    codes:
      a: First generation (master)
      b: Printing master
      c: Service copy
      m: Mixed generation
      u: Unknown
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
