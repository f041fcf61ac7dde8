# Each element's twin in Official RDA, which has names and IRIs in place of instruction numbers.
# `id` is what follows http://rdaregistry.info/Elements/ in the IRI.
#
# The names, IRIs and deprecations are facts of the RDA Registry (https://www.rdaregistry.info/),
# by the American Library Association, the Canadian Federation of Library Associations and CILIP,
# under CC BY 4.0. Which twin goes with which element, and the notes, are ours.
twins:
  title-proper: {id: m/P30156, name: title proper}
  parallel-title-proper: {id: m/P30203, name: parallel title proper}
  other-title-information: {id: m/P30142, name: other title information}
  variant-title: {id: m/P30128, name: variant title of manifestation}
  earlier-title-proper: {id: m/P30130, name: earlier title proper, deprecated: yes}
  later-title-proper: {id: m/P30129, name: later title proper, deprecated: yes}
  statement-of-responsibility:
    id: m/P30105
    name: statement of responsibility relating to title proper
  designation-of-edition: {id: m/P30133, name: designation of edition}
  edition-responsibility: {id: m/P30121, name: statement of responsibility relating to edition}
  named-revision: {id: m/P30132, name: designation of named revision of edition}
  numbering-of-serials: {id: m/P30165, name: numbering of sequence}
  first-issue-number: {id: m/P30147, name: first alphanumeric designation of sequence}
  first-issue-date: {id: m/P30149, name: first chronological designation of sequence}
  last-issue-number: {id: m/P30148, name: last alphanumeric designation of sequence}
  last-issue-date: {id: m/P30150, name: last chronological designation of sequence}
  place-of-production: {id: m/P30086, name: place of production}
  date-of-production: {id: m/P30009, name: date of production}
  place-of-publication: {id: m/P30088, name: place of publication}
  publishers-name: {id: m/P30176, name: name of publisher}
  date-of-publication: {id: m/P30011, name: date of publication}
  place-of-distribution: {id: m/P30085, name: place of distribution}
  distributors-name: {id: m/P30173, name: name of distributor}
  date-of-distribution: {id: m/P30008, name: date of distribution}
  place-of-manufacture: {id: m/P30087, name: place of manufacture}
  manufacturers-name: {id: m/P30175, name: name of manufacturer}
  date-of-manufacture: {id: m/P30010, name: date of manufacture}
  copyright-date: {id: m/P30007, name: copyright date}
  series-title: {id: m/P30157, name: title of series}
  series-other-title: {id: m/P30143, name: other title information of series}
  series-responsibility: {id: m/P30119, name: statement of responsibility relating to series}
  series-issn: {id: m/P30166, name: ISSN of series, deprecated: yes}
  series-numbering: {id: m/P30014, name: numbering within sequence}
  subseries-title: {id: m/P30158, name: title proper of subseries, deprecated: yes}
  subseries-issn: {id: m/P30167, name: ISSN of subseries, deprecated: yes}
  subseries-numbering: {id: m/P30015, name: numbering within subseries, deprecated: yes}
  mode-of-issuance: {id: m/P30003, name: mode of issuance}
  frequency:
    id: m/P30168
    name: frequency
    deprecated: yes
    note: This was an element of the manifestation. Official RDA records frequency for the work.
  identifier: {id: m/P30004, name: identifier for manifestation}
  preferred-citation: {id: m/P30005, name: preferred citation}
  note-on-title: {id: m/P30063, name: note on title}
  note-on-responsibility: {id: m/P30057, name: note on statement of responsibility}
  description-based-on:
    id: m/P30050
    name: note on issue or part or iteration used as basis for identification of manifestation
  latest-issue-consulted:
    id: m/P30050
    name: note on issue or part or iteration used as basis for identification of manifestation
    note: One element holds both this note and "Description based on".
  custodial-history: {id: i/P40026, name: custodial history of item}
  source-of-acquisition: {id: i/P40050, name: immediate source of acquisition of item}
  media-type: {id: m/P30002, name: media type}
  carrier-type: {id: m/P30001, name: carrier type}
  extent: {id: m/P30182, name: extent of manifestation}
  dimensions: {id: m/P30169, name: dimensions}
  base-material: {id: m/P30208, name: base material}
  applied-material: {id: m/P30084, name: applied material}
  mount: {id: m/P30186, name: mount}
  production-method: {id: m/P30187, name: production method}
  layout: {id: m/P30155, name: layout}
  bibliographic-format: {id: m/P30197, name: bibliographic format}
  sound-characteristic: {id: m/P30125, name: sound characteristic}
  video-characteristic: {id: m/P30126, name: video characteristic}
  digital-file-characteristic: {id: m/P30124, name: digital file characteristic}
  file-type: {id: m/P30018, name: file type}
  encoding-format: {id: m/P30096, name: encoding format}
  regional-encoding: {id: m/P30006, name: regional encoding}
  digital-cartographic-representation:
    id: m/P30102
    name: digital representation of cartographic content
  system-requirement: {id: m/P30162, name: equipment or system requirement}
  changes-in-carrier: {id: m/P30051, name: note on changes in carrier characteristics}
  contact-information: {id: m/P30141, name: contact information}
  restriction-on-access:
    id: m/P30145
    name: restriction on access to manifestation
    note: For one copy alone, use restriction on access to item (P40047).
  restriction-on-use:
    id: m/P30146
    name: restriction on use of manifestation
    note: For one copy alone, use restriction on use of item (P40048).
  url: {id: m/P30154, name: Uniform Resource Locator}
  preferred-title: {id: w/P10223, name: preferred title of work}
  form-of-work: {id: w/P10004, name: category of work}
  date-of-work: {id: w/P10219, name: date of work}
  place-of-origin: {id: w/P10218, name: place of origin of work}
  other-work-characteristic:
    id: w/P10003
    name: other distinguishing characteristic of work
    deprecated: yes
  content-type: {id: e/P20001, name: content type}
  date-of-expression: {id: e/P20214, name: date of expression}
  language-of-expression: {id: e/P20006, name: language of expression}
  other-expression-characteristic:
    id: e/P20003
    name: other distinguishing characteristic of expression
    deprecated: yes
  medium-of-performance:
    id: w/P10220
    name: medium of performance of musical content of representative expression
  numeric-designation: {id: w/P10079, name: numeric designation of musical work}
  key: {id: w/P10221, name: key of representative expression}
  coverage-of-content: {id: w/P10216, name: coverage of content}
  coordinates: {id: w/P10081, name: longitude and latitude}
  system-of-organization: {id: w/P10084, name: system of organization}
  dissertation: {id: w/P10209, name: dissertation or thesis information}
  summary: {id: e/P20069, name: summarization of content}
  date-of-capture: {id: e/P20004, name: date of capture}
  language-of-content:
    id: e/P20007
    name: language of content
    deprecated: yes
    note: The nearest current element is language of expression (P20006).
  script: {id: e/P20065, name: script}
  form-of-musical-notation: {id: e/P20064, name: form of musical notation}
  format-of-notated-music: {id: e/P20209, name: format of notated music}
  medium-of-musical-content: {id: e/P20215, name: medium of performance of musical content}
  duration: {id: e/P20219, name: duration}
  scale: {id: e/P20228, name: scale}
  horizontal-scale: {id: e/P20226, name: horizontal scale of cartographic content}
  vertical-scale: {id: e/P20230, name: vertical scale of cartographic content}
  projection: {id: e/P20216, name: projection of cartographic content}
  other-cartographic-details: {id: e/P20210, name: details of cartographic content}
  creator: {id: w/P10065, name: creator agent of work}
  other-agent:
    id: w/P10047
    name: other agent associated with work
    deprecated: yes
    note: Narrower elements, such as issuing agent (P10046), are current.
  contributor:
    id: e/P20053
    name: creator agent of expression
    note: 'Some former contributors, such as an illustrator, now belong to the manifestation: contributor agent of still image (P30321).'
  subject-relationship: {id: w/P10256, name: subject}
  subject-access:
    id: w/P10256
    name: subject
    note: The profiles cite no RDA number here, so this match is ours. A genre or form term is not a subject.
  medical-subject-headings:
    id: w/P10256
    name: subject
    note: The profile cites no RDA number here, so this match is ours.
  related-work: {id: w/P10198, name: related work of work}
  related-expression: {id: e/P20205, name: related expression of expression}
  related-manifestation: {id: m/P30048, name: related manifestation of manifestation}
  related-item: {id: i/P40046, name: related item of item}

no_twin:
  - why: This is an instruction on how to record, not an element.
    elements:
      - transcription
      - numerals-or-words
      - form-of-numerals
      - numbers-as-words
      - facsimiles-and-reproductions
      - recording-titles
      - title-in-more-than-one-form
      - work-access-points
      - additional-fixed-fields
  - why: Official RDA makes each relationship an element of its own, such as author agent (P10061).
    elements: [relationship-designator]
  - why: This belongs to AACR2. RDA has content type, media type and carrier type in its place.
    elements: [general-material-designation]
  - why: RDA divides this among several elements.
    elements: [notes, other-physical-details]

# For every other element of elements.yaml.
otherwise: The profiles ask for this as MARC 21 data, and cite no RDA element for it.
