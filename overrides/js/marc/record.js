/** What the readers give to the engine. */

export const DELIMITER = "\x1f";

/**
 * Something repaired or assumed. The code is stable; the message is for people.
 * @typedef {{code: string, message: string}} Notice
 */

/**
 * Part of the leader or a control field that a paste did not keep: "LDR", "008" or "008/18-34".
 * @typedef {{address: string, reason: string}} Loss
 */

/**
 * A MARC record whose fields stay unsplit, since rules read few of them. `values[i]` belongs to
 * `tags[i]`. A data field's value is as in ISO 2709: two indicators, then each subfield as
 * DELIMITER, code, text.
 * @typedef {{leader: string, tags: string[], values: string[], notices: Notice[], losses: Loss[]}} MarcRecord
 */

/**
 * Stands in the place of a record that could not be recovered.
 * @typedef {{unreadable: true, code: string, message: string}} Unreadable
 */

/** The input, or all that remains of it, cannot be read as MARC. */
export class InputError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   */
  constructor(code, message) {
    super(message);
    this.name = "InputError";
    this.code = code;
  }
}
