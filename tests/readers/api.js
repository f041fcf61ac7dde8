// Uses the JavaScript interface on the file named, and prints what each use gives.
import { createReadStream, readFileSync } from "node:fs";

import * as marc from "../../overrides/js/marc/index.js";

const { fromJson, read, readBatches, subfields, toJson, toMrk } = marc;
const path = process.argv[2];
const bytes = new Uint8Array(readFileSync(path));
const text = new TextDecoder().decode(bytes);

async function all(results) {
  const list = [];
  for await (const result of results) list.push(result);
  return list;
}

async function* oneByOne(items) {
  yield* items;
}

const inputs = {
  text,
  bytes,
  buffer: bytes.buffer,
  blob: new Blob([bytes]),
  stream: new Blob([bytes]).stream(),
  file: createReadStream(path),
  "byte by byte": oneByOne(Array.from(bytes, (byte) => Uint8Array.of(byte))),
  "unit by unit": oneByOne(text.split("")),
};
const byInput = {};
for (const [kind, input] of Object.entries(inputs)) byInput[kind] = await all(read(input));

let cancelled = false;
const endless = new ReadableStream({
  pull: (controller) => controller.enqueue(bytes),
  cancel: () => void (cancelled = true),
});
let streamed;
for await (streamed of read(endless)) break;

const [record] = byInput.text;
console.log(
  JSON.stringify({
    byInput,
    streamed,
    cancelled,
    batches: await all(readBatches(bytes)),
    json: toJson(record),
    fromJson: fromJson(toJson(record)),
    mrk: toMrk(record),
    subfields: subfields("10\x1faBees\x1fb\x1f\x1fcEk"),
  }),
);
