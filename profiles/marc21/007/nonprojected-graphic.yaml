# 007 when 007/00 is k.
name: Nonprojected graphic
positions:
  "00":
    name: Category of material
    codes:
      k: Nonprojected graphic
  "01":
    name: Specific material designation
    codes:
      a: Activity card
      c: Collage
      d: Drawing
      e: Painting
      f: Photomechanical print
      g: Photonegative
      h: Photoprint
      i: Picture
      j: Print
      k: Poster
      l: Technical drawing
      n: Chart
      o: Flash card
      p: Postcard
      q: Icon
      r: Radiograph
      s: Study print
      u: Unspecified
      v: Photograph, type unspecified
      z: Other
  "03":
    name: Color
    codes:
      a: One color
      b: Black-and-white
      c: Multicolored
      h: Hand colored
      m: Mixed
      u: Unknown
      z: Other
  "04":
    name: Primary support material
    codes:
      a: Canvas
      b: Bristol board
      c: Cardboard/illustration board
      d: Glass
      e: Synthetic
      f: Skin
      g: Textile
      h: Metal
      i: Plastic
      l: Vinyl
      m: Mixed collection
      n: Vellum
      o: Paper
      p: Plaster
      q: Hardboard
      r: Porcelain
      s: Stone
      t: Wood
      u: Unknown
      v: Leather
      w: Parchment
      z: Other
  "05":
    name: Secondary support material
    codes:
      "#": No secondary support
      a: Canvas
      b: Bristol board
      c: Cardboard/illustration board
      d: Glass
      e: Synthetic
      f: Skin
      g: Textile
      h: Metal
      i: Plastic
      l: Vinyl
      m: Mixed collection
      n: Vellum
      o: Paper
      p: Plaster
      q: Hardboard
      r: Porcelain
      s: Stone
      t: Wood
      u: Unknown
      v: Leather
      w: Parchment
      z: Other
