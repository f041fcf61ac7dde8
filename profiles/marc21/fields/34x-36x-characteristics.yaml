# Characteristics of the carrier, arrangement, and the numbering of serials.
"340":
  name: Physical Medium
  subfields:
    a: Material base and configuration
    b: Dimensions
    c: Materials applied to surface
    d: Information recording technique
    e: Support
    f: Reduction ratio value
    g: Color content
    h: Location within medium
    i: Technical specifications of medium
    j: Generation
    k: Layout
    l: Binding
    m: Book format
    n: Font size
    o: Polarity
    p: Illustrative content
    q: Reduction ratio designator
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"342":
  name: Geospatial Reference Data
  first:
    name: Geospatial reference dimension
    codes:
      0: Horizontal coordinate system
      1: Vertical coordinate system
  second:
    name: Geospatial reference method
    codes:
      0: Geographic
      1: Map projection
      2: Grid coordinate system
      3: Local planar
      4: Local
      5: Geodetic model
      6: Altitude
      7: Method specified in $2
      8: Depth
  subfields:
    a: Name
    b: Coordinate units or distance units
    c: Latitude resolution
    d: Longitude resolution
    e: Standard parallel or oblique line latitude
    f: Oblique line longitude
    g: Longitude of central meridian or projection center
    h: Latitude of projection center or projection origin
    i: False easting
    j: False northing
    k: Scale factor
    l: Height of perspective point above surface
    m: Azimuthal angle
    n: Azimuth measure point longitude or straight vertical longitude from pole
    o: Landsat number and path number
    p: Zone identifier
    q: Ellipsoid name
    r: Semi-major axis
    s: Denominator of flattening ratio
    t: Vertical resolution
    u: Vertical encoding method
    v: Local planar, local, or other projection or grid description
    w: Local planar or local georeference information
    2: Reference method used
    6: Linkage
    8: Field link and sequence number

"343":
  name: Planar Coordinate Data
  subfields:
    a: Planar coordinate encoding method
    b: Planar distance units
    c: Abscissa resolution
    d: Ordinate resolution
    e: Distance resolution
    f: Bearing resolution
    g: Bearing units
    h: Bearing reference direction
    i: Bearing reference meridian
    6: Linkage
    8: Field link and sequence number

"344":
  name: Sound Characteristics
  subfields:
    a: Type of recording
    b: Recording medium
    c: Playing speed
    d: Groove characteristic
    e: Track configuration
    f: Tape configuration
    g: Configuration of playback channels
    h: Special playback characteristics
    i: Sound content
    j: Original capture and storage technique
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"346":
  name: Video Characteristics
  subfields:
    a: Video format
    b: Broadcast standard
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"347":
  name: Digital File Characteristics
  subfields:
    a: File type
    b: Encoding format
    c: File size
    d: Resolution
    e: Regional encoding
    f: Encoded bitrate
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"348":
  name: Notated Music Characteristics
  subfields:
    a: Format of notated music term
    b: Format of notated music code
    c: Form of musical notation term
    d: Form of musical notation code
    0: Authority record control number or standard number
    1: Real world object URI
    2: Source
    3: Materials specified
    6: Linkage
    7: Data provenance
    8: Field link and sequence number

"351":
  name: Organization and Arrangement of Materials
  subfields:
    a: Organization
    b: Arrangement
    c: Hierarchical level
    3: Materials specified
    6: Linkage
    8: Field link and sequence number

"352":
  name: Digital Graphic Representation
  subfields:
    a: Direct reference method
    b: Object type
    c: Object count
    d: Row count
    e: Column count
    f: Vertical count
    g: VPF topology level
    i: Indirect reference description
    q: Format of the digital image
    6: Linkage
    8: Field link and sequence number

"362":
  name: Dates of Publication and/or Sequential Designation
  first:
    name: Format of date
    codes:
      0: Formatted style
      1: Unformatted note
  subfields:
    a: Dates of publication and/or sequential designation
    z: Source of information
    6: Linkage
    8: Field link and sequence number
