/** Compiles the rule language's tests into functions (docs/manual/rule-language.md). */

import { DELIMITER } from "../marc/record.js";
import { strip, stripEnd } from "../marc/strings.js";
import { isControl, parseAddress } from "../marc/address.js";
import { SPACE, positions, someSubfield, tagKey, valuesIn } from "./values.js";

/** @import {Address} from "../marc/address.js" */
/** @import {ProfileRules, Test, TestKeys} from "./types.js" */
/** @import {Fields} from "./values.js" */
/** @typedef {(fields: Fields) => boolean} RecordTest */
/** @typedef {(field: string) => boolean} FieldTest */

const END_PUNCTUATION = " .,;:/";

/** Compiles the tests of one profile. */
export class Compiler {
  /** @type {Map<string, Test>} */
  conditions = new Map();
  /** @type {Map<string, RecordTest>} */
  #compiled = new Map();
  #codeLists;

  /**
   * @param {ProfileRules} profile
   * @param {Map<string, boolean>} settled conditions that have a fixed answer
   */
  constructor(profile, settled) {
    this.#codeLists = profile.code_lists;
    for (const [name, { test }] of Object.entries(profile.conditions)) {
      this.conditions.set(name, settled.get(name) ?? test);
    }
  }

  /**
   * @param {Test} test
   * @returns {RecordTest}
   */
  recordTest(test) {
    if (typeof test === "boolean" || isLogic(test)) return logic(test, (t) => this.recordTest(t));
    if (test.is) return this.#condition(test.is);
    if (test.field) return inSomeField(tagsAt(test.field), this.fieldFilter(test));
    return atom(test, (address) =>
      inSomeField(address.tags, withIndicators(test, this.#witness(address, test))),
    );
  }

  /**
   * Whether one field meets a `field` test.
   * @param {TestKeys} test
   */
  fieldFilter(test) {
    return withIndicators(test, this.#fieldTest(test.where ?? true));
  }

  /**
   * @param {Test} test
   * @returns {FieldTest}
   */
  #fieldTest(test) {
    if (typeof test === "boolean" || isLogic(test)) return logic(test, (t) => this.#fieldTest(t));
    if (test.sequence) return sequence(test.sequence);
    return atom(test, (address) => this.#witness(address, test));
  }

  /** @param {string} name */
  #condition(name) {
    let remembered = this.#compiled.get(name);
    if (!remembered) {
      const written = this.conditions.get(name);
      if (written === undefined) throw new Error(`The rules have no condition "${name}".`);
      const test = this.recordTest(written);
      /** @type {Fields | undefined} */
      let asked;
      let answer = false;
      remembered = (fields) => {
        if (asked !== fields) answer = test(fields);
        asked = fields;
        return answer;
      };
      this.#compiled.set(name, remembered);
    }
    return remembered;
  }

  /**
   * Whether a field has a value that proves `has` or `at`, or that disproves `every`.
   * @param {Address} address
   * @param {TestKeys} test
   * @returns {FieldTest}
   */
  #witness(address, test) {
    if (test.has) return presence(address);
    const fits = this.#comparison(address, test);
    const proves = test.every ? (/** @type {string} */ value) => !fits(value) : fits;
    const { code, start, end } = address;
    if (code) return (field) => someSubfield(field, code, proves);
    if (!end) return (field) => valuesIn(field, address).some(proves);
    return (field) => {
      const value = positions(field, start, end);
      return value !== undefined && proves(value);
    };
  }

  /**
   * @param {Address} address
   * @param {TestKeys} test
   * @returns {(value: string) => boolean}
   */
  #comparison(address, test) {
    const source = test.matches ?? test.mentions;
    if (source !== undefined) {
      const pattern = new RegExp(source, "su");
      return test.mentions ? (v) => pattern.test(v.toLowerCase()) : (v) => pattern.test(v);
    }
    const values = test.in ?? this.#codeLists[test.list ?? ""];
    if (test.loose) {
      const allowed = new Set(values.map(loosened));
      return (value) => allowed.has(value) || allowed.has(loosened(value));
    }
    const width = address.end - address.start;
    const allowed = new Set(values.map((v) => v + " ".repeat(Math.max(0, width - [...v].length))));
    return (value) => allowed.has(value);
  }
}

/** @param {string[]} addresses */
export function tagsAt(addresses) {
  return addresses.flatMap((text) => parseAddress(text).tags);
}

/** @param {string} value */
function loosened(value) {
  return stripEnd(value.toLowerCase(), END_PUNCTUATION);
}

/**
 * @template T
 * @param {TestKeys} test a `has`, `at` or `every`
 * @param {(address: Address) => (subject: T) => boolean} witness
 * @returns {(subject: T) => boolean}
 */
function atom(test, witness) {
  const addresses = test.has ?? test.at ?? test.every;
  if (!addresses) {
    const keys = Object.keys(test).join(", ");
    throw new Error(`The rules hold a test that this release does not know: ${keys}.`);
  }
  const found = any(addresses.map((text) => witness(parseAddress(text))));
  return test.every ? (subject) => !found(subject) : found;
}

/**
 * @param {Address} address
 * @returns {FieldTest}
 */
function presence(address) {
  if (address.end || isControl(address.field)) {
    const empty = address.end ? `${SPACE}|` : SPACE;
    return (field) => valuesIn(field, address).some((value) => strip(value, empty));
  }
  const code = address.code || `[^${DELIMITER}]`;
  const pattern = new RegExp(`${DELIMITER}${code}[${SPACE}]*[^${DELIMITER}${SPACE}]`);
  return (field) => pattern.test(field);
}

/**
 * @param {string[]} tags
 * @param {FieldTest} test
 * @returns {RecordTest}
 */
function inSomeField(tags, test) {
  const keys = tags.map(tagKey);
  return (fields) => {
    for (const key of keys) {
      const found = fields.get(key);
      if (found) for (const field of found) if (test(field)) return true;
    }
    return false;
  };
}

/**
 * @param {TestKeys} test
 * @param {FieldTest} inner
 * @returns {FieldTest}
 */
function withIndicators({ ind1, ind2 }, inner) {
  if (!ind1 && !ind2) return inner;
  return (field) =>
    (!ind1 || ind1.includes(field[0])) && (!ind2 || ind2.includes(field[1])) && inner(field);
}

/**
 * @param {string[]} written
 * @returns {FieldTest}
 */
function sequence(written) {
  const [other, spaces] = [`[^${DELIMITER}]`, `[${SPACE}]*`];
  const emptySubfields = `(?:${DELIMITER}(?:${other}${spaces})?)*`;
  const parts = written.map((part) => {
    const literal = part.slice(3).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const text = literal ? literal + spaces : `[^${DELIMITER}${SPACE}]${other}*`;
    return `${DELIMITER}${part[1]}${spaces}${text}(?!${other})`;
  });
  const pattern = new RegExp(parts.join(emptySubfields));
  return (field) => pattern.test(field.normalize("NFC"));
}

/** @param {TestKeys} test */
function isLogic(test) {
  return "all" in test || "any" in test || "not" in test || "at_least" in test;
}

/**
 * @template T
 * @param {Test} test
 * @param {(part: Test) => (subject: T) => boolean} compile
 * @returns {(subject: T) => boolean}
 */
function logic(test, compile) {
  if (typeof test === "boolean") return () => test;
  if (test.not !== undefined) {
    const inner = compile(test.not);
    return (subject) => !inner(subject);
  }
  const parts = (test.all ?? test.any ?? test.of ?? []).map(compile);
  if (test.any) return any(parts);
  if (test.all) return all(parts);
  const needed = test.at_least ?? 0;
  return (subject) => parts.filter((part) => part(subject)).length >= needed;
}

/**
 * @template T
 * @param {((subject: T) => boolean)[]} parts
 * @returns {(subject: T) => boolean}
 */
function any(parts) {
  if (parts.length === 1) return parts[0];
  return (subject) => {
    for (const part of parts) if (part(subject)) return true;
    return false;
  };
}

/**
 * @template T
 * @param {((subject: T) => boolean)[]} parts
 * @returns {(subject: T) => boolean}
 */
function all(parts) {
  return (subject) => {
    for (const part of parts) if (!part(subject)) return false;
    return true;
  };
}
