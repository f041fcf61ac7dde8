# The elements that profiles share, by area. Requirements with one element stand in one row of a
# comparison, however their sources word them.
General instructions:
  transcription: General guidelines on transcription
  numerals-or-words: Numbers expressed as numerals or as words
  form-of-numerals: Form of numerals
  numbers-as-words: Numbers expressed as words
  facsimiles-and-reproductions: Facsimiles and reproductions
Titles and responsibility:
  recording-titles: Recording titles
  title-proper: Title proper
  general-material-designation: General material designation
  title-in-more-than-one-form: Title in more than one form
  parallel-title-proper: Parallel title proper
  other-title-information: Other title information
  variant-title: Variant title
  earlier-title-proper: Earlier title proper
  later-title-proper: Later title proper
  statement-of-responsibility: Statement of responsibility relating to title proper
Edition and numbering:
  designation-of-edition: Designation of edition
  edition-responsibility: Statement of responsibility relating to edition
  named-revision: Designation of named revision of edition
  numbering-of-serials: Numbering of serials
  first-issue-number: Numeric and/or alphabetic designation of first issue or part of sequence
  first-issue-date: Chronological designation of first issue or part of sequence
  last-issue-number: Numeric and/or alphabetic designation of last issue or part of sequence
  last-issue-date: Chronological designation of last issue or part of sequence
Production, publication, distribution and manufacture:
  place-of-production: Place of production
  date-of-production: Date of production
  place-of-publication: Place of publication
  publishers-name: Publisher's name
  date-of-publication: Date of publication
  place-of-distribution: Place of distribution
  distributors-name: Distributor's name
  date-of-distribution: Date of distribution
  place-of-manufacture: Place of manufacture
  manufacturers-name: Manufacturer's name
  date-of-manufacture: Date of manufacture
  copyright-date: Copyright date
Series:
  series-title: Title proper of series
  series-other-title: Other title information of series
  series-responsibility: Statement of responsibility relating to series
  series-issn: ISSN of series
  series-numbering: Numbering within series
  subseries-title: Title proper of subseries
  subseries-issn: ISSN of subseries
  subseries-numbering: Numbering within subseries
Issuance, identifiers and notes:
  mode-of-issuance: Mode of issuance
  frequency: Frequency
  identifier: Identifier for manifestation
  preferred-citation: Preferred citation
  notes: Notes
  note-on-title: Note on title
  note-on-responsibility: Note on statement of responsibility
  description-based-on: Note on issue, part, or iteration used as basis for identification
  latest-issue-consulted: Latest issue consulted
  custodial-history: Custodial history of item
  source-of-acquisition: Immediate source of acquisition of item
Carriers:
  media-type: Media type
  carrier-type: Carrier type
  extent: Extent
  other-physical-details: Other physical details
  dimensions: Dimensions
  base-material: Base material
  applied-material: Applied material
  mount: Mount
  production-method: Production method
  layout: Layout
  bibliographic-format: Bibliographic format
  sound-characteristic: Sound characteristic
  video-characteristic: Video characteristic
  digital-file-characteristic: Digital file characteristic
  file-type: File type
  encoding-format: Encoding format
  regional-encoding: Regional encoding
  digital-cartographic-representation: Digital representation of cartographic content
  system-requirement: Equipment or system requirement
  changes-in-carrier: Note on changes in carrier characteristics
Acquisition and access:
  contact-information: Contact information
  restriction-on-access: Restriction on access
  restriction-on-use: Restriction on use
  url: Uniform Resource Locator
Works and expressions:
  work-access-points: Access points for works and expressions
  preferred-title: Preferred title for work
  form-of-work: Form of work
  date-of-work: Date of work
  place-of-origin: Place of origin of work
  other-work-characteristic: Other distinguishing characteristic of work
  content-type: Content type
  date-of-expression: Date of expression
  language-of-expression: Language of expression
  other-expression-characteristic: Other distinguishing characteristic of expression
  medium-of-performance: Medium of performance
  numeric-designation: Numeric designation of musical work
  key: Key
Content:
  coverage-of-content: Coverage of content
  coordinates: Longitude and latitude
  system-of-organization: System of organization
  dissertation: Dissertation or thesis information
  summary: Summarization of content
  date-of-capture: Date of capture
  language-of-content: Language of content
  script: Script
  form-of-musical-notation: Form of musical notation
  format-of-notated-music: Format of notated music
  medium-of-musical-content: Medium of performance of musical content
  duration: Duration
  scale: Scale
  horizontal-scale: Horizontal scale of cartographic content
  vertical-scale: Vertical scale of cartographic content
  projection: Projection of cartographic content
  other-cartographic-details: Other details of cartographic content
Agents:
  relationship-designator: Relationship designator
  creator: Creator
  other-agent: Other agent associated with work
  contributor: Contributor
Subjects and classification:
  subject-relationship: Subject relationship
  subject-access: Subject and genre/form access
  medical-subject-headings: Medical Subject Headings
  genre-form: Genre/form term
  classification: Classification numbers
  geographic-classification: Geographic classification
  geographic-area-code: Geographic area code
Related resources:
  related-work: Related work
  series-access-point: Series access point
  collection-access-point: Access point for a local collection
  related-expression: Related expression
  related-manifestation: Related manifestation
  related-item: Related item
Leader:
  type-of-record: Type of record
  bibliographic-level: Bibliographic level
  type-of-control: Type of control
  encoding-level: Encoding level
  descriptive-cataloging-form: Descriptive cataloging form
Additional characteristics (006):
  additional-fixed-fields: Use of 006 and 007
  additional-form-of-material: Form of material (006)
  additional-form-of-item: Form of item (006)
  additional-type-of-computer-file: Type of computer file (006)
Physical description (007):
  category-of-material: Category of material
  specific-material-designation: Specific material designation
  speed: Speed
  color: Color
  physical-medium: Physical medium
  primary-support: Primary support material
  secondary-support: Secondary support material
  type-of-reproduction: Type of reproduction
  reproduction-details: Production/reproduction details
  positive-negative: Positive/negative aspect
  coded-dimensions: Dimensions (coded)
Fixed-length data (008):
  type-of-date: Type of date/publication status
  date-1: Date 1
  date-2: Date 2
  place-code: Place of publication, production, or execution
  relief: Relief
  running-time: Running time
  format-of-music: Format of music
  projection-code: Projection (coded)
  form-of-item: Form of item
  type-of-cartographic-material: Type of cartographic material
  type-of-computer-file: Type of computer file
  government-publication: Government publication
  index: Index
  special-format: Special format characteristics
  type-of-visual-material: Type of visual material
  technique: Technique
  language: Language
  modified-record: Modified record
  cataloging-source: Cataloging source
Control numbers and codes:
  display-code: Display code
  control-number: Control number
  lccn: Library of Congress Control Number
  language-of-cataloging: Language of cataloging
  description-conventions: Description conventions
  language-code: Language code
  authentication-code: Authentication code
  country-of-producing-entity: Country of producing entity
