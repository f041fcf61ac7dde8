/** One line of CSV, as safe_text.py writes it. */

/** @param {string[]} cells */
export function csvLine(cells) {
  return `${cells.map(cell).join(",")}\r\n`;
}

/** @param {string} value */
function cell(value) {
  // A spreadsheet would run a title such as =HYPERLINK(...) as a formula.
  const text = value.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
