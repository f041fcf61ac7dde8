# 007 when 007/00 is r.
name: Remote-sensing image
positions:
  "00":
    name: Category of material
    codes:
      r: Remote-sensing image
  "01":
    name: Specific material designation
    codes:
      u: Unspecified
  "03":
    name: Altitude of sensor
    codes:
      a: Surface
      b: Airborne
      c: Spaceborne
      n: Not applicable
      u: Unknown
      z: Other
  "04":
    name: Attitude of sensor
    codes:
      a: Low oblique
      b: High oblique
      c: Vertical
      n: Not applicable
      u: Unknown
  "05":
    name: Cloud cover
    codes:
      0: 0-9%
      1: 10-19%
      2: 20-29%
      3: 30-39%
      4: 40-49%
      5: 50-59%
      6: 60-69%
      7: 70-79%
      8: 80-89%
      9: 90-100%
      n: Not applicable
      u: Unknown
  "06":
    name: Platform construction type
    codes:
      a: Balloon
      b: Aircraft, low altitude
      c: Aircraft, medium altitude
      d: Aircraft, high altitude
      e: Manned spacecraft
      f: Unmanned spacecraft
      g: Land-based remote-sensing device
      h: Water surface-based remote-sensing device
      i: Submersible remote-sensing device
      n: Not applicable
      u: Unknown
      z: Other
  "07":
    name: Platform use category
    codes:
      a: Meteorological
      b: Surface observing
      c: Space observing
      m: Mixed uses
      n: Not applicable
      u: Unknown
      z: Other
  "08":
    name: Sensor type
    codes:
      a: Active
      b: Passive
      u: Unknown
      z: Other
  "09-10":
    name: Data type
    codes:
      aa: Visible light
      da: Near infrared
      db: Middle infrared
      dc: Far infrared
      dd: Thermal infrared
      de: Shortwave infrared (SWIR)
      df: Reflective infrared
      dv: Infrared combinations
      dz: Other infrared data
      ga: Sidelooking airborne radar (SLAR)
      gb: Synthetic aperture radar (SAR), single frequency
      gc: SAR, multi-frequency (multichannel)
      gd: SAR, like polarization
      ge: SAR, cross polarization
      gf: Infometric SAR
      gg: Polarmetric SAR
      gu: Passive microwave mapping
      gz: Other microwave data
      ja: Far ultraviolet
      jb: Middle ultraviolet
      jc: Near ultraviolet
      jv: Ultraviolet combinations
      jz: Other ultraviolet data
      ma: Multi-spectral, multidata
      mb: Multi-temporal
      mm: Combination of various data types
      nn: Not applicable
      pa: Sonar, water depth
      pb: Sonar, bottom topography images, sidescan
      pc: Sonar, bottom topography, near-surface
      pd: Sonar, bottom topography, near-bottom
      pe: Seismic surveys
      pz: Other acoustical data
      ra: Gravity anomalies (general)
      rb: Free-air
      rc: Bouger
      rd: Isostatic
      sa: Magnetic field
      ta: Radiometric surveys
      uu: Unknown
      zz: Other
