# Characteristics of the carrier, arrangement, and the numbering of serials.
"340":
  name: Physical Medium
  example: '\\$nlarge print$2rdafs'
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
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, 0, 1, 8]

"341":
  name: Accessibility Content
  example: '0\$aauditory$bcaptions$2sapdv'
  first:
    name: Application
    codes:
      "#": No information provided
      0: Primary content
      1: Secondary content
  second:
    name: Presence of accessibility features or hazards
    codes:
      "#": No information provided
      1: Accessibility features present
      2: No accessibility features present
      3: Sensory hazards present
  subfields:
    a: Content access mode
    b: Textual assistive features
    c: Visual assistive features
    d: Auditory assistive features
    e: Tactile assistive features
    h: Sensory hazards
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [b, c, d, e, h, 0, 1, 7, 8]

"342":
  name: Geospatial Reference Data
  example: '01$aPolyconic$g-89.5$h43.0$i0$j0'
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
  control: [6, 8]
  repeats: [e, f, 8]

"343":
  name: Planar Coordinate Data
  example: '\\$aCoordinate pair ;$bmeters ;$c10 ;$d10.'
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
  control: [6, 8]
  repeats: [8]

"344":
  name: Sound Characteristics
  example: '\\$adigital$2rdatr'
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
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, c, d, e, f, g, h, i, j, 0, 1, 8]

"345":
  name: Moving Image Characteristics
  example: '\\$c1.85:1$dwide screen'
  subfields:
    a: Presentation format
    b: Projection speed
    c: Aspect ratio value
    d: Aspect ratio designator
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, c, d, 0, 1, 8]

"346":
  name: Video Characteristics
  example: '\\$bNTSC$2rdabs'
  subfields:
    a: Video format
    b: Broadcast standard
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, 0, 1, 8]

"347":
  name: Digital File Characteristics
  example: '\\$avideo file$2rdaft'
  subfields:
    a: File type
    b: Encoding format
    c: File size
    d: Resolution
    e: Regional encoding
    f: Encoded bitrate
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, c, d, e, f, 0, 1, 8]

"348":
  name: Notated Music Characteristics
  example: '\\$ascore$2rdafnm'
  subfields:
    a: Format of notated music term
    b: Format of notated music code
    c: Form of musical notation term
    d: Form of musical notation code
  control: [0, 1, 2, 3, 6, 7, 8]
  repeats: [a, b, c, d, 0, 1, 7, 8]

"351":
  name: Organization and Arrangement of Materials
  example: '\\$aOrganized in three series: correspondence, field notes, and photographs ;$bchronological within each series.'
  subfields:
    a: Organization
    b: Arrangement
    c: Hierarchical level
  control: [3, 6, 8]
  repeats: [a, b, 8]

"352":
  name: Digital Graphic Representation
  example: '\\$aRaster :$bpixel$d(4,000 x$e6,000) ;$qGeoTIFF.'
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
  control: [6, 8]
  repeats: [b, c, q, 8]

"353":
  name: Supplementary Content Characteristics
  example: '\\$aindex$bindex$2marcsupp'
  subfields:
    a: Supplementary content term
    b: Supplementary content code
  control: [0, 1, 2, 3, 6, 8]
  repeats: [a, b, 0, 1, 8]

"355":
  name: Security Classification Control
  example: '0\$aConfidential$bStaff only$h20400101'
  first:
    name: Controlled element
    codes:
      0: Document
      1: Title
      2: Abstract
      3: Contents note
      4: Author
      5: Record
      8: Other element
  subfields:
    a: Security classification
    b: Handling instructions
    c: External dissemination information
    d: Downgrading or declassification event
    e: Classification system
    f: Country of origin code
    g: Downgrading date
    h: Declassification date
    j: Authorization
  control: [6, 8]
  repeats: [b, c, j, 8]

"357":
  name: Originator Dissemination Control
  repeatable: false
  example: '\\$aORCON$bLarchgate Orchard Society$cMembers'
  subfields:
    a: Originator control term
    b: Originating agency
    c: Authorized recipients
    g: Other restrictions
  control: [6, 8]
  repeats: [b, c, g, 8]

"361":
  name: Structured Ownership and Custodial History
  example: '1\$oFormer ownership$5XxEXL$aTarrowby, Owen$fBookplate'
  first:
    name: Privacy
    codes:
      "#": No information provided
      0: Private
      1: Not private
  subfields:
    a: Name
    f: Evidence term
    k: Formatted date
    l: Date
    o: Type of ownership or custodial history
    s: Shelf mark of the copy
    u: Uniform Resource Identifier
    x: Nonpublic note
    y: Identifier of the copy
    z: Public note
  control: [0, 1, 3, 5, 6, 7, 8]
  repeats: [f, o, u, x, z, 0, 1, 7, 8]

"362":
  name: Dates of Publication and/or Sequential Designation
  example: '1\$aBegan with: Volume 1, number 1 (spring 2009).'
  first:
    name: Format of date
    codes:
      0: Formatted style
      1: Unformatted note
  subfields:
    a: Dates of publication and/or sequential designation
    z: Source of information
  control: [6, 8]
  repeats: [8]

"363":
  name: Normalized Date and Sequential Designation
  example: '01$a1$b1$i2009'
  first:
    name: Start/end designator
    codes:
      "#": No information provided
      0: Starting information
      1: Ending information
  second:
    name: State of issuance
    codes:
      "#": Not specified
      0: Closed
      1: Open
  subfields:
    a: First level of enumeration
    b: Second level of enumeration
    c: Third level of enumeration
    d: Fourth level of enumeration
    e: Fifth level of enumeration
    f: Sixth level of enumeration
    g: Alternative numbering, first level
    h: Alternative numbering, second level
    i: First level of chronology
    j: Second level of chronology
    k: Third level of chronology
    l: Fourth level of chronology
    m: Alternative numbering, chronology
    u: First level textual designation
    v: First level of chronology, issuance
    x: Nonpublic note
    z: Public note
  control: [6, 8]
  repeats: [x, z]

"365":
  name: Trade Price
  example: '\\$a01$b32.00$cUSD$2onixpt'
  subfields:
    a: Price type code
    b: Price amount
    c: Currency code
    d: Unit of pricing
    e: Price note
    f: Effective from
    g: Effective until
    h: Tax rate 1
    i: Tax rate 2
    j: ISO country code
    k: MARC country code
    m: Pricing entity
  control: [2, 6, 8]
  repeats: [8]

"366":
  name: Trade Availability Information
  example: '\\$b20240312$cIP 20240312$jUS$2onixas'
  subfields:
    a: Publisher's compressed title
    b: Detailed date of publication
    c: Availability status code
    d: Expected next availability date
    e: Note
    f: Publisher's discount category
    g: Date made out of print
    j: ISO country code
    k: MARC country code
    m: Agency
  control: [2, 6, 8]
  repeats: [8]
