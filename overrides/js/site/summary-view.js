/** The summary that opens a chosen comparison. */

import { h } from "../ui/dom.js";
import { differences, known } from "./differences.js";

/** @import { Cell, Column, Row, Vocabulary } from "./differences.js" */

const FOLDED = ["marc", "guidance", "scope"];
const MOST_UNFOLDED = 5;

/**
 * @param {Row[]} rows
 * @param {Column[]} columns
 * @param {Vocabulary} vocabulary
 */
export function summary(rows, columns, vocabulary) {
  const silent = rows.filter((row) => row.cells.filter(known).length < 2).length;
  const count = `${rows.filter((row) => row.differs).length} of ${rows.length - silent}`;
  const aside = silent ? ` Another ${silent} are not in the excerpt, and are not counted.` : "";
  const pairs = [];
  for (let right = columns.length - 1; right > 0; right--) {
    for (let left = 0; left < right; left++) pairs.push(pair(rows, left, right, columns, vocabulary));
  }
  pairs[0].toggleAttribute("open");
  return [h("p", {}, h("b", {}, `${count} elements differ.`), aside), ...pairs];
}

/**
 * @param {Row[]} rows
 * @param {number} left
 * @param {number} right
 * @param {Column[]} columns
 * @param {Vocabulary} vocabulary
 */
function pair(rows, left, right, columns, vocabulary) {
  const having = (/** @type {string[]} */ ...kinds) =>
    rows.filter(({ cells }) =>
      differences(cells[left], cells[right], vocabulary).some((kind) => kinds.includes(kind)),
    );
  const title = h(
    "summary",
    {},
    h("b", {}, columns[right].name),
    " against ",
    h("b", {}, columns[left].name),
    `: asks more in ${having("adds", "raises").length}, less in ${having("drops", "lowers").length}; `,
    `other values in ${having("values").length}, other guidance in ${having("guidance").length}`,
  );
  const groups = Object.entries(vocabulary.kinds).map(([kind, label]) => {
    const items = having(kind).map(({ element, marc, cells }) => {
      const address = marc[0] && [h("code", {}, vocabulary.addresses[marc[0]].name), " "];
      const link = h("a", { class: "plain", href: `#${element.id}` }, address, element.name);
      return h("li", {}, link, " ", h("small", {}, change(kind, cells[left], cells[right], vocabulary)));
    });
    const all = h("ul", {}, items);
    const folded = FOLDED.includes(kind) && items.length > MOST_UNFOLDED;
    const count = h("summary", {}, `${items.length} elements`);
    const list = h("dd", {}, folded ? h("details", {}, count, all) : all);
    return items.length > 0 && h("div", { "data-kind": kind }, h("dt", {}, label), list);
  });
  return h("details", {}, title, h("dl", {}, groups));
}

/**
 * @param {string} kind
 * @param {Cell} base
 * @param {Cell} other
 * @param {Vocabulary} vocabulary
 */
function change(kind, base, other, { states }) {
  const sides = [base, other];
  if (kind === "values") return sides.map((c) => c.values.join(", ") || "none named").join(" → ");
  const moved = kind === "raises" || kind === "lowers";
  return moved ? sides.map((cell) => states[cell.state].label).join(" → ") : "";
}
