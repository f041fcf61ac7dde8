// Reads each base64 line of standard input as one input, and prints what comes of it as JSON.
import { createInterface } from "node:readline";

import { InputError, read } from "../../overrides/js/marc/index.js";

for await (const line of createInterface({ input: process.stdin })) {
  const results = [];
  let error = null;
  try {
    for await (const result of read(Buffer.from(line, "base64"))) results.push(result);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    error = { code: thrown.code, message: thrown.message };
  }
  console.log(JSON.stringify({ results, error }));
}
