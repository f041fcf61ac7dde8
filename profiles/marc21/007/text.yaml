# 007 when 007/00 is t.
name: Text
positions:
  "00":
    name: Category of material
    codes:
      t: Text
  "01":
    name: Specific material designation
    codes:
      a: Regular print
      b: Large print
      c: Braille
      d: Loose-leaf
      u: Unspecified
      z: Other
