// Generated from writing.json by tools/generate_js_tables.py. Do not edit.
export const WRITING = {
  causes: {"control-character": "The record has a control character, which XML cannot hold.", "delimiter": "Field {} has a character in its data that ISO 2709 keeps for marking fields and subfields.", "field-too-long": "Field {} has {} bytes; ISO 2709 holds at most 9999 in a field.", "indicators": "Field {} does not have two ASCII characters as indicators, as ISO 2709 needs.", "leader": "The leader is not 24 ASCII characters, as ISO 2709 needs.", "record-too-long": "The record has {} bytes; ISO 2709 holds at most 99999.", "subfield-code": "Field {} has a subfield code that is not an ASCII character, as ISO 2709 needs.", "tag": "The tag \"{}\" is not three digits or letters, as ISO 2709 needs."},
  collection: ["<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n", "</collection>\n"],
};
