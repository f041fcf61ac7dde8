/** Takes back the one repair that would hide a fault from the coding rules. */

import { MESSAGES } from "./generated/messages.js";
import { format } from "./messages.js";

const ONE_SHORT = format(MESSAGES.notices["short-008"], [39]);

/**
 * An export that trims blanks would have taken a blank 008/38 too, so this 008 was short.
 * @param {import("./record.js").MarcRecord} record
 */
export function unpadded(record) {
  if (!record.notices.some(({ message }) => message === ONE_SHORT)) return record;
  const values = record.values.map((value, at) =>
    record.tags[at] === "008" && value.slice(38) === "  " ? value.slice(0, 39) : value,
  );
  return { ...record, values };
}
