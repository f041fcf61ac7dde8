/** Which records have each verdict, and which break each rule. */

import { kindOf } from "../rulebook.js";

/** @import {Result} from "../../engine/types.js" */

/**
 * One rule at one status, with the MARC addresses and materials of its first record.
 * @typedef {{key: string, rule: string, kind: string, marc: string[], materials: string[]}} Breach
 * @typedef {{groups: Record<string, number>, breaches: (Breach & {records: number})[]}} Summary
 */

export class Tally {
  /** @type {Map<string, number[]>} in order, by "all", a verdict, a group or a breach's key */
  #records = new Map();
  /** @type {Map<string, Breach>} */
  #breaches = new Map();

  /**
   * @param {number} index
   * @param {Result} result
   * @param {string[]} groups those that the result does not show
   */
  add(index, result, groups) {
    const keys = new Set(["all", result.verdict, ...groups]);
    if (result.notices.length) keys.add("noticed");
    for (const finding of result.findings) {
      const { rule, status, marc } = finding;
      const [key, kind] = [`${status} ${rule}`, kindOf(finding)];
      keys.add(key);
      if (status === "warning") keys.add(kind === "coding" ? kind : "warned");
      if (!this.#breaches.has(key)) {
        this.#breaches.set(key, { key, rule, kind, marc, materials: result.materials });
      }
    }
    for (const key of keys) {
      const records = this.records(key);
      records.splice(records.findLastIndex((other) => other < index) + 1, 0, index);
      this.#records.set(key, records);
    }
  }

  /** @param {number} index */
  remove(index) {
    for (const [key, records] of this.#records) {
      const at = records.indexOf(index);
      if (at >= 0) records.splice(at, 1);
      if (records.length) continue;
      this.#records.delete(key);
      this.#breaches.delete(key);
    }
  }

  /** @param {string} key */
  records(key) {
    return this.#records.get(key) ?? [];
  }

  /** @returns {Summary} */
  summary() {
    const groups = [...this.#records].filter(([key]) => !this.#breaches.has(key));
    return {
      groups: Object.fromEntries(groups.map(([key, records]) => [key, records.length])),
      breaches: [...this.#breaches.values()]
        .map((breach) => ({ ...breach, records: this.records(breach.key).length }))
        .sort((a, b) => b.records - a.records || (a.key < b.key ? -1 : 1)),
    };
  }
}
