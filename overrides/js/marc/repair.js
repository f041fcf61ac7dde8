/** The repairs that every form needs, so that a record reads the same in each of them. */

import { FILL, isCollapsed008, restore008, restoreLeader } from "./fixed-fields.js";
import { MESSAGES } from "./generated/messages.js";
import { damaged, loss, note, unreadable } from "./messages.js";
import { DELIMITER, isNumeric } from "./record.js";
import { strip } from "./strings.js";

/** @import {Loss, Notice, Result} from "./record.js" */

/** @type {Record<string, string | undefined>} */
export const OTHER_RECORD_TYPES = MESSAGES.otherRecordTypes;

const BLANK_MARK = /[\xa0#^\\_]/;
const MOST_TAGS_NAMED = 8;

/**
 * Makes a record of decoded fields. It may change `values`, `notices` and `losses`.
 * @param {string | undefined} given the leader
 * @param {string[]} tags
 * @param {string[]} values
 * @param {Notice[]} notices
 * @param {Loss[]} losses
 * @returns {Result}
 */
export function finishRecord(given, tags, values, notices, losses = []) {
  if (given === undefined) {
    losses.unshift(loss("LDR", "absent"));
    note(notices, "missing-leader");
  }
  const plain = plainBlanks(given ?? FILL.repeat(24), notices);
  const leader = plain.length === 24 ? plain : restoreLeader(plain, notices);
  if (!leader) return unreadable(plain.length < 24 ? "short-leader" : "long-leader", plain.length);
  if (!tags.length) return damaged("no-fields");
  const otherType = OTHER_RECORD_TYPES[leader[6]];
  let allNumeric = true;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    const value = values[index];
    const number = tagNumber(tag);
    if (number === -1) allNumeric = false;
    if (number >= 6 && number <= 8) {
      values[index] = plainBlanks(value, notices);
      if (number === 8 && value.length < 40 && !otherType) {
        values[index] = repair008(values[index], notices, losses);
      }
    } else if ((number === -1 ? tag >= "010" : number >= 10) && !startsSoundly(value)) {
      values[index] = repairDataField(tag, value, notices);
    }
  }
  if (!allNumeric) {
    if (!tags.every((tag) => /^[ -~]{3}$/.test(tag))) return damaged("tag");
    const lettered = [...new Set(tags.filter((tag) => !isNumeric(tag)))];
    note(notices, "non-numeric-tags", lettered.slice(0, MOST_TAGS_NAMED).join(", "));
  }
  if (otherType) note(notices, "non-bibliographic", otherType, leader[6]);
  return { leader, tags, values, notices, losses };
}

/**
 * The indicators of a form that gives them apart, where either may be absent.
 * @param {string | undefined} first
 * @param {string | undefined} second
 * @param {Notice[]} notices
 */
export function indicatorPair(first, second, notices) {
  if (first?.length === 1 && second?.length === 1) return first + second;
  if (!first || !second) note(notices, "missing-indicators");
  return [first, second].map((given) => strip(given ?? "", " ")[0] ?? " ").join("");
}

/**
 * The tag as a number, or -1. This runs for every field, where a pattern would be slow.
 * @param {string} tag
 */
function tagNumber(tag) {
  const hundreds = tag.charCodeAt(0) - 0x30;
  const tens = tag.charCodeAt(1) - 0x30;
  const units = tag.charCodeAt(2) - 0x30;
  const numeric = hundreds >>> 0 < 10 && tens >>> 0 < 10 && units >>> 0 < 10;
  return numeric ? hundreds * 100 + tens * 10 + units : -1;
}

/** @param {string} value */
function startsSoundly(value) {
  if (value.charCodeAt(2) !== 0x1f) return false;
  return isIndicator(value.charCodeAt(0)) && isIndicator(value.charCodeAt(1));
}

/** @param {number} code */
function isIndicator(code) {
  return code === 0x20 || (code >= 0x30 && code <= 0x39);
}

/**
 * @param {string} text
 * @param {Notice[]} notices
 */
function plainBlanks(text, notices) {
  if (!BLANK_MARK.test(text)) return text;
  if (text.includes("\xa0")) note(notices, "nbsp");
  if (/[#^\\_]/.test(text)) note(notices, "hash-blanks");
  return text.split(BLANK_MARK).join(" ");
}

/**
 * @param {string} value
 * @param {Notice[]} notices
 * @param {Loss[]} losses
 */
function repair008(value, notices, losses) {
  if (isCollapsed008(value)) return restore008(value, notices, losses);
  // With no language code in its place, it is not the end that is missing.
  if (!/^(?:[A-Za-z]{3}|[ |]{3})/.test(value.slice(35))) return value;
  note(notices, "short-008", value.length);
  return value.padEnd(40);
}

/**
 * @param {string} tag
 * @param {string} value
 * @param {Notice[]} notices
 */
function repairDataField(tag, value, notices) {
  let [start] = value.split(DELIMITER, 1);
  const rest = value.slice(start.length);
  if (!rest && !isNumeric(tag)) return value;
  if (start.length < 2 || (start.length > 2 && !/^[ 0-9#\\_]{2}/.test(start))) {
    note(notices, "missing-indicators");
    start = start.length < 2 ? start.padEnd(2) : `  ${start}`;
  }
  const text = strip(start.slice(2), " ") && `${DELIMITER}a${start.slice(2)}`;
  if (text) note(notices, "missing-subfield-code");
  return plainBlanks(start.slice(0, 2), notices) + text + rest;
}
