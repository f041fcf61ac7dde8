# 007 when 007/00 is s.
name: Sound recording
positions:
  "00":
    name: Category of material
    codes:
      s: Sound recording
  "01":
    name: Specific material designation
    codes:
      b: Belt
      d: Sound disc
      e: Cylinder
      g: Sound cartridge
      i: Sound-track film
      q: Roll
      r: Remote
      s: Sound cassette
      t: Sound-tape reel
      u: Unspecified
      w: Wire recording
      z: Other
  "03":
    name: Speed
    codes:
      a: 16 rpm
      b: 33 1/3 rpm
      c: 45 rpm
      d: 78 rpm
      e: 8 rpm
      f: 1.4 m per second
      h: 120 rpm
      i: 160 rpm
      k: 15/16 ips
      l: 1 7/8 ips
      m: 3 3/4 ips
      n: Not applicable
      o: 7 1/2 ips
      p: 15 ips
      r: 30 ips
      u: Unknown
      z: Other
  "04":
    name: Configuration of playback channels
    codes:
      m: Monaural
      q: Quadraphonic, multichannel, or surround
      s: Stereophonic
      u: Unknown
      z: Other
  "05":
    name: Groove width/groove pitch
    codes:
      m: Microgroove/fine
      n: Not applicable
      s: Coarse/standard
      u: Unknown
      z: Other
  "06":
    name: Dimensions
    codes:
      a: 3 in.
      b: 5 in.
      c: 7 in.
      d: 10 in.
      e: 12 in.
      f: 16 in.
      g: 4 3/4 in. or 12 cm
      j: 3 7/8 x 2 1/2 in.
      n: Not applicable
      o: 5 1/4 x 3 7/8 in.
      s: 2 3/4 x 4 in.
      u: Unknown
      z: Other
  "07":
    name: Tape width
    codes:
      l: 1/8 in.
      m: 1/4 in.
      n: Not applicable
      o: 1/2 in.
      p: 1 in.
      u: Unknown
      z: Other
  "08":
    name: Tape configuration
    codes:
      a: Full (1) track
      b: Half (2) track
      c: Quarter (4) track
      d: Eight track
      e: Twelve track
      f: Sixteen track
      n: Not applicable
      u: Unknown
      z: Other
  "09":
    name: Kind of disc, cylinder, or tape
    codes:
      a: Master tape
      b: Tape duplication master
      d: Disc master (negative)
      i: Instantaneous (recorded on the spot)
      m: Mass-produced
      n: Not applicable
      r: Mother (positive)
      s: Stamper (negative)
      t: Test pressing
      u: Unknown
      z: Other
  "10":
    name: Kind of material
    codes:
      a: Lacquer coating
      b: Cellulose nitrate
      c: Acetate tape with ferrous oxide
      g: Glass with lacquer
      i: Aluminum with lacquer
      l: Metal
      m: Plastic with metal
      n: Not applicable
      p: Plastic
      r: Paper with lacquer or ferrous oxide
      s: Shellac
      u: Unknown
      w: Wax
      z: Other
  "11":
    name: Kind of cutting
    codes:
      h: Hill-and-dale cutting
      l: Lateral or combined cutting
      n: Not applicable
      u: Unknown
  "12":
    name: Special playback characteristics
    codes:
      a: NAB standard
      b: CCIR standard
      c: Dolby-B encoded
      d: dbx encoded
      e: Digital recording
      f: Dolby-A encoded
      g: Dolby-C encoded
      h: CX encoded
      n: Not applicable
      u: Unknown
      z: Other
  "13":
    name: Original capture and storage technique
    codes:
      a: Acoustical capture, analog direct storage
      b: Electrical capture, analog direct storage
      d: Electrical capture, digital storage
      e: Electrical capture, analog electrical storage
      u: Unknown
      z: Other
