/** Mends a sample until it meets a standard, and spoils it in ways that the engine reports. */

import { isControl, parseAddress } from "../marc/address.js";
import { edited, editedThroughout, fieldsAt } from "./edits.js";
import { isCoding } from "./standard.js";

/** @import {Finding} from "../engine/types.js" */
/** @import {Edit, Field} from "./edits.js" */
/** @import {Standard} from "./standard.js" */

/**
 * @typedef {object} Fault
 * @property {Finding[]} findings what the engine says of it
 * @property {Field[]} wrong the fields at fault; none if a field is missing
 * @property {Field[]} involved other fields that the findings name, and so are not called sound
 * @property {Field[]} sound what stood in the record before
 * @property {string[]} marc where it is: a trainee may name any of these as missing
 */

/**
 * A sample was made for a built-in profile, and a local one may ask more of it. What cannot be
 * mended is left, and counts as a fault.
 * @param {Field[]} sample
 * @param {Standard} standard
 * @param {Record<string, Edit[]>} mends by rule
 */
export function mended(sample, standard, mends) {
  let fields = sample;
  let findings = standard.faults(fields);
  const unmet = findings.length;
  for (let isBetter = true; isBetter; ) {
    const edits = findings.flatMap(rulesOf).flatMap((rule) => mends[rule] ?? []);
    const better = edits
      .flatMap((edit) => [...edited(fields, edit), editedThroughout(fields, edit)])
      .find((tried) => weight(standard.faults(tried)) < weight(findings));
    isBetter = Boolean(better);
    fields = better ?? fields;
    findings = standard.faults(fields);
  }
  return { fields, unmet, faults: findings.map((finding) => standing(fields, finding)) };
}

/**
 * What the rules themselves suggest: leave out what each one names.
 * @param {Standard} standard
 * @param {string[]} neverMissing
 * @returns {Edit[]}
 */
export function omissions(standard, neverMissing) {
  /** @type {Edit[]} */
  const edits = [];
  for (const { provision } of standard.asked) {
    if (!provision.steps.length) continue;
    const addresses = [...new Set([provision, ...provision.steps].flatMap(({ marc }) => marc))];
    const fields = [...new Set(addresses.map((text) => parseAddress(text).field))];
    for (const at of addresses) {
      const { field, code, start, end } = parseAddress(at);
      if (neverMissing.includes(at)) continue;
      if (code) edits.push({ omit: [at] });
      if (end) edits.push({ at, becomes: " " });
      if (end && field !== "LDR") edits.push({ at, becomes: "|".repeat(end - start) });
    }
    const optional = fields.filter((field) => !neverMissing.includes(field));
    edits.push(...optional.map((field) => ({ omit: [field] })));
    if (optional.length > 1) edits.push({ omit: optional });
  }
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
}

/**
 * The fault that turns one record into the other, if the engine reports it where it was made,
 * and it leaves the earlier faults as they were.
 * @param {Field[]} before
 * @param {Field[]} after
 * @param {Fault[]} earlier
 * @param {Standard} standard
 * @returns {Fault | undefined}
 */
export function faultBetween(before, after, earlier, standard) {
  const sound = before.filter((field) => !after.includes(field));
  const wrong = after.filter((field) => !before.includes(field));
  const changed = [...sound, ...wrong];
  const known = earlier.flatMap(({ findings }) => findings).map(identity);
  const all = standard.faults(after);
  const findings = all.filter((finding) => !known.includes(identity(finding)));
  const own = findings.filter((finding) => !isCoding(finding));
  const isReported =
    own.length > 0 &&
    all.length - findings.length === known.length &&
    findings.every(({ marc }) => fieldsAt(changed, marc).length) &&
    // Several fields go together only if it takes the loss of them all to break one rule.
    (sound.length < 2 || (own.length === 1 && fieldsAt(sound, own[0].marc).length === sound.length));
  if (!isReported) return undefined;

  const named = findings.flatMap(({ marc }) => marc);
  const others = fieldsAt(after, named).filter((field) => !wrong.includes(field));
  // Of a field that stands twice, either copy is the one too many.
  const twins = others.filter((one) => wrong.some((w) => w.tag === one.tag && w.value === one.value));
  const involved = others.filter(
    (field) => !changed.some(({ tag }) => tag === field.tag) && bearsOn(field, after, findings, standard),
  );
  const taken = earlier.flatMap((fault) => [...fault.wrong, ...fault.involved, ...fault.sound]);
  if ([...changed, ...involved].some(({ tag }) => taken.some((field) => field.tag === tag))) {
    return undefined;
  }
  const marc = [...new Set([...own.flatMap((one) => one.marc), ...changed.map(({ tag }) => tag)])];
  return { findings, wrong: [...twins, ...wrong], involved, sound, marc };
}

/** @param {Finding} finding */
export function rulesOf({ rule, also = [] }) {
  return [rule, ...also];
}

/**
 * @param {Field[]} fields
 * @param {Finding} finding
 * @returns {Fault}
 */
function standing(fields, finding) {
  const { field, marc } = finding;
  const named = fieldsAt(fields, marc);
  const wrong = field === undefined ? fieldsAt(fields, marc.slice(0, 1)) : [fields[field + 1]];
  const involved = field === undefined ? named.filter((one) => !wrong.includes(one)) : [];
  return { findings: [finding], wrong, involved, sound: [], marc };
}

/**
 * A finding on 8XX names the 830 that calls for a 490, but also an 856 that has no part in it.
 * @param {Field} field
 * @param {Field[]} fields
 * @param {Finding[]} findings
 * @param {Standard} standard
 */
function bearsOn(field, fields, findings, standard) {
  if (isControl(field.tag)) return true;
  const left = standard.faults(fields.filter(({ tag }) => tag !== field.tag)).map(identity);
  return findings.some((finding) => !left.includes(identity(finding)));
}

/** @param {Finding[]} findings */
function weight(findings) {
  return findings.flatMap(rulesOf).length;
}

/** @param {Finding} finding */
function identity({ rule, status, message }) {
  return `${rule} ${status} ${message}`;
}
