// Reads [rule sets, engines, checks] as suite.py writes them, and prints each result as a line.
import { json } from "node:stream/consumers";
import { Checker } from "../../overrides/js/engine/index.js";
import { fromJson } from "../../overrides/js/marc/index.js";

const [ruleSets, wanted, checks] = await json(process.stdin);
const checkers = wanted.map(([number, options]) => {
  try {
    return new Checker(ruleSets[number], options);
  } catch (error) {
    if (error.constructor !== Error) throw error;
    return null;
  }
});
for (const [number, data, losses] of checks) {
  const record = fromJson(data);
  if (losses.length) record.losses = losses;
  console.log(JSON.stringify(checkers[number]?.check(record) ?? { refused: true }));
}
