/** What an address holds in a record. */

import { DELIMITER } from "../marc/record.js";
import { strip } from "../marc/strings.js";
import { isControl } from "./address.js";

/** @import {MarcRecord} from "../marc/record.js" */
/** @import {Address} from "./address.js" */

/**
 * A record's raw field values by tag, and the answers to named conditions so far.
 * @typedef {{byTag: Map<string, string[]>, answers: Map<unknown, boolean>}} Fields
 */

export const SPACE = " \t\r\n\xa0";
/** @type {string[]} */
export const NONE = [];
// Nothing below the combining marks changes under NFC.
const MAY_COMPOSE = /[^\0-\u02ff]/;
const ASTRAL = /[\ud800-\udbff]/;

/**
 * @param {MarcRecord} record
 * @returns {Fields}
 */
export function fieldsOf({ leader, tags, values }) {
  const byTag = new Map();
  for (let index = 0; index < tags.length; index++) {
    const same = byTag.get(tags[index]);
    if (same) same.push(values[index]);
    else byTag.set(tags[index], [values[index]]);
  }
  byTag.set("LDR", [leader]);
  return { byTag, answers: new Map() };
}

/**
 * Positions count characters, as in Python, not UTF-16 units.
 * @param {string} field
 * @param {number} start
 * @param {number} end
 * @returns {string | undefined} nothing if the field is too short
 */
export function positions(field, start, end) {
  if (!ASTRAL.test(field)) return field.length < end ? undefined : field.slice(start, end);
  const characters = [...field];
  return characters.length < end ? undefined : characters.slice(start, end).join("");
}

/**
 * The values at an address in one raw field.
 * @param {string} field
 * @param {Address} address
 * @returns {string[]}
 */
export function valuesIn(field, { field: tag, code, start, end }) {
  if (end) {
    const value = positions(field, start, end);
    return value === undefined ? NONE : [value];
  }
  if (isControl(tag)) return [field];
  const mark = DELIMITER + code;
  const texts = [];
  for (let at = field.indexOf(mark); at >= 0; at = field.indexOf(mark, at + 1)) {
    const next = field.indexOf(DELIMITER, at + 1);
    const text = strip(field.slice(at + 2, next < 0 ? field.length : next), SPACE);
    if (text) texts.push(MAY_COMPOSE.test(text) ? text.normalize("NFC") : text);
  }
  return code || texts.length < 2 ? texts : [texts.join(" ")];
}

/**
 * @param {Fields} fields
 * @param {Address} address
 */
export function valuesAt({ byTag }, address) {
  return address.tags.flatMap((tag) => (byTag.get(tag) ?? NONE).flatMap((f) => valuesIn(f, address)));
}
