/** Tells when a layout was not understood, so that our misreading is not laid to the cataloger. */

import { DELIMITER } from "../record.js";
import { ENOUGH_FIELDS } from "../repair.js";
import { CONVENTIONS, patterns } from "./conventions.js";

export const SIGNS = patterns(CONVENTIONS.misread);

/**
 * The cause, as a key of the messages on layouts.
 * @param {import("./group.js").Group} group
 */
export function faultInLines({ parts, missedField, seen, written, labels, firstTag }) {
  if (most(parts.map(([rest]) => rest), SIGNS.fieldName, 2)) return "labels";
  const onlyLettered = !firstTag && parts.length >= ENOUGH_FIELDS;
  if (missedField || onlyLettered || (!seen.has("245") && SIGNS.title.test(written))) return "fields";
  return labels.get("Type") === "" && labels.get("BLvl") === "" ? "fixed-field" : undefined;
}

/**
 * Likewise, for the data fields as read.
 * @param {[string, string][]} fields
 * @param {boolean} explicit whether they start with a delimiter
 * @param {boolean} marcedit
 */
export function faultInFields(fields, explicit, marcedit) {
  if (marcedit && explicit) return undefined;
  const values = fields.map(([, value]) => value);
  const enough = fields.length >= ENOUGH_FIELDS;
  const tagged = fields.map((field) => field.join(""));
  const divided = values.filter((value) => value.split(DELIMITER).length > 2 || value[3] !== "a");
  const undivided = tagged.filter((field) => SIGNS.severalSubfields.test(field)).length;
  if (!explicit && (undivided > 2 * divided.length || (enough && !divided.length))) return "delimiter";
  if ((enough && undivided > 1 && !divided.length) || most(divided, SIGNS.oddSubfield, 3)) return "delimiter";
  if (most(tagged, SIGNS.label, ENOUGH_FIELDS)) return "labels";
  const endAlike = enough && values.every((value) => value.at(-1) === values[0].at(-1));
  if (endAlike && SIGNS.oddEnd.test(values[0])) return "line-ends";
  const unshown =
    enough && values.every((value) => value.startsWith("  ")) && fields.some(([tag]) => tag === "245");
  const inTitle = tagged.some((field) => SIGNS.titleIndicators.test(field));
  return unshown || inTitle || most(values, SIGNS.oddStart, 3) ? "indicators" : undefined;
}

/**
 * @param {string[]} texts
 * @param {RegExp} sign
 * @param {number} fewest
 */
function most(texts, sign, fewest) {
  const found = texts.filter((text) => sign.test(text)).length;
  return found >= fewest && 2 * found > texts.length;
}
