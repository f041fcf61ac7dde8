/** The JSON of library systems: Alma's, which wraps MARCXML, and Sierra's, which names its tags. */

import { fromJson, isObject } from "./marc-json.js";
import { parseXml } from "./marcxml.js";
import { damaged, unknownLayout } from "./messages.js";
import { InputError } from "./record.js";

/** @import {Result} from "./record.js" */

const LEADER_TAG = "_";
const CONTENT = ["content", "value", "data"];
const SIERRA_008 = 46; // It repeats six positions of the leader.

/**
 * The record of an object with `fields`, in MARC-in-JSON or with "tag" in each field.
 * @param {Record<string, unknown>} data
 */
export function fromAny(data) {
  const { leader, fields } = data;
  const tagged = Array.isArray(fields) && fields.length && fields.every((each) => has(each, "tag"));
  return [tagged ? fromTagged(leader, fields, "tag") : fromJson(data)];
}

/**
 * Sierra's fields without a MARC tag are its own.
 * @param {unknown[]} fields
 */
export function fromVarFields(fields) {
  const leader = fields.find((each) => get(each, "fieldTag") === LEADER_TAG);
  const tagged = fields.filter((each) => has(each, "marcTag"));
  return [fromTagged(get(leader, "content"), tagged, "marcTag")];
}

/**
 * @param {unknown[]} documents
 * @returns {Result[]}
 */
export function fromAnies(documents) {
  try {
    const text = documents.filter((each) => typeof each === "string").join("");
    return parseXml(text).map(({ result }) => result);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return [thrown.code === "not-marc" ? unknownLayout("xml") : damaged("xml")];
  }
}

/**
 * The objects that have a leader, however deep they lie.
 * @param {unknown} data
 * @returns {Record<string, unknown>[]}
 */
export function recordsWithin(data) {
  if (isObject(data) && "leader" in data) return [data];
  return typeof data === "object" && data ? Object.values(data).flatMap(recordsWithin) : [];
}

/**
 * @param {unknown} leader
 * @param {unknown[]} given
 * @param {string} key
 */
function fromTagged(leader, given, key) {
  const fields = given.map((field) => asMarcInJson(get(field, key), field));
  return fields.length && fields.every(Boolean) ? fromJson({ leader, fields }) : unknownLayout("json");
}

/**
 * @param {unknown} tag
 * @param {unknown} field
 */
function asMarcInJson(tag, field) {
  const content = get(field, ...CONTENT);
  const holder = isObject(content) ? content : field;
  if (typeof tag !== "string" || !isObject(holder)) return undefined;
  if (tag.padStart(3, "0") < "010" && typeof content === "string") {
    return { [tag]: tag === "008" && content.length <= SIERRA_008 ? content.slice(0, 40) : content };
  }
  if (!("ind1" in holder)) return undefined;
  /** @type {unknown[][]} */
  let pairs = [];
  if (Array.isArray(holder.subfields) && holder.subfields.length) {
    pairs = holder.subfields.map((each) => [get(each, "code", "tag"), get(each, ...CONTENT)]);
  } else if (typeof content === "string") {
    const parts = content.startsWith("|") ? content.split("|").filter(Boolean) : [`a${content}`];
    pairs = parts.map((part) => [part[0], part.slice(1)]);
  }
  if (!pairs.every(([code]) => typeof code === "string")) return undefined;
  const subfields = pairs.map(([code, text]) => ({ [String(code)]: text }));
  return { [tag]: { ind1: holder.ind1, ind2: holder.ind2, subfields } };
}

/**
 * @param {unknown} data
 * @param {string} key
 */
function has(data, key) {
  return (get(data, key) ?? "") !== "";
}

/**
 * The first of these members that is there and not null.
 * @param {unknown} data
 * @param {string[]} keys
 */
function get(data, ...keys) {
  return isObject(data) ? keys.map((key) => data[key]).find((value) => value !== undefined && value !== null) : undefined;
}
