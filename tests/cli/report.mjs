// Reads {rules, file, ignored, date}, and prints the page's report on the file as a JSON string.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { json } from "node:stream/consumers";
import { Checker, read } from "../../overrides/js/index.js";
import { Report, identifiers } from "../../overrides/js/report/index.js";

const { rules, file, ignored, date } = await json(process.stdin);
const checker = new Checker(rules, { show: "all", coding: true, ignore: ignored });
const report = new Report(rules, { ignored, date });
let position = 0;
for await (const record of read(readFileSync(file))) {
  const result = checker.check(record);
  report.add({ source: basename(file), position: ++position, result, identifiers: identifiers(record) });
}
console.log(JSON.stringify(await report.html()));
