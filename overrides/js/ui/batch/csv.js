/** Results as CSV, in the same columns as the command line's. */

/** @import {Entry} from "./run.js" */

/** The byte order mark makes Excel read the file as UTF-8. */
export const CSV_HEADER =
  "\ufeffsource,position,id,title,profile,materials,verdict,rule,status,marc,message\r\n";

/** @param {Entry} entry */
export function csvRows({ source, position, result }) {
  const { id, title, profile, materials, verdict } = result;
  const record = [source, String(position), id, title, profile ?? "", materials.join(" "), verdict];
  const rows = [
    ...result.notices.map((notice) => ["", "notice", "", notice]),
    ...result.findings.map((f) => [f.rule, f.status, f.marc.join(" "), f.message]),
  ];
  if (!rows.length) rows.push(["", "", "", ""]);
  return rows.map((row) => `${[...record, ...row].map(cell).join(",")}\r\n`).join("");
}

/** @param {string} value */
function cell(value) {
  // A spreadsheet would run a title such as =HYPERLINK(...) as a formula.
  const text = value.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
