# 007 when 007/00 is a.
name: Map
positions:
  "00":
    name: Category of material
    codes:
      a: Map
  "01":
    name: Specific material designation
    codes:
      d: Atlas
      g: Diagram
      j: Map
      k: Profile
      q: Model
      r: Remote-sensing image
      s: Section
      u: Unspecified
      y: View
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
      j: Glass
      l: Vinyl
      n: Vellum
      p: Plaster
      q: Flexible base photographic, positive
      r: Flexible base photographic, negative
      s: Non-flexible base photographic, positive
      t: Non-flexible base photographic, negative
      u: Unknown
      v: Leather
      w: Parchment
      x: Not applicable
      y: Other photographic medium
      z: Other
  "05":
    name: Type of reproduction
    codes:
      f: Facsimile
      n: Not applicable
      u: Unknown
      z: Other
  "06":
    name: Production/reproduction details
    codes:
      a: Photocopy, blueline print
      b: Photocopy
      c: Photographic pre-production
      d: Film
      u: Unknown
      z: Other
  "07":
    name: Positive/negative aspect
    codes:
      a: Positive
      b: Negative
      m: Mixed polarity
      n: Not applicable
