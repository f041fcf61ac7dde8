/** Reads an input of any form: the way in to the other modules. */

import { declaredEncoding, detectForm, wideEncoding } from "./detect.js";
import { TablesNeeded, loadTables } from "./marc8.js";
import { InputError } from "./record.js";
import { Source, first, prepend } from "./source.js";
import { byteString } from "./strings.js";
import { readLines } from "./text/index.js";
import { asText, asUtf8 } from "./utf8.js";

/** @import {Result, Sourced} from "./record.js" */
/** @import {Chunks, Input} from "./source.js" */

/**
 * Builds records that have been found. It can be called again, once the MARC-8 tables are loaded.
 * @typedef {() => Sourced[]} Pending
 */

// These need no decoder of their own: each record's bytes show which of them it is in.
const DETECTED_ENCODINGS = /^(?:|utf.*|ucs.*|unicode|(?:us-)?ascii|marc-?8)$/;
const WESTERN_ENCODINGS = /^(?:iso-?8859-1|latin-?1|(?:windows-|cp)1252)$/;

/**
 * Yields each record, or an Unreadable in its place. Throws an InputError when the input, or the
 * rest of it, cannot be read.
 * @param {Input} input
 * @returns {AsyncGenerator<Result, void>}
 */
export async function* read(input) {
  for await (const batch of sourcedBatches(input)) {
    for (const { result } of batch) yield result;
  }
}

/**
 * Like `read`, with what each record was read from.
 * @param {Input} input
 * @returns {AsyncGenerator<Sourced, void>}
 */
export async function* readSourced(input) {
  for await (const batch of sourcedBatches(input)) yield* batch;
}

/**
 * Like `read`, but quicker: each array holds the records of about 256 KB of input.
 * @param {Input} input
 * @returns {AsyncGenerator<Result[], void>}
 */
export async function* readBatches(input) {
  for await (const batch of sourcedBatches(input)) yield batch.map(({ result }) => result);
}

/** @param {Input} input */
async function* sourcedBatches(input) {
  const source = new Source(input);
  try {
    for await (const found of await open(source)) {
      const batch = await build(found);
      if (batch.length) yield batch;
    }
  } catch (refused) {
    throw refused instanceof InputError ? (source.failure ?? refused) : refused;
  } finally {
    await source.close();
  }
  if (source.failure) throw source.failure;
}

/** @param {Pending[]} found */
async function build(found) {
  try {
    return found.flatMap((pending) => pending());
  } catch (thrown) {
    if (!(thrown instanceof TablesNeeded)) throw thrown;
    await loadTables();
    return found.flatMap((pending) => pending());
  }
}

/**
 * @param {Source} source
 * @returns {Promise<AsyncIterable<Pending[]>>}
 */
async function open(source) {
  let chunks = await source.chunks();
  let head = await first(chunks);
  const wide = wideEncoding(byteString(head.subarray(0, 8)));
  if (wide) {
    chunks = asUtf8(prepend(head, chunks), new TextDecoder(wide));
    head = await first(chunks);
  }
  const marked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  if (marked) head = head.subarray(3);
  const start = byteString(head);
  const form = detectForm(start);
  chunks = prepend(head, chunks);
  if (form === "text") return readLines(asText(chunks));
  // Most people paste text, so a page fetches the other readers only on demand.
  if (form === "iso2709") return (await import("./iso2709.js")).readIso2709(chunks);
  if (form === "json") return (await import("./json-stream.js")).readJson(asText(chunks));
  return openXml(chunks, wide || marked || source.isText ? "" : declaredEncoding(start));
}

/**
 * @param {Chunks} chunks
 * @param {string} declared
 */
async function openXml(chunks, declared) {
  const { readXml } = await import("./marcxml.js");
  if (WESTERN_ENCODINGS.test(declared)) return readXml(asText(chunks), "windows-1252");
  const decoder = DETECTED_ENCODINGS.test(declared) ? undefined : knownDecoder(declared);
  return readXml(asText(decoder ? asUtf8(chunks, decoder) : chunks), "");
}

/** @param {string} encoding */
function knownDecoder(encoding) {
  try {
    return new TextDecoder(encoding);
  } catch {
    return undefined;
  }
}
