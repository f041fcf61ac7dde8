/** A chosen comparison as CSV, in the form that site/spreadsheet.py gives the built ones. */

/** @import { Column, Row } from "./differences.js" */

const FACETS = ["level", "values", "MARC", "guidance"];

/**
 * Keeps text from being read as a formula.
 * @param {string} text
 */
function field(text) {
  const kept = text.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(kept) ? `"${kept.replaceAll('"', '""')}"` : kept;
}

/**
 * @param {Row[]} rows
 * @param {Column[]} columns
 */
export function comparisonCsv(rows, columns) {
  const header = columns.flatMap(({ name }) => FACETS.map((facet) => `${name}: ${facet}`));
  const lines = rows.map((row) => [
    row.element.name,
    row.rda.length ? `RDA ${row.rda.join(", ")}` : "",
    row.differs ? "yes" : "no",
    ...row.cells.flatMap((cell) => cell.csv),
  ]);
  const text = [["Element", "RDA", "Differs", ...header], ...lines]
    .map((line) => `${line.map(field).join(",")}\r\n`)
    .join("");
  return new Blob(["\ufeff", text], { type: "text/csv;charset=utf-8" });
}
