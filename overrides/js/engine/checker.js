/** Runs exported rules on records. */

import { strip, stripEnd } from "../marc/strings.js";
import { parseAddress } from "../marc/address.js";
import { fill } from "./messages.js";
import { Plan } from "./plan.js";
import { checkVersion } from "./rules.js";
import { Candidate, candidates } from "./selection.js";
import { SPACE, fieldsOf, valuesIn, withTag } from "./values.js";

/** @import {Loss, MarcRecord, Notice, Unreadable} from "../marc/record.js" */
/** @import {Options, ProfileRules, Result, Status} from "./types.js" */
/** @import {Fields} from "./values.js" */

/** @type {readonly Status[]} */
export const STATUSES = ["fail", "warning", "review", "recommended", "pass"];

const ASK = {
  code: "choose-profile",
  message: "With no leader, the profile and format cannot be told from the record. Choose them.",
};
const NO_PROFILE = {
  code: "no-profile",
  message: "None of the profiles is meant for this record. Choose one.",
};
const NO_MATERIAL = "Ldr/06 is {LDR/06} and Ldr/07 is {LDR/07}. The profile has no format for that.";
// Damaged pastes could each lose something different.
const MOST_PLANS = 200;
const TITLE = parseAddress("245$a");

export class Checker {
  /** @type {Map<string, Plan>} */
  #plans = new Map();
  #candidates;
  #fallback;
  #show;
  #profile;
  #named;

  /**
   * Throws for an unknown profile, material or status.
   * @param {ProfileRules[] | ProfileRules} rules
   * @param {Options} [options]
   */
  constructor(rules, options = {}) {
    const { profile = "auto", material, authenticating = "auto", show = ["fail", "warning"] } = options;
    if (!["auto", "yes", "no"].includes(authenticating)) {
      throw new Error(`authenticating is "${authenticating}"; use auto, yes or no.`);
    }
    this.#show = new Set(show === "all" ? STATUSES : [show].flat());
    for (const status of this.#show) {
      if (!STATUSES.includes(status)) {
        throw new Error(`There is no status "${status}". Use all, or ${STATUSES.join(", ")}.`);
      }
    }
    const settled = new Map();
    if (authenticating !== "auto") settled.set("authenticating", authenticating === "yes");
    this.#profile = profile;
    this.#named = material ? [material].flat() : [];
    this.#candidates = candidates([rules].flat().map(checkVersion), profile, this.#named).map(
      (known) => new Candidate(known, this.#named, settled),
    );
    // A user's choice holds even where the record would not lead to it.
    const last = this.#candidates[this.#candidates.length - 1];
    const isChosen = profile !== "auto" || this.#named.length > 0 || !last.rules.auto;
    this.#fallback = isChosen ? last : undefined;
  }

  /**
   * @param {MarcRecord | Unreadable} record
   * @returns {Result}
   */
  check(record) {
    if ("unreadable" in record) return emptyResult("", "", "unreadable", [record]);
    const fields = fieldsOf(record);
    const [id, title] = identity(fields);
    const choice = this.#choose(record, fields);
    if (Array.isArray(choice)) {
      const verdict = choice[0] === ASK ? "unreadable" : "out-of-scope";
      return emptyResult(id, title, verdict, [...record.notices, ...choice]);
    }
    const { candidate, materials } = choice;
    const findings = this.#plan(candidate, materials, record.losses).run(record, fields);
    const verdict = findings.some(({ status }) => status === "fail") ? "fails" : "passes";
    const result = emptyResult(id, title, verdict, [...record.notices, ...candidate.notices(fields)]);
    result.profile = candidate.rules.id;
    result.materials = materials;
    result.findings = findings.filter(({ status }) => this.#show.has(status));
    return result;
  }

  /**
   * Why the profile and the materials were chosen, in sentences.
   * @param {MarcRecord | Unreadable} record
   * @returns {string[]}
   */
  explain(record) {
    if ("unreadable" in record) return [];
    const fields = fieldsOf(record);
    const choice = this.#choose(record, fields);
    if (Array.isArray(choice)) return [];
    const { candidate, materials } = choice;
    const { rules } = candidate;
    const because = (/** @type {string[]} */ reasons) => reasons.join("; ") || "no other fits";
    const profile = because(candidate.reasons(rules.auto?.when ?? false, fields));
    return [
      `${rules.short_name}: ${this.#profile === "auto" ? profile : "your choice"}.`,
      ...rules.materials
        .filter(({ id }) => materials.includes(id))
        .map(({ id, name, when }) =>
          this.#named.includes(id)
            ? `${name}: your choice.`
            : `${name}: ${because(candidate.reasons(when, fields))}.`,
        ),
    ];
  }

  /**
   * @param {MarcRecord} record
   * @param {Fields} fields
   * @returns {{candidate: Candidate, materials: string[]} | Notice[]} or why there is no choice
   */
  #choose({ notices, losses }, fields) {
    if (notices.some(({ code }) => code === "non-bibliographic")) return [];
    const hasLeader = !losses.some(({ address }) => address === "LDR");
    const fitting = hasLeader ? this.#candidates.find(({ fits }) => fits(fields)) : undefined;
    const candidate = fitting ?? this.#fallback;
    if (!candidate) return [hasLeader ? NO_PROFILE : ASK];
    const reason = hasLeader && candidate.outOfScope(fields);
    if (reason) return [reason];
    const materials = candidate.materials(fields);
    if (materials.length) return { candidate, materials };
    return [hasLeader ? { code: "no-material", message: fill(NO_MATERIAL, fields) } : ASK];
  }

  /**
   * @param {Candidate} candidate
   * @param {string[]} materials
   * @param {Loss[]} losses
   */
  #plan({ rules, compiler }, materials, losses) {
    const key = `${rules.id} ${materials} ${losses.length ? JSON.stringify(losses) : ""}`;
    let plan = this.#plans.get(key);
    if (!plan) {
      if (this.#plans.size === MOST_PLANS) this.#plans.clear();
      plan = new Plan(rules, compiler, materials, losses, this.#show);
      this.#plans.set(key, plan);
    }
    return plan;
  }
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Result["verdict"]} verdict
 * @param {Notice[]} notices
 * @returns {Result}
 */
function emptyResult(id, title, verdict, notices) {
  return {
    id,
    title,
    profile: null,
    materials: [],
    verdict,
    notices: notices.map(({ message }) => message),
    notice_codes: notices.map(({ code }) => code),
    findings: [],
  };
}

/** @param {Fields} fields */
function identity(fields) {
  const [title = ""] = valuesIn(withTag(fields, "245")[0] ?? "", TITLE);
  return [strip(withTag(fields, "001")[0] ?? "", SPACE), stripEnd(title, " /:;=,.")];
}
