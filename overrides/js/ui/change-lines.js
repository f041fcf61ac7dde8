/** Changes to a record's fields, as lines of MarcEdit text taken out and put in. */

import { mrkLine } from "../corrections/proposals.js";
import { h } from "./dom.js";

/** @import {Change} from "./amending.js" */

/** @param {Change[]} changes */
export function changeLines(changes) {
  const lines = changes.flatMap(({ tag, before, after }) => [
    before !== null && line("del", "Old: ", mrkLine(tag, before)),
    after !== null && line("ins", "New: ", mrkLine(tag, after)),
  ]);
  return h("div", { class: "change", translate: "no" }, lines);
}

/**
 * @param {"del" | "ins"} kind
 * @param {string} word
 * @param {string} text
 */
function line(kind, word, text) {
  return h(kind, {}, h("span", { class: "unseen" }, word), text);
}
