# 007 when 007/00 is f.
name: Tactile material
positions:
  "00":
    name: Category of material
    codes:
      f: Tactile material
  "01":
    name: Specific material designation
    codes:
      a: Moon
      b: Braille
      c: Combination
      d: Tactile, with no writing system
      u: Unspecified
      z: Other
  "03-04":
    name: Class of braille writing
    each: true
    codes:
      "#": No specified class of braille writing
      a: Literary braille
      b: Format code braille
      c: Mathematics and scientific braille
      d: Computer braille
      e: Music braille
      m: Multiple braille types
      n: Not applicable
      u: Unknown
      z: Other
  "05":
    name: Level of contraction
    codes:
      a: Uncontracted
      b: Contracted
      m: Combination
      n: Not applicable
      u: Unknown
      z: Other
  "06-08":
    name: Braille music format
    each: true
    codes:
      "#": No specified braille music format
      a: Bar over bar
      b: Bar by bar
      c: Line over line
      d: Paragraph
      e: Single line
      f: Section by section
      g: Line by line
      h: Open score
      i: Spanner short form scoring
      j: Short form scoring
      k: Outline
      l: Vertical score
      n: Not applicable
      u: Unknown
      z: Other
  "09":
    name: Special physical characteristics
    codes:
      a: Print/braille
      b: Jumbo or enlarged braille
      n: Not applicable
      u: Unknown
      z: Other
