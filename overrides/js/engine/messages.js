/** Fills a record's values into a message. */

import { parseAddress } from "../marc/address.js";
import { positions, valuesAt, valuesIn } from "./values.js";

/** @import {Fields} from "./values.js" */

const MOST_VALUES = 3;
const LONGEST_VALUE = 80;

/**
 * `tag` and `field` are those of the field that the step has found.
 * @param {string} message
 * @param {Fields} fields
 */
export function fill(message, fields, tag = "", field = "") {
  return message.replace(/\{([^{}]+)\}/g, (_, name) => {
    if (name === "tag") return tag;
    const address = parseAddress(name);
    const values = address.field ? valuesAt(fields, address) : valuesIn(field, address);
    const shown = values.slice(0, MOST_VALUES).map(quoted);
    if (values.length > MOST_VALUES) shown.push("...");
    return shown.join(", ") || "missing";
  });
}

/** @param {string} value */
function quoted(value) {
  if (!/[^ ]/.test(value)) return "blank";
  const isLong = positions(value, 0, LONGEST_VALUE + 1) !== undefined;
  return isLong ? `"${positions(value, 0, LONGEST_VALUE)}..."` : `"${value}"`;
}
