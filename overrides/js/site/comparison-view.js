/** Draws a chosen comparison in the markup of the built ones. Text is never parsed as HTML. */

import { differences, known, same } from "./differences.js";

/** @import { Cell, Column, Row, Vocabulary } from "./differences.js" */

const HOME = new URL("../../", import.meta.url);

/**
 * @param {string} name
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
function make(name, attributes, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

/** @type {(url: string, content: Node | string, className?: string) => HTMLElement} */
const link = (url, content, className = "") =>
  make("a", { href: new URL(url, HOME).href, class: className }, content);
/** @type {(...content: (Node | string)[]) => HTMLElement} */
const meta = (...content) => make("span", { class: "meta" }, ...content);
/** @type {(texts: string[]) => HTMLElement} */
const guidance = (texts) => make("ul", { class: "guidance" }, ...texts.map((t) => make("li", {}, t)));

/** @param {Column[]} columns */
export function header(columns) {
  const cells = columns.map(({ profile, url, format }) =>
    make("th", { scope: "col" }, make("span", { class: "profile" }, profile), " ", link(url, format)),
  );
  return make("tr", {}, make("th", { scope: "col" }, "Element"), ...cells);
}

/**
 * Rows and headings, each with its place in the two orders.
 * @param {Row[]} rows In RDA order.
 * @param {Column[]} columns
 * @param {Vocabulary} vocabulary
 */
export function body(rows, columns, vocabulary) {
  const drawn = new Map(rows.map((row) => [row, tableRow(row, columns, vocabulary)]));
  const headings = /** @type {HTMLElement[]} */ ([]);
  /** @type {(order: string, sorted: Row[], groupOf: (row: Row) => string) => void} */
  const number = (order, sorted, groupOf) => {
    sorted.forEach((row, place) => {
      drawn.get(row)?.setAttribute(`data-${order}`, String(2 * place + 1));
      if (place && groupOf(sorted[place - 1]) === groupOf(row)) return;
      const cell = make("th", { colspan: String(columns.length + 1) }, groupOf(row));
      headings.push(make("tr", { class: "group", [`data-${order}`]: String(2 * place) }, cell));
    });
  };
  const blockOf = (/** @type {Row} */ row) => vocabulary.addresses[row.marc[0] ?? ""].block;
  number("rda", rows, (row) => row.element.area);
  number("marc", inMarcOrder(rows, vocabulary), blockOf);
  return [...drawn.values(), ...headings];
}

/**
 * @param {Row[]} rows
 * @param {Vocabulary} vocabulary
 */
export function inMarcOrder(rows, { addresses }) {
  const place = (/** @type {Row} */ row) => addresses[row.marc[0] ?? ""].place;
  return rows.toSorted((one, other) => place(one) - place(other));
}

/**
 * @param {Row} row
 * @param {Column[]} columns
 * @param {Vocabulary} vocabulary
 */
function tableRow(row, columns, { states, addresses }) {
  const asked = row.cells.filter((cell) => cell.url);
  const inAll = (/** @type {string} */ text) => asked.every((c) => c.statements.includes(text));
  const shared = asked.length > 1 ? asked[0].statements.filter(inAll) : [];
  const marcDiffers = asked.some((cell) => !same(cell.marc, asked[0].marc));

  const head = make(
    "th",
    { scope: "row" },
    ...(row.differs ? [make("abbr", { class: "differs", title: "Differs" }, "≠"), " "] : []),
    link(`elements/${row.element.id}/`, row.element.name),
    meta(
      ...row.marc.flatMap((text) => [link(addresses[text].url, addresses[text].name, "tag"), " "]),
      row.rda.length ? `RDA ${row.rda.join(", ")}` : "",
    ),
  );
  if (shared.length) {
    const title = make("summary", {}, "Guidance in common");
    head.append(make("details", { class: "about" }, title, guidance(shared)));
  }
  const cells = row.cells.map((cell, number) => {
    const badge = make("span", { class: `level ${cell.state}` }, states[cell.state].label);
    return make(
      "td",
      { "data-label": columns[number].name },
      cell.url ? link(cell.url, badge, "plain") : badge,
      ...cell.values.flatMap((value) => [" ", make("code", {}, value)]),
      meta(cell.reason || (marcDiffers ? cell.marc.map((t) => addresses[t].name).join(", ") : "")),
      guidance(cell.statements.filter((text) => !shared.includes(text))),
    );
  });
  const drawn = make("tr", { id: row.element.id }, head, ...cells);
  drawn.toggleAttribute("data-differs", row.differs);
  return drawn;
}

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
  return [make("p", {}, make("b", {}, `${count} elements differ.`), aside), ...pairs];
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
  const title = make(
    "summary",
    {},
    make("b", {}, columns[right].name),
    " against ",
    make("b", {}, columns[left].name),
    `: asks more in ${having("adds", "raises").length}, less in ${having("drops", "lowers").length}; `,
    `other values in ${having("values").length}, other guidance in ${having("guidance").length}`,
  );
  const groups = Object.entries(vocabulary.kinds).flatMap(([kind, label]) => {
    const items = having(kind).flatMap(({ element }) => [
      make("span", {}, make("a", { href: `#${element.id}` }, element.name)),
      " ",
    ]);
    const parts = [make("dt", {}, label), make("dd", {}, ...items)];
    return items.length ? make("div", { "data-kind": kind }, ...parts) : [];
  });
  return make("details", {}, title, make("dl", {}, ...groups));
}
