/** Gzip (RFC 1952), of any number of members. */

import { InflateError, Inflater, expect, littleEndian } from "./inflate.js";

/** @import {Chunks} from "./source.js" */

export { InflateError };

const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

/**
 * Yields all that can be inflated, then throws an InflateError if the data is damaged.
 * @param {Chunks} chunks
 * @returns {Chunks}
 */
export async function* gunzip(chunks) {
  const inflater = new Inflater(chunks);
  while (await readHeader(inflater)) {
    yield* inflater.stream();
    // The size comes last, and the checksum makes it needless.
    const trailer = await inflater.raw(8);
    expect(trailer.length === 8 && littleEndian(trailer.subarray(0, 4)) === inflater.crc);
  }
}

/**
 * Reads a member's header, or finds only padding and returns false.
 * @param {Inflater} inflater
 */
async function readHeader(inflater) {
  const byte = async () => (await inflater.raw(1))[0];
  let first = await byte();
  while (first === 0) first = await byte();
  if (first === undefined) return false;
  const [second, method, flags] = await inflater.raw(9);
  expect(first === 0x1f && second === 0x8b && method === 8);
  if (flags & HAS_EXTRA) await inflater.raw(littleEndian(await inflater.raw(2)));
  for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && (await byte()));
  if (flags & HAS_CHECKSUM) await inflater.raw(2);
  return true;
}
