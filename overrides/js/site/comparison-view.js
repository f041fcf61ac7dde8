/** Draws a chosen comparison in the markup of the built ones. Text is never parsed as HTML. */

import { h } from "../ui/dom.js";
import { sameFields } from "./differences.js";

/** @import { Column, Row, Vocabulary } from "./differences.js" */

const HOME = new URL("../../", import.meta.url);

/** @type {(url: string, content: Node | string, className?: string) => HTMLElement} */
const link = (url, content, className = "") =>
  h("a", { href: new URL(url, HOME).href, class: className }, content);
/** @type {(...content: (Node | string)[]) => HTMLElement} */
const meta = (...content) => h("span", { class: "meta" }, ...content);
/** @type {(texts: string[]) => HTMLElement} */
const guidance = (texts) => h("ul", { class: "guidance" }, ...texts.map((t) => h("li", {}, t)));

/** @param {Column[]} columns */
export function header(columns) {
  const cells = columns.map(({ profile, url, format }) =>
    h("th", { scope: "col" }, h("span", { class: "profile" }, profile), " ", link(url, format)),
  );
  return h("tr", {}, h("th", { scope: "col" }, "Element"), ...cells);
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
      const cell = h("th", { colspan: String(columns.length + 1) }, groupOf(row));
      headings.push(h("tr", { class: "group", [`data-${order}`]: String(2 * place) }, cell));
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
  const marcDiffers = asked.some((cell) => !sameFields(cell, asked[0]));

  const head = h(
    "th",
    { scope: "row" },
    ...(row.differs ? [h("abbr", { class: "differs", title: "Differs" }, "≠"), " "] : []),
    link(`elements/${row.element.id}/`, row.element.name),
    meta(
      ...row.marc.flatMap((text) => [link(addresses[text].url, addresses[text].name, "tag"), " "]),
      row.rda.length ? `RDA ${row.rda.join(", ")}` : "",
    ),
  );
  if (shared.length) {
    const title = h("summary", {}, "Guidance in common");
    head.append(h("details", { class: "about" }, title, guidance(shared)));
  }
  const cells = row.cells.map((cell, number) => {
    const badge = h("span", { class: `level ${cell.state}` }, states[cell.state].label);
    return h(
      "td",
      { "data-label": columns[number].name },
      cell.url ? link(cell.url, badge, "plain") : badge,
      ...cell.values.flatMap((value) => [" ", h("code", {}, value)]),
      ...cell.parts.map((part) => meta(part)),
      meta(cell.note || (marcDiffers ? cell.marc.map((t) => addresses[t].name).join(", ") : "")),
      guidance(cell.statements.filter((text) => !shared.includes(text))),
    );
  });
  const drawn = h("tr", { id: row.element.id }, head, ...cells);
  drawn.toggleAttribute("data-differs", row.differs);
  return drawn;
}
