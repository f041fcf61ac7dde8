# 007 when 007/00 is v.
name: Videorecording
positions:
  "00":
    name: Category of material
    codes:
      v: Videorecording
  "01":
    name: Specific material designation
    codes:
      c: Videocartridge
      d: Videodisc
      f: Videocassette
      r: Videoreel
      u: Unspecified
      z: Other
  "03":
    name: Color
    codes:
      a: One color
      b: Black-and-white
      c: Multicolored
      m: Mixed
      n: Not applicable
      u: Unknown
      z: Other
  "04":
    name: Videorecording format
    codes:
      a: Beta (1/2 in., videocassette)
      b: VHS (1/2 in., videocassette)
      c: U-matic (3/4 in., videocassette)
      d: EIAJ (1/2 in., reel)
      e: Type C (1 in., reel)
      f: Quadruplex (1 in. or 2 in., reel)
      g: Laserdisc
      h: CED (Capacitance Electronic Disc) videodisc
      i: Betacam (1/2 in., videocassette)
      j: Betacam SP (1/2 in., videocassette)
      k: Super-VHS (1/2 in., videocassette)
      m: M-II (1/2 in., videocassette)
      o: D-2 (3/4 in., videocassette)
      p: 8 mm
      q: Hi-8 mm
      s: Blu-ray disc
      t: 4K Ultra HD Blu-ray
      u: Unknown
      v: DVD
      z: Other
  "05":
    name: Sound on medium or separate
    codes:
      "#": No sound (silent)
      a: Sound on medium
      b: Sound separate from medium
      u: Unknown
  "06":
    name: Medium for sound
    codes:
      "#": No sound (silent)
      a: Optical sound track on motion picture film
      b: Magnetic sound track on motion picture film
      c: Magnetic audio tape in cartridge
      d: Sound disc
      e: Magnetic audio tape on reel
      f: Magnetic audio tape in cassette
      g: Optical and magnetic sound track on motion picture film
      h: Videotape
      i: Videodisc
      u: Unknown
      z: Other
  "07":
    name: Dimensions
    codes:
      a: 8 mm
      m: 1/4 in.
      o: 1/2 in.
      p: 1 in.
      q: 2 in.
      r: 3/4 in.
      u: Unknown
      z: Other
  "08":
    name: Configuration of playback channels
    codes:
      k: Mixed
      m: Monaural
      n: Not applicable
      q: Quadraphonic, multichannel, or surround
      s: Stereophonic
      u: Unknown
      z: Other
