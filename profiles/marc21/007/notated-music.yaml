# 007 when 007/00 is q.
name: Notated music
positions:
  "00":
    name: Category of material
    codes:
      q: Notated music
  "01":
    name: Specific material designation
    codes:
      u: Unspecified
