# 007 when 007/00 is d.
name: Globe
positions:
  "00":
    name: Category of material
    codes:
      d: Globe
  "01":
    name: Specific material designation
    codes:
      a: Celestial globe
      b: Planetary or lunar globe
      c: Terrestrial globe
      e: Earth moon globe
      u: Unspecified
      z: Other
  "03":
    name: Color
    codes:
      a: One color
      c: Multicolored
  "04":
    name: Physical medium
    codes:
      a: Paper
      b: Wood
      c: Stone
      d: Metal
      e: Synthetic
      f: Skin
      g: Textiles
      i: Plastic
      l: Vinyl
      n: Vellum
      p: Plaster
      u: Unknown
      v: Leather
      w: Parchment
      z: Other
  "05":
    name: Type of reproduction
    codes:
      f: Facsimile
      n: Not applicable
      u: Unknown
      z: Other
