# 008/18-34 when Ldr/06 is m.
name: Computer files
positions:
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
  "23":
    name: Form of item
    mnemonic: Form
    codes:
      "#": Unknown or not specified
      o: Online
      q: Direct electronic
  "26":
    name: Type of computer file
    mnemonic: File
    codes:
      a: Numeric data
      b: Computer program
      c: Representational
      d: Document
      e: Bibliographic data
      f: Font
      g: Game
      h: Sound
      i: Interactive multimedia
      j: Online system or service
      m: Combination
      u: Unknown
      z: Other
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
