/** How many records have each verdict and break each rule, with the first few as examples. */

import { STATUSES } from "../engine/checker.js";
import { RULE_SET } from "../engine/rules.js";
import { displayAddress } from "../marc/address.js";

/** @import {Result, Status} from "../engine/types.js" */

/**
 * @typedef {{source: string, position: number, result: Result,
 *   identifiers: {isbn: string, oclc: string}}} Entry
 * @typedef {{rule: string, status: Status, group: Group}} Breach
 */

const MOST_EXAMPLES = 5;
const MOST_ADDRESSES = 3;

/** The records that have one thing in common. */
export class Group {
  records = 0;
  /** @type {[Entry, string][]} */
  examples = [];
  /** @type {Map<string, string[]>} */
  materials = new Map();
  /** @type {Set<string>} */
  #addresses = new Set();

  /**
   * @param {Entry} entry
   * @param {string} message
   * @param {string[]} marc
   */
  add(entry, message, marc = []) {
    if (++this.records <= MOST_EXAMPLES) this.examples.push([entry, message]);
    for (const address of marc) this.#addresses.add(address);
    this.materials.set(entry.result.materials.join(), entry.result.materials);
  }

  /** A field is left out beside a subfield or position of it. */
  get tags() {
    const all = [...this.#addresses];
    const inPart = new Set(all.filter((one) => /^...[$/]/.test(one)).map((one) => one.slice(0, 3)));
    const shown = all.filter((one) => !inPart.has(one)).map(displayAddress);
    if (shown.length > MOST_ADDRESSES) shown.splice(MOST_ADDRESSES, Infinity, "...");
    return shown.join(", ");
  }
}

export class Tally {
  verdicts = { passes: 0, fails: 0, "out-of-scope": 0, unreadable: 0 };
  /** @type {Map<string, number>} */
  profiles = new Map();
  /** @type {Record<string, Group>} */
  unchecked = {};
  /** @type {Map<string, Breach>} */
  #breaches = new Map();

  /**
   * @param {Entry} entry
   * @param {readonly Status[]} show
   */
  add(entry, show) {
    const { verdict, profile, notices, findings } = entry.result;
    this.verdicts[verdict]++;
    if (profile) this.profiles.set(profile, (this.profiles.get(profile) ?? 0) + 1);
    else (this.unchecked[verdict] ??= new Group()).add(entry, notices.at(-1) ?? "");
    const seen = new Set();
    for (const { rule, status, message, marc } of findings) {
      const key = `${status} ${rule}`;
      if (!show.includes(status) || seen.has(key)) continue;
      seen.add(key);
      const breach = this.#breaches.get(key) ?? { rule, status, group: new Group() };
      this.#breaches.set(key, breach);
      breach.group.add(entry, message, marc);
    }
  }

  /**
   * The profiles' rules or the coding rules: the gravest first, and then the commonest.
   * @param {boolean} coding
   */
  ranked(coding) {
    return [...this.#breaches.values()]
      .filter(({ rule }) => rule.startsWith(`${RULE_SET}/`) === coding)
      .sort(
        (a, b) =>
          STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
          b.group.records - a.group.records ||
          (a.rule < b.rule ? -1 : 1),
      );
  }
}
