/** Fields, faults and requirements as the page and the answer key show them. */

import { displayAddress, isControl, marcOrder, parseAddress } from "../marc/address.js";
import { subfields } from "../marc/record.js";
import { h } from "../ui/dom.js";
import { rulesOf } from "./faults.js";
import { isCoding } from "./standard.js";

/** @import {Exercise} from "./deal.js" */
/** @import {Field} from "./edits.js" */
/** @import {Fault} from "./faults.js" */
/** @import {Standard} from "./standard.js" */

const SITE = new URL("../../", import.meta.url);

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {Field} field
 * @param {Standard} standard
 */
export function fieldView({ tag, value }, standard) {
  const shown = h("span", { class: "field" }, h("b", {}, tag), " ");
  if (isControl(tag)) shown.append(h("span", { class: "coded" }, fixedField(tag, value, standard)));
  else {
    const parts = subfields(value).flatMap(([code, text]) => [h("i", {}, `$${code}`), `\u00a0${text} `]);
    shown.append(h("span", {}, blanks(value.slice(0, 2))), " ", h("span", { class: "text" }, parts));
  }
  return shown;
}

/**
 * @param {Exercise} exercise
 * @returns {Fault[]} in the order of the record
 */
export function inOrder({ faults }) {
  const place = (/** @type {Fault} */ fault) => marcOrder(fault.wrong[0]?.tag ?? fault.marc[0]);
  return faults.toSorted((a, b) => (place(a) < place(b) ? -1 : 1));
}

/** @param {Fault} fault */
export function faultName({ wrong, sound, marc }) {
  if (wrong.length) return `${displayAddress(wrong[0].tag)} is wrong`;
  const tags = [...new Set(sound.length ? sound.map(({ tag }) => tag) : [parseAddress(marc[0]).field])];
  return `${tags.join(", ")} ${tags.length > 1 ? "are" : "is"} missing`;
}

/**
 * What the checker says, how the field should stand, and the requirements behind it.
 * @param {Fault} fault
 * @param {Standard} standard
 * @param {Record<string, string>} levels
 */
export function explanation({ findings, sound }, standard, levels) {
  const own = findings.filter((finding) => !isCoding(finding));
  const told = own.length ? own : findings;
  const [first, ...others] = new Set(told.flatMap(rulesOf));
  const { statements } = standard.describe(first);
  return [
    ...told.map(({ message }) => h("p", {}, message)),
    sound.length > 0 &&
      h("div", { class: "corrected" }, h("p", {}, "As it should stand:"), sound.map((f) => fieldView(f, standard))),
    requirements("Requirement", [first, ...others], standard, levels),
    statements.length > 0 && h("p", { class: "guidance" }, statements.join(" ")),
  ];
}

/**
 * @param {string} lead
 * @param {string[]} rules
 * @param {Standard} standard
 * @param {Record<string, string>} levels
 */
export function requirements(lead, rules, standard, levels) {
  const links = rules.map((rule, index) => {
    const { name, level, page } = standard.describe(rule);
    const link = h("a", { href: new URL(page, SITE).href, target: "_blank" }, name);
    return [index > 0 && "; ", link, level && ` (${levels[level].toLowerCase()})`];
  });
  return h("p", {}, `${lead}: `, links.flat());
}

/**
 * Each position that the profile names has its number under it, so that nobody need count.
 * @param {string} tag
 * @param {string} value
 * @param {Standard} standard
 */
function fixedField(tag, value, standard) {
  const number = (/** @type {number} */ place) => String(place).padStart(2, "0");
  const parts = [];
  let done = 0;
  for (const { start, end } of standard.positions(tag)) {
    if (start < done || end > value.length) continue;
    const label = end - start > 1 ? `${number(start)}-${number(end - 1)}` : number(start);
    if (start > done) parts.push(h("span", {}, blanks(value.slice(done, start))));
    parts.push(h("span", { "data-at": label }, blanks(value.slice(start, end))));
    done = end;
  }
  return [...parts, done < value.length && h("span", {}, blanks(value.slice(done)))];
}

/** @param {string} codes */
function blanks(codes) {
  return codes.replaceAll(" ", "#");
}
