# Terms that are no fault in $e, although neither RDA's designators nor the MARC relator terms have
# them. Each list has only what the others lack.

# From a draft list of the PCC's labels for Official RDA (github.com/keknop/RelationshipLabels).
PCC relationship label: [
  academic supervisor, aggregator, civil defendant, commissioner, contributor of cartography,
  contributor of choreography, contributor of computer content, contributor of moving image,
  contributor of music, contributor of object, contributor of speech, contributor to aggregate,
  contributor to amalgamation, contributor to performance, creator of manifestation,
  criminal defendant, custodian, description of, hosting institution, issuing family,
  issuing person, modifier, producer of unpublished manifestation, project supervisor,
  related body, related family, related person, research supervisor, reviser, subject,
  treaty participant,
]
# As in a draft mapping of RBMS's list for bibfra.me. RBMS's own list may have more.
RBMS term: [
  fore-edge painter, graphic technician, indexer, metal-engraver, paper engineer, recipient,
  subscriber, zinester,
]
