/** Results as CSV, in the same columns as the command line's. */

import { csvLine } from "../csv-line.js";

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
  return rows.map((row) => csvLine([...record, ...row])).join("");
}
