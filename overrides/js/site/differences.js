/** Lines chosen columns up and says how cells differ, as site/comparison.py does at build time. */

/**
 * @typedef {object} Cell
 * @property {string} state
 * @property {string} note Why it is empty, or what the column has at that address.
 * @property {string[]} parts
 * @property {string} url Its requirement; "" where the column asks nothing.
 * @property {string[]} rda
 * @property {string[]} marc
 * @property {string[]} values
 * @property {string[]} statements
 * @property {string[]} csv
 *
 * @typedef {object} Column
 * @property {string} name
 * @property {string} profile
 * @property {string} format
 * @property {string} url
 * @property {Cell} gap
 * @property {Record<string, Cell>} cells
 *
 * @typedef {object} Vocabulary
 * @property {Record<string, string>} kinds
 * @property {Record<string, {label: string, rank: number}>} states
 * @property {{id: string, name: string, area: string}[]} elements In RDA order.
 * @property {Record<string, {name: string, url: string, block: string, place: number}>} addresses
 *
 * @typedef {object} Row
 * @property {Vocabulary["elements"][number]} element
 * @property {Cell[]} cells
 * @property {string[]} marc
 * @property {string[]} rda
 * @property {boolean} differs
 */

/**
 * @param {string[]} one
 * @param {string[]} other
 */
const same = (one, other) =>
  one.every((text) => other.includes(text)) && other.every((text) => one.includes(text));

/** @param {Cell} cell */
const fields = (cell) => cell.marc.map((text) => text.split("$")[0]);

/** @type {(one: Cell, other: Cell) => boolean} */
export const sameFields = (one, other) => same(fields(one), fields(other));

/** @param {Cell} cell */
export const known = (cell) => cell.state !== "not-in-excerpt";

/**
 * The kinds in which `other` departs from `base`.
 * @param {Cell} base
 * @param {Cell} other
 * @param {Vocabulary} vocabulary
 */
export function differences(base, other, { states }) {
  if (!(known(base) && known(other) && (base.url || other.url))) return [];
  if ([base.state, other.state].includes("out-of-scope")) return ["scope"];
  const found = [];
  const rise = states[other.state].rank - states[base.state].rank;
  if (rise > 0) found.push(base.state === "not-required" ? "adds" : "raises");
  if (rise < 0) found.push(other.state === "not-required" ? "drops" : "lowers");
  if (!(base.url && other.url)) return !rise && base.state !== other.state ? ["guidance"] : found;
  if (!same(base.values, other.values)) found.push("values");
  if (!sameFields(base, other)) found.push("marc");
  if (!same(base.statements, other.statements) || (!found.length && base.state !== other.state)) {
    found.push("guidance");
  }
  return found;
}

/**
 * @param {Column[]} columns
 * @param {Vocabulary} vocabulary
 * @returns {Row[]} In RDA order.
 */
export function compare(columns, vocabulary) {
  return vocabulary.elements.flatMap((element) => {
    const cells = columns.map(({ cells, gap }) =>
      Object.hasOwn(cells, element.id) ? cells[element.id] : gap,
    );
    if (!cells.some((cell) => cell.url)) return [];
    return {
      element,
      cells,
      marc: [...new Set(cells.flatMap((cell) => cell.marc))],
      rda: [...new Set(cells.flatMap((cell) => cell.rda))],
      differs: cells.some((one) => cells.some((other) => differences(one, other, vocabulary)[0])),
    };
  });
}
