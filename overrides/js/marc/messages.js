/** Notices and errors, in the same words as in Python. */

import { MESSAGES } from "./generated/messages.js";
import { InputError } from "./record.js";
import { digits } from "./strings.js";

/** @import {Loss, Notice, Unreadable} from "./record.js" */

/**
 * @param {string} template
 * @param {unknown[]} details
 */
export function format(template, details) {
  return template.replaceAll("{}", () => String(details.shift()));
}

/**
 * Adds a notice, unless the record has the same one already.
 * @param {Notice[]} notices
 * @param {keyof typeof MESSAGES.notices} code
 * @param {unknown[]} details
 */
export function note(notices, code, ...details) {
  const message = format(MESSAGES.notices[code], details);
  if (!notices.some((notice) => notice.code === code && notice.message === message)) {
    notices.push({ code, message });
  }
}

/**
 * The loss of a whole field, or of its positions from `start` up to `end`.
 * @param {string} field
 * @param {keyof typeof MESSAGES.losses} cause
 * @param {number} [start]
 * @returns {Loss}
 */
export function loss(field, cause, start, end = 0) {
  let address = field;
  if (start !== undefined) {
    address += `/${digits(start, 2)}${end - start === 1 ? "" : `-${digits(end - 1, 2)}`}`;
  }
  return { address, reason: MESSAGES.losses[cause] };
}

/**
 * @param {keyof typeof MESSAGES.unreadable} code
 * @param {unknown[]} details
 * @returns {Unreadable}
 */
export function unreadable(code, ...details) {
  return { unreadable: true, code, message: format(MESSAGES.unreadable[code], details) };
}

/** @param {keyof typeof MESSAGES.damage} cause */
export function damaged(cause) {
  return unreadable("damaged-record", MESSAGES.damage[cause]);
}

/** @param {keyof typeof MESSAGES.layouts} cause */
export function unknownLayout(cause) {
  return unreadable("unknown-layout", MESSAGES.layouts[cause]);
}

/** @param {Unreadable} reason why a whole input is refused */
export function asError({ code, message }) {
  return new InputError(code, message);
}

/** @param {keyof typeof MESSAGES.errors} code */
export function error(code) {
  return new InputError(code, MESSAGES.errors[code]);
}

/**
 * An error for input that is not MARC at all; it says what is accepted.
 * @param {keyof typeof MESSAGES.refusals} code
 * @param {unknown[]} details
 */
export function refusal(code, ...details) {
  return new InputError(code, `${format(MESSAGES.refusals[code], details)} ${MESSAGES.accepted}`);
}

/** @param {keyof typeof MESSAGES.kinds} kind */
export function notMarc(kind) {
  return refusal("not-marc", MESSAGES.kinds[kind]);
}
