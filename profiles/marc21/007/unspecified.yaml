# 007 when 007/00 is z.
name: Unspecified
positions:
  "00":
    name: Category of material
    codes:
      z: Unspecified
  "01":
    name: Specific material designation
    codes:
      m: Multiple physical forms
      u: Unspecified
      z: Other
