/** A record as it now stands: as it was read, or corrected. */

/** @import {Correction} from "../corrections/index.js" */
/** @import {MarcRecord, Sourced, Unreadable} from "../marc/record.js" */

/**
 * `record` is what `corrections` make of `sourced`, whose bytes a download keeps as far as it can.
 * @typedef {{record: MarcRecord | Unreadable, sourced: Sourced, corrections: Correction[]}} Version
 */

/**
 * One thing done to a batch. The record at `index` becomes `version`, or with none goes back to how
 * it was read. A step with no `index` corrects every record.
 * @typedef {{index?: number, version?: Version}} Step
 */

/**
 * @param {Sourced} sourced
 * @returns {Version}
 */
export function asRead(sourced) {
  return { record: sourced.result, sourced, corrections: [] };
}
