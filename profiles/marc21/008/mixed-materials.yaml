# 008/18-34 when Ldr/06 is p.
name: Mixed materials
positions:
  "23":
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
    obsolete:
      g: Punched paper tape
      h: Magnetic tape
      i: Multimedia
      j: Handwritten transcript
      p: Photocopy
      t: Typewritten transcript
      z: Other form of reproduction
