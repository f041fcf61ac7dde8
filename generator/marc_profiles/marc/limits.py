"""Bounds that keep memory flat whatever the input holds."""

MAX_RECORD_SIZE = 16 * 1024 * 1024
MAX_DEPTH = 64
CHUNK_SIZE = 256 * 1024
