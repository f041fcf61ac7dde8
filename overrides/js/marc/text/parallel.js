/** Connexion shows a field in another script under the tag of its romanized twin, not as an 880. */

import { note } from "../messages.js";
import { DELIMITER, insertField } from "../record.js";
import { count } from "../strings.js";
import { CONVENTIONS } from "./conventions.js";

const OTHER_SCRIPT = new RegExp(CONVENTIONS.otherScript, "g");

/**
 * @param {string} one
 * @param {string} other
 */
export function areTwins(one, other) {
  return count(one, OTHER_SCRIPT) !== count(other, OTHER_SCRIPT);
}

/**
 * Only where the tag cannot repeat: elsewhere two such fields may have nothing in common.
 * @param {string[]} tags
 * @param {string[]} values
 * @param {import("../record.js").Notice[]} notices
 */
export function moveTwinsTo880(tags, values, notices) {
  for (const tag of CONVENTIONS.pairedOnce) {
    let at = tags.indexOf(tag);
    if (at === -1 || tags[at + 1] !== tag || !areTwins(values[at], values[at + 1])) continue;
    if (count(values[at + 1], OTHER_SCRIPT) > count(values[at], OTHER_SCRIPT)) at++;
    tags.splice(at, 1);
    const [value] = values.splice(at, 1);
    insertField(tags, values, "880", `${value.slice(0, 2)}${DELIMITER}6${tag}-00${value.slice(2)}`);
    note(notices, "parallel-fields", tag);
  }
}
