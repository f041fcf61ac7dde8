/** The compiled rules for one material and its supplements, and how they are run. */

import { marcOrder } from "../marc/address.js";
import { Doubt } from "./losses.js";
import { fill } from "./messages.js";
import { tagsAt } from "./predicates.js";

/** @import {Loss, MarcRecord} from "../marc/record.js" */
/** @import {Compiler, FieldTest, RecordTest} from "./predicates.js" */
/** @import {Finding, Outcome, ProfileRules, Provision, Status, Step} from "./types.js" */
/** @import {Fields} from "./values.js" */

/**
 * @typedef {object} CompiledStep
 * @property {RecordTest | null} when
 * @property {RecordTest | null} expect
 * @property {{when: RecordTest, outcome: Outcome}[]} causes
 * @property {{tags: string[], fits: FieldTest} | null} find
 * @property {Outcome} outcome
 */

const PASS_MESSAGE = "Met, as far as a record can show.";

export class Plan {
  /** @type {{rule: string, applies: RecordTest | null, steps: CompiledStep[], marc: string[]}[]} */
  #rules = [];
  #showPasses;

  /**
   * @param {ProfileRules} profile
   * @param {Compiler} compiler
   * @param {string[]} materials
   * @param {Loss[]} losses
   * @param {Set<Status>} show
   */
  constructor(profile, compiler, materials, losses, show) {
    this.#showPasses = show.has("pass");
    // Failures decide the verdict, whether or not they are shown.
    const isWanted = (/** @type {Outcome} */ { status }) => status === "fail" || show.has(status);
    const doubt = new Doubt(compiler.conditions, losses);
    for (const [rule, written] of provisions(profile, materials)) {
      const { applies, steps, marc } = losses.length ? doubt.provision(written) : written;
      const last = steps.findLastIndex(
        (step) => this.#showPasses || isWanted(step) || step.causes?.some(isWanted),
      );
      if (last < 0) continue;
      const compiled = steps.slice(0, last + 1).map((step) => compileStep(step, compiler));
      const gate = applies === true ? null : compiler.recordTest(applies);
      this.#rules.push({ rule, applies: gate, steps: compiled, marc });
    }
  }

  /**
   * @param {MarcRecord} record
   * @param {Fields} fields
   */
  run(record, fields) {
    /** @type {Map<string, Finding>} */
    const findings = new Map();
    for (const { rule, applies, steps, marc } of this.#rules) {
      if (applies && !applies(fields)) continue;
      const finding = firstFinding(rule, steps, record, fields);
      if (finding) {
        // One cause gives one finding, however many rules it breaks.
        const key = `${finding.status} ${finding.message}`;
        const first = findings.get(key);
        if (first) (first.also ??= []).push(rule);
        else findings.set(key, finding);
      } else if (this.#showPasses) {
        findings.set(rule, { rule, status: "pass", marc: [...marc], message: PASS_MESSAGE });
      }
    }
    return [...findings.values()];
  }
}

/**
 * Those with steps, in MARC order.
 * @param {ProfileRules} profile
 * @param {string[]} materials
 */
function provisions(profile, materials) {
  /** @type {[string, Provision, string][]} */
  const found = [];
  const replaced = new Set();
  for (const { id, provisions, replaces } of profile.requirements) {
    const [provision] = materials.flatMap((m) => provisions.filter((p) => p.materials.includes(m)));
    if (!provision) continue;
    for (const other of replaces) replaced.add(other);
    const last = provision.steps.at(-1);
    if (last) found.push([id, provision, marcOrder(last.marc[0] ?? "999")]);
  }
  return found
    .filter(([id]) => !replaced.has(id))
    .sort(([, , one], [, , other]) => Number(one > other) - Number(one < other));
}

/**
 * @param {Step} step
 * @param {Compiler} compiler
 * @returns {CompiledStep}
 */
function compileStep(step, compiler) {
  const { when, causes = [], find } = step;
  // Asking whether there is such a field is quicker than looking for its place.
  const expect = step.expect ?? (find && !causes.length ? { not: find } : undefined);
  return {
    when: when === undefined ? null : compiler.recordTest(when),
    expect: expect === undefined ? null : compiler.recordTest(expect),
    causes: causes.map((cause) => ({ when: compiler.recordTest(cause.when), outcome: cause })),
    find: find ? { tags: tagsAt(find.field ?? []), fits: compiler.fieldFilter(find) } : null,
    outcome: step,
  };
}

/**
 * @param {string} rule
 * @param {CompiledStep[]} steps
 * @param {MarcRecord} record
 * @param {Fields} fields
 * @returns {Finding | undefined}
 */
function firstFinding(rule, steps, record, fields) {
  for (const step of steps) {
    const { when, expect } = step;
    if ((when && !when(fields)) || (expect && expect(fields))) continue;
    const finding = faultOf(rule, step, record, fields);
    if (finding) return finding;
  }
  return undefined;
}

/**
 * @param {string} rule
 * @param {CompiledStep} step one that is not met
 * @param {MarcRecord} record
 * @param {Fields} fields
 * @returns {Finding | undefined}
 */
function faultOf(rule, { causes, find, outcome }, { tags, values }, fields) {
  const cause = causes.find((known) => known.when(fields));
  const { status, marc, message } = cause?.outcome ?? outcome;
  if (cause || !find) return { rule, status, marc: [...marc], message: fill(message, fields) };
  const field = tags.findIndex((tag, at) => find.tags.includes(tag) && find.fits(values[at]));
  if (field < 0) return undefined;
  const filled = fill(message, fields, tags[field], values[field]);
  return { rule, status, marc: [...marc], message: filled, field };
}
