// Reads each base64 line of standard input as one input, and prints what comes of it as JSON.
import { createInterface } from "node:readline";

import { InputError, readSourced } from "../../overrides/js/marc/index.js";
import { keep } from "../../overrides/js/marc/write.js";

const keeps = process.argv.includes("keep");

for await (const line of createInterface({ input: process.stdin })) {
  const results = [];
  const kept = [];
  let error = null;
  try {
    for await (const sourced of readSourced(Buffer.from(line, "base64"))) {
      results.push(sourced.result);
      if (keeps) {
        const { suffix, data, cause } = keep(sourced);
        kept.push([suffix, Buffer.from(data).toString("latin1"), cause]);
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    error = { code: thrown.code, message: thrown.message };
  }
  console.log(JSON.stringify({ results, error, kept }));
}
