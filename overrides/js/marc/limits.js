/** Bounds that keep memory flat whatever the input holds. */

export const MAX_RECORD_SIZE = 16 * 1024 * 1024;
export const MAX_DEPTH = 64;
export const CHUNK_SIZE = 256 * 1024;
