/** The numbers by which a vendor knows a record. */

import { subfields } from "../marc/record.js";

/** @import {MarcRecord, Unreadable} from "../marc/record.js" */

const ISBN = /^ *(\d(?:-?\d){12}|\d(?:-?\d){8}-?[\dXx])(?!\d)/;
const IN_035 = /^ *\(OCoLC\) *(?:ocm|ocn|on|ocl7)?0*(\d+) *$/;
const IN_001 = /^ *(ocm|ocn|on)?0*(\d+)[ \\]*$/;

/**
 * Each starts with a label, so that a spreadsheet does not round it or drop its zeros.
 * @param {MarcRecord | Unreadable} record
 */
export function identifiers(record) {
  if ("unreadable" in record) return { isbn: "", oclc: "" };
  const isbns = numbers(record, "020", ISBN).map((isbn) => isbn.replaceAll("-", "").toUpperCase());
  const [, prefix, own] = IN_001.exec(values(record, "001")[0] ?? "") ?? [];
  const isOwn = prefix || values(record, "003").includes("OCoLC");
  const [number = isOwn && own] = numbers(record, "035", IN_035);
  return {
    isbn: isbns.length ? ["ISBN", ...new Set(isbns)].join(" ") : "",
    oclc: number ? `(OCoLC)${number}` : "",
  };
}

/**
 * @param {MarcRecord} record
 * @param {string} tag
 * @param {RegExp} pattern finds the number in $a
 */
function numbers(record, tag, pattern) {
  return values(record, tag)
    .flatMap(subfields)
    .flatMap(([code, text]) => (code === "a" && pattern.exec(text)?.[1]) || []);
}

/**
 * @param {MarcRecord} record
 * @param {string} tag
 */
function values(record, tag) {
  return record.values.filter((_, index) => record.tags[index] === tag);
}
