/** Which records have each verdict, and which break each rule. */

/** @import {Result} from "../../engine/types.js" */

/**
 * One rule at one status, with the MARC addresses and materials of its first record.
 * @typedef {{key: string, rule: string, status: string, marc: string[],
 *   materials: string[]}} Breach
 * @typedef {{groups: Record<string, number>, breaches: (Breach & {records: number})[]}} Summary
 */

export class Tally {
  /** @type {Map<string, number[]>} by "all", a verdict, "warned", "noticed" or a breach's key */
  #records = new Map();
  /** @type {Map<string, Breach>} */
  #breaches = new Map();

  /**
   * @param {number} index
   * @param {Result} result
   */
  add(index, result) {
    const keys = new Set(["all", result.verdict]);
    if (result.notices.length) keys.add("noticed");
    for (const { rule, status, marc } of result.findings) {
      const key = `${status} ${rule}`;
      keys.add(key);
      if (status === "warning") keys.add("warned");
      if (!this.#breaches.has(key)) {
        this.#breaches.set(key, { key, rule, status, marc, materials: result.materials });
      }
    }
    for (const key of keys) {
      const records = this.#records.get(key);
      if (records) records.push(index);
      else this.#records.set(key, [index]);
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
