/** Reads MARC records in any form that catalogers paste, export or save. */

export { fromJson, toJson } from "./marc-json.js";
export { toMrk } from "./mrk.js";
export { read, readBatches, readSourced } from "./reader.js";
export { DELIMITER, InputError, subfields } from "./record.js";
