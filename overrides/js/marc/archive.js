/** Zip archives, read from the front so that a stream will do. */

import { ChunkFile, InflateError, inflate } from "./inflate.js";
import { MAX_UNPACKED_RATIO, MAX_UNPACKED_SIZE } from "./limits.js";
import { error, notMarc, unreadable } from "./messages.js";
import { InputError } from "./record.js";
import { fullChunks } from "./source.js";
import { byteString } from "./strings.js";
import { fromText } from "./utf8.js";

/** @import {Pending} from "./reader.js" */
/** @import {Chunks, Source} from "./source.js" */

/**
 * `size` is the packed size; it is absent where the checksum and the sizes follow the data.
 * @typedef {{name: string, method: number, crc: number, size: number | undefined}} Header
 */

const [ENTRY, DIRECTORY, DESCRIPTOR] = ["PK\x03\x04", "PK\x01\x02", "PK\x07\x08"];
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, SIZES_FOLLOW] = [1, 8];
const BLOCK = 16 * 1024;
const PART_OF_DOCUMENT = /^(?:\[Content_Types\]\.xml$|mimetype$|(?:_rels|docProps|xl|word)\/)/;
const HIDDEN = /(?:^|\/)(?:\.[^/]*$|__MACOSX\/)/;
const MAY_HOLD_RECORDS = /\.(?:mrc|mrk|marc|7z|rar|tar|tgz|gz|bz2|xz|zst)$/i;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/**
 * The records of each file in turn. Files of other kinds, such as an invoice, are left out.
 * @param {Source} source
 * @param {Chunks} chunks
 * @param {(content: Chunks) => Promise<AsyncIterable<Pending[]>>} readFile
 * @returns {AsyncGenerator<Pending[], void>}
 */
export async function* readArchive(source, chunks, readFile) {
  let found = false;
  for await (const { name, content } of new Archive(source, chunks).files()) {
    try {
      for await (const batch of await readFile(withinLimit(source, await source.gunzipped(content)))) {
        found ||= batch.length > 0;
        yield batch;
      }
    } catch (refused) {
      if (!(refused instanceof InputError) || source.failure) throw refused;
      const { code, message } = refused;
      if (!["empty", "not-marc", "unknown-layout"].includes(code)) throw refused;
      if (code === "unknown-layout" || (code === "not-marc" && MAY_HOLD_RECORDS.test(name))) {
        found = true;
        const result = unreadable("unreadable-file", name, message);
        yield [() => [fromText(result, "text", result.message)]];
      }
    }
  }
  if (!found) throw notMarc("zip");
}

/**
 * @param {Source} source
 * @param {Chunks} chunks
 * @returns {Chunks}
 */
async function* withinLimit(source, chunks) {
  for await (const chunk of chunks) {
    source.unpackedSize += chunk.length;
    if (source.unpackedSize > Math.max(MAX_UNPACKED_SIZE, MAX_UNPACKED_RATIO * source.size)) {
      throw error("unpacks-too-large");
    }
    yield chunk;
  }
}

/**
 * The same chunks, which a reader that stops early leaves open.
 * @param {Chunks} chunks
 * @returns {Chunks}
 */
async function* lent(chunks) {
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) yield next.value;
}

/**
 * @param {Uint8Array} bytes
 * @param {number} previous the checksum of the bytes before them
 */
function crc32(bytes, previous) {
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** @param {Uint8Array} bytes a number with its lowest byte first */
function littleEndian(bytes) {
  return bytes.reduceRight((number, byte) => number * 256 + byte, 0);
}

class Archive {
  /**
   * @param {Source} source
   * @param {Chunks} chunks
   */
  constructor(source, chunks) {
    this.source = source;
    this.file = new ChunkFile(chunks);
    /** Of the packed bytes of this file, where their number is known. */
    this.left = 0;
  }

  async *files() {
    for (let first = true; !this.source.failure; first = false) {
      const signature = byteString(await this.file.read(4));
      if (signature === DIRECTORY) return;
      const header = signature === ENTRY && (await this.header());
      if (first && (!header || PART_OF_DOCUMENT.test(header.name))) return;
      if (!header) throw error("damaged-zip");
      const parts = this.content(header);
      if (!HIDDEN.test(header.name)) yield { name: header.name, content: fullChunks(lent(parts)) };
      const rest = header.size === undefined ? withinLimit(this.source, parts) : this.packed();
      while (!(await rest.next()).done);
    }
  }

  /** @returns {Promise<Header | undefined>} */
  async header() {
    const fixed = await this.file.read(26);
    if (fixed.length < 26) return undefined;
    const number = (/** @type {number} */ at, width = 2) => littleEndian(fixed.subarray(at, at + width));
    const [flags, method, crc] = [number(2), number(4), number(10, 4)];
    const name = byteString(await this.file.read(number(22))).replace(/[^ -~]+/g, "?");
    const extra = await this.file.read(number(24));
    if (flags & ENCRYPTED || (method !== STORED && method !== DEFLATED)) throw error("locked-zip");
    let size = number(14, 4);
    const zip64 = byteString(extra).indexOf("\x01\0\x10\0");
    if (size === 0xffffffff && zip64 !== -1) size = littleEndian(extra.subarray(zip64 + 12, zip64 + 20));
    this.left = flags & SIZES_FOLLOW ? 0 : size;
    return { name, method, crc, size: flags & SIZES_FOLLOW ? undefined : size };
  }

  /**
   * A fault ends it and waits in the source, so that the records before it are read.
   * @param {Header} header
   * @returns {Chunks}
   */
  async *content({ method, crc: stated, size }) {
    try {
      let crc = 0;
      for await (const part of this.unpacked(method, size)) {
        crc = crc32(part, crc);
        yield part;
      }
      if (crc !== (size === undefined ? await this.descriptor() : stated)) throw new InflateError();
    } catch (thrown) {
      if (!(thrown instanceof InflateError)) throw thrown;
      this.source.failure ??= error("damaged-zip");
    }
  }

  /**
   * @param {number} method
   * @param {number | undefined} size
   */
  unpacked(method, size) {
    if (method === DEFLATED && size !== 0) return inflate(size ? new ChunkFile(this.packed()) : this.file, "raw");
    return size === undefined ? this.untilDescriptor() : this.packed();
  }

  /** @returns {Chunks} */
  async *packed() {
    for (let data; (data = await this.file.read(Math.min(this.left, BLOCK))).length; ) {
      this.left -= data.length;
      yield data;
    }
  }

  /**
   * Stored data of no stated size ends at a descriptor that has its size.
   * @returns {Chunks}
   */
  async *untilDescriptor() {
    for (let size = 0, data; (data = await this.file.read(BLOCK)).length >= 12; ) {
      const at = byteString(data.subarray(0, -8)).indexOf(DESCRIPTOR);
      const ends = at === 0 && littleEndian(data.subarray(8, 12)) === size % 2 ** 32;
      const cut = ends ? 0 : at === -1 ? data.length - 11 : Math.max(at, 1);
      this.file.unread(data.length - cut);
      if (ends) return;
      size += cut;
      yield data.subarray(0, cut);
    }
  }

  /** The checksum. The sizes after it take 8 or 16 bytes. */
  async descriptor() {
    let data = await this.file.read(28);
    if (byteString(data).startsWith(DESCRIPTOR)) data = data.subarray(4);
    const isShort = [ENTRY, DIRECTORY].includes(byteString(data.subarray(12, 16)));
    this.file.unread(data.subarray(isShort ? 12 : 20).length);
    return littleEndian(data.subarray(0, 4));
  }
}
