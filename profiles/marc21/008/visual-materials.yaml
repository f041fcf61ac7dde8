# 008/18-34 when Ldr/06 is g, k, o or r.
name: Visual materials
positions:
  "18-20":
    name: Running time for motion pictures and videorecordings
    mnemonic: Time
    pattern: "^([0-9]{3}|nnn|---)$"
    hint: minutes in three digits (000 if over 999), --- if unknown, or nnn if not applicable
  "22":
    name: Target audience
    mnemonic: Audn
    codes:
      "#": Unknown or not specified
      a: Preschool
      b: Primary
      c: Pre-adolescent
      d: Adolescent
      e: Adult
      f: Specialized
      g: General
      j: Juvenile
  "28":
    name: Government publication
    mnemonic: GPub
    codes:
      "#": Not a government publication
      a: Autonomous or semi-autonomous component
      c: Multilocal
      f: Federal/national
      i: International intergovernmental
      l: Local
      m: Multistate
      o: Government publication, level undetermined
      s: State, provincial, territorial, dependent, etc.
      u: Unknown if item is government publication
      z: Other
    obsolete:
      n: Government publication, level undetermined
  "29":
    name: Form of item
    mnemonic: Form
    codes:
      "#": None of the following
      a: Microfilm
      b: Microfiche
      c: Microopaque
      d: Large print
      f: Braille
      o: Online
      q: Direct electronic
      r: Regular print reproduction
      s: Electronic
  "33":
    name: Type of visual material
    mnemonic: TMat
    codes:
      a: Art original
      b: Kit
      c: Art reproduction
      d: Diorama
      f: Filmstrip
      g: Game
      i: Picture
      k: Graphic
      l: Technical drawing
      m: Motion picture
      n: Chart
      o: Flash card
      p: Microscope slide
      q: Model
      r: Realia
      s: Slide
      t: Transparency
      v: Videorecording
      w: Toy
      z: Other
    obsolete:
      e: Electronic videorecording
  "34":
    name: Technique
    mnemonic: Tech
    codes:
      a: Animation
      c: Animation and live action
      l: Live action
      n: Not applicable
      u: Unknown
      z: Other
    obsolete:
      "#": Not applicable
