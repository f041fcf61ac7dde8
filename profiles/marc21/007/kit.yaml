# 007 when 007/00 is o.
name: Kit
positions:
  "00":
    name: Category of material
    codes:
      o: Kit
  "01":
    name: Specific material designation
    codes:
      u: Unspecified
