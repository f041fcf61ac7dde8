/** Reading on the page itself, which is kept to inputs that take no noticeable time. */

import { readSourced } from "../marc/reader.js";
import { InputError } from "../marc/record.js";

/** @import {MarcRecord, Sourced, Unreadable} from "../marc/record.js" */
/** @import {Input} from "./editor.js" */

const LARGEST_INPUT = 200_000;

/**
 * @param {string} text
 * @returns {Input}
 */
export function pasted(text) {
  // The byte order mark overrules whatever encoding an XML declaration in the text names.
  return { name: "Pasted text", content: new Blob(["\ufeff", text.replace(/^\ufeff/, "")]) };
}

/**
 * The record in an input that holds just one; nothing if it is a job for the worker.
 * @param {Input} input
 * @throws {InputError} if it holds none
 */
export async function onlyRecord({ content }) {
  if (!content || content.size > LARGEST_INPUT) return undefined;
  /** @type {Sourced | undefined} */
  let first;
  try {
    for await (const record of readSourced(content)) {
      if (first) return undefined;
      first = record;
    }
  } catch (error) {
    if (first && error instanceof InputError) return undefined;
    throw error;
  }
  return first;
}

/**
 * MarcEdit text cannot say that a position was lost before the record reached us. While such a
 * field is unchanged in an edited copy, the loss is still not the cataloger's fault.
 * @param {MarcRecord | Unreadable} copy
 * @param {MarcRecord | Unreadable | undefined} original
 */
export function withLosses(copy, original) {
  if (!original || "unreadable" in original || "unreadable" in copy) return copy;
  const kept = original.losses.filter(({ address }) => {
    const tag = address.slice(0, 3);
    return valueOf(copy, tag) === valueOf(original, tag);
  });
  return { ...copy, losses: [...copy.losses, ...kept] };
}

/**
 * @param {MarcRecord} record
 * @param {string} tag
 */
function valueOf(record, tag) {
  return tag === "LDR" ? record.leader : record.values[record.tags.indexOf(tag)];
}
