/**
 * MARC-in-JSON as one object, an array, lines, or inside a wrapper object.
 *
 * The text is cut where a record starts, which cannot be inside a JSON string. So an array streams,
 * and a record with a lost bracket or quotation mark does not take its neighbours with it.
 */

import { MAX_DEPTH, MAX_RECORD_SIZE } from "./limits.js";
import { fromJson } from "./marc-json.js";
import { damaged, error, notMarc, refusal, unreadable } from "./messages.js";
import { count, strip, stripStart } from "./strings.js";
import { fromText } from "./utf8.js";

/** @import {Pending} from "./reader.js" */
/** @import {Result, Sourced} from "./record.js" */

const GAP = "[ \\t\\r\\n]{0,100}";
const SMALL_VALUE = '(?:"[^"]{0,200}"|[-+.0-9a-z]{1,30}|\\{[^{}]{0,200}\\})';
const OTHER_MEMBER = `"[^"]{1,40}"${GAP}:${GAP}${SMALL_VALUE}${GAP},${GAP}`;
const RECORD_START = `\\{${GAP}(?:${OTHER_MEMBER}){0,8}?"(?:leader"${GAP}:|fields"${GAP}:${GAP}\\[${GAP}\\{)`;
const LONGEST_START = 8192;
const RECORD_PART = /"(?:leader|subfields)"/;
const OBJECT_PART = /[{}"]/;

/** Takes what precedes the first record, then each record with what follows it. */
class Parser {
  /** @type {Pending[]} */
  found = [];
  opened = false;
  wrapped = false;
  closer = "";

  /**
   * @param {string} piece
   * @param {boolean} isLast
   */
  take(piece, isLast) {
    const end = endOfValue(piece);
    if (this.opened) this.found.push(() => this.parse(piece, end, isLast));
    else this.open(piece, isLast);
  }

  /**
   * @param {string} opening
   * @param {boolean} isLast
   */
  open(opening, isLast) {
    this.opened = true;
    if (RECORD_PART.test(opening)) {
      this.found.push(() => [sourced(damaged("json"), opening)]);
      return;
    }
    if (isLast) throw strip(opening, " \t\r\n[]") ? notMarc("json") : refusal("empty");
    this.wrapped = opening.includes("{");
    this.closer = { "[": "]", "{": "}" }[stripStart(opening, " \t\r\n")[0]] ?? "";
  }

  /**
   * @param {string} piece
   * @param {number} end
   * @param {boolean} isLast
   * @returns {Sourced[]}
   */
  parse(piece, end, isLast) {
    let data;
    try {
      data = JSON.parse(piece.slice(0, end));
    } catch {
      return [sourced(isLast && !end ? unreadable("truncated") : damaged("json"), piece)];
    }
    const record = sourced(fromJson(data), piece.slice(0, end));
    const rest = piece.slice(end);
    if (isLast && (!rest.includes(this.closer) || count(rest, /\{/g) > count(rest, /\}/g))) {
      return [record, sourced(unreadable("truncated"), rest)];
    }
    const stray = (this.wrapped ? RECORD_PART : OBJECT_PART).test(rest);
    return stray ? [record, sourced(damaged("json-shape"), rest)] : [record];
  }
}

/**
 * @param {Result} result
 * @param {string} text
 */
function sourced(result, text) {
  return fromText(result, "json", text);
}

/**
 * @param {AsyncIterable<string>} texts
 * @returns {AsyncGenerator<Pending[], void>}
 */
export async function* readJson(texts) {
  const parser = new Parser();
  const recordStart = new RegExp(RECORD_START, "g");
  let [held, window] = ["", ""];
  let searched = 0;
  try {
    for await (const text of texts) {
      window += text;
      let start = 0;
      recordStart.lastIndex = searched;
      for (const match of window.matchAll(recordStart)) {
        parser.take(withinLimit(held + window.slice(start, match.index)), false);
        [held, start, searched] = ["", match.index, match.index + match[0].length];
      }
      const cut = Math.max(start, window.length - LONGEST_START);
      held = withinLimit(held + window.slice(start, cut));
      [window, searched] = [window.slice(cut), Math.max(0, searched - cut)];
      yield parser.found.splice(0);
    }
    parser.take(withinLimit(held + window), true);
  } catch (refused) {
    yield parser.found;
    throw refused;
  }
  yield parser.found;
}

/** @param {string} piece */
function withinLimit(piece) {
  if (piece.length <= MAX_RECORD_SIZE) return piece;
  endOfValue(piece.slice(0, LONGEST_START));
  throw error("record-too-large");
}

/**
 * Where the first bracket closes, or 0. Throws an InputError beyond the limit of depth.
 * @param {string} piece
 */
function endOfValue(piece) {
  let [depth, end] = [0, 0];
  let inString = false;
  for (let at = 0; at < piece.length; at++) {
    const character = piece[at];
    if (character === '"') {
      inString = !inString;
    } else if (inString) {
      if (character === "\\") at++;
    } else if (character === "{" || character === "[") {
      if (++depth > MAX_DEPTH) throw error("too-deep");
    } else if ((character === "}" || character === "]") && --depth === 0) {
      end ||= at + 1;
    }
  }
  return end;
}
