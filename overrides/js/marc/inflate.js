/**
 * DEFLATE (RFC 1951), for gzip and zip. A DecompressionStream would do but for its faults: it
 * discards good data when an error follows, and does not tell where in the input its stream ended.
 */

import { CHUNK_SIZE } from "./limits.js";
import { concatenate } from "./strings.js";

/** @import {Chunks} from "./source.js" */

const WINDOW = 32768;
const LONGEST_MATCH = 258;
// No block header or symbol needs more input than this.
const LOOKAHEAD = 1024;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const FIXED_LENGTHS = Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export class InflateError extends Error {}

/** @param {unknown} condition */
export function expect(condition) {
  if (!condition) throw new InflateError();
}

/**
 * @param {Uint8Array} bytes
 * @param {number} previous the checksum of the bytes before them
 */
export function crc32(bytes, previous) {
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** @param {Uint8Array} bytes a number with its lowest byte first */
export function littleEndian(bytes) {
  return bytes.reduceRight((number, byte) => number * 256 + byte, 0);
}

/** A canonical Huffman code: how many codes have each length, and the symbols in their order. */
class Code {
  counts = new Uint16Array(16);

  /** @param {number[]} lengths */
  constructor(lengths) {
    for (const length of lengths) this.counts[length]++;
    this.symbols = [...lengths.keys()].filter((symbol) => lengths[symbol]);
    this.symbols.sort((one, other) => lengths[one] - lengths[other]);
  }
}

export class Inflater {
  /** @type {Uint8Array} */
  input = new Uint8Array();
  /** The place in the input, in bits. */
  at = 0;
  ended = false;
  output = new Uint8Array(WINDOW + CHUNK_SIZE + LONGEST_MATCH);
  written = 0;
  taken = 0;
  crc = 0;

  /** @param {Chunks} chunks */
  constructor(chunks) {
    this.chunks = chunks;
  }

  get hungry() {
    return !this.ended && this.input.length - (this.at >> 3) < LOOKAHEAD;
  }

  get canGoOn() {
    return !this.hungry && this.written < WINDOW + CHUNK_SIZE;
  }

  async refill(wanted = LOOKAHEAD) {
    while (!this.ended && this.input.length - (this.at >> 3) < wanted) {
      const { done, value } = await this.chunks.next();
      this.ended = Boolean(done);
      this.input = concatenate([this.input.subarray(this.at >> 3), value ?? new Uint8Array()]);
      this.at &= 7;
    }
  }

  /** @param {number} count up to 16 */
  bits(count) {
    const { input, at } = this;
    expect((this.at += count) <= input.length * 8);
    const three = input[at >> 3] | (input[(at >> 3) + 1] << 8) | (input[(at >> 3) + 2] << 16);
    return (three >> (at & 7)) & ((1 << count) - 1);
  }

  /** @param {Code} code */
  symbol({ counts, symbols }) {
    for (let length = 1, offset = 0, index = 0; length < 16; length++) {
      offset = offset * 2 + this.bits(1);
      if (offset < counts[length]) return symbols[index + offset];
      offset -= counts[length];
      index += counts[length];
    }
    throw new InflateError();
  }

  /** The output since the last call. */
  take() {
    const bytes = this.output.slice(this.taken, this.written);
    this.crc = crc32(bytes, this.crc);
    this.output.copyWithin(0, Math.max(0, this.written - WINDOW), this.written);
    this.taken = this.written = Math.min(this.written, WINDOW);
    return bytes;
  }

  /**
   * Takes bytes that are not compressed, fewer only at the end of the input.
   * @param {number} count
   */
  async raw(count) {
    this.at = (this.at + 7) & ~7;
    await this.refill(count);
    const bytes = this.input.subarray(this.at >> 3, (this.at >> 3) + count);
    this.at += 8 * bytes.length;
    return bytes;
  }

  /**
   * Gives back the end of what `raw` took last.
   * @param {number} count
   */
  unread(count) {
    this.at -= 8 * count;
  }

  /**
   * Yields all that can be inflated of one stream, then throws an InflateError if it is damaged.
   * @returns {Chunks}
   */
  async *stream() {
    [this.crc, this.taken, this.written] = [0, 0, 0];
    try {
      for (let isLast = 0; !isLast; ) {
        await this.refill();
        isLast = this.bits(1);
        for (const step = this.block(); !step(); await this.refill()) yield this.take();
      }
    } catch (thrown) {
      yield this.take();
      throw thrown;
    }
    yield this.take();
  }

  dynamicCodes() {
    const [literals, distances, count] = [this.bits(5) + 257, this.bits(5) + 1, this.bits(4) + 4];
    const codeLengths = Array(19).fill(0);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, count)) codeLengths[symbol] = this.bits(3);
    const code = new Code(codeLengths);
    /** @type {number[]} */
    const lengths = [];
    while (lengths.length < literals + distances) {
      const symbol = this.symbol(code);
      if (symbol < 16) lengths.push(symbol);
      else if (symbol === 16) lengths.push(...Array(3 + this.bits(2)).fill(lengths.at(-1)));
      else lengths.push(...Array(symbol === 17 ? 3 + this.bits(3) : 11 + this.bits(7)).fill(0));
    }
    return [new Code(lengths.slice(0, literals)), new Code(lengths.slice(literals))];
  }

  /** Starts a block. Returns a step that inflates more of it, and is true at its end. */
  block() {
    const kind = this.bits(2);
    expect(kind < 3);
    if (kind) {
      const [literals, distances] =
        kind === 2 ? this.dynamicCodes() : [new Code(FIXED_LENGTHS), new Code(Array(30).fill(5))];
      return () => this.inflate(literals, distances);
    }
    this.at = (this.at + 7) & ~7;
    let left = this.bits(16);
    expect((left ^ this.bits(16)) === 0xffff);
    return () => {
      for (; left && this.canGoOn; left--) this.put(this.bits(8));
      return !left;
    };
  }

  /** @param {number} byte */
  put(byte) {
    this.output[this.written++] = byte;
  }

  /**
   * @param {Code} literals
   * @param {Code} distances
   */
  inflate(literals, distances) {
    while (this.canGoOn) {
      const symbol = this.symbol(literals);
      if (symbol === 256) return true;
      if (symbol < 256) {
        this.put(symbol);
        continue;
      }
      const length = symbol === 285 ? LONGEST_MATCH : 3 + this.ranged(symbol - 257, 4);
      const distance = 1 + this.ranged(this.symbol(distances), 2);
      expect(symbol <= 285 && distance <= Math.min(this.written, WINDOW));
      for (let left = length; left; left--) this.put(this.output[this.written - distance]);
    }
    return false;
  }

  /**
   * A length or distance: the ranges of the symbols double after each `step` of them.
   * @param {number} symbol
   * @param {number} step
   */
  ranged(symbol, step) {
    const extra = Math.floor(symbol / step) - 1;
    return extra < 1 ? symbol : ((step + (symbol % step)) << extra) + this.bits(extra);
  }
}
