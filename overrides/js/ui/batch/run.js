/** Checks files and keeps the results, for the page to ask about. Runs in the worker. */

import { Checker } from "../../engine/index.js";
import { InputError, read } from "../../marc/index.js";
import { refusal } from "../../marc/messages.js";
import { CSV_HEADER, csvRows } from "./csv.js";
import { Shelf } from "./shelf.js";
import { Tally } from "./tally.js";

/** @import {ProfileRules, Result} from "../../engine/types.js" */
/** @import {MarcRecord, Unreadable} from "../../marc/record.js" */
/** @import {Input} from "../editor.js" */
/** @import {Choice} from "../library.js" */
/** @import {Summary} from "./tally.js" */

/**
 * @typedef {{source: string, position: number, result: Result}} Entry
 * @typedef {Summary & {share: number, refusals: string[], cancelled: boolean}} Progress
 */

const RECORDS_BETWEEN_PAUSES = 200;
const MILLISECONDS_BETWEEN_REPORTS = 200;
const ROWS_IN_CSV_PART = 1000;

export class Run {
  /** @type {Shelf<MarcRecord | Unreadable>} */
  #records = new Shelf();
  /** @type {Shelf<Entry>} */
  #entries = new Shelf();
  #tally = new Tally();
  /** @type {string[]} */
  #refusals = [];
  #bytes = { read: 0, total: 0 };
  #cancelled = false;
  #reportedAt = performance.now();
  #report;

  /** @param {(progress: Progress) => void} report */
  constructor(report) {
    this.#report = report;
  }

  /**
   * @param {Input[]} inputs
   * @param {ProfileRules[]} rules
   * @param {Choice} choice
   */
  async check(inputs, rules, choice) {
    const checker = new Checker(rules, choice);
    this.#bytes.total = inputs.reduce((sum, { content }) => sum + (content?.size ?? 0), 0);
    for (const { name, content } of inputs) {
      if (this.#cancelled) break;
      try {
        if (!content) throw refusal("folder");
        await this.#checkFile(name, content, checker);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.#refusals.push(`${name}: ${error.message}`);
      }
    }
    return this.#progress();
  }

  /** What has been checked so far is kept. */
  async cancel() {
    this.#cancelled = true;
  }

  /**
   * Part of the list of the records that have a verdict or break a rule.
   * @param {string} key
   * @param {number} start
   * @param {number} end
   */
  async entries(key, start, end) {
    const indexes = this.#tally.records(key).slice(start, end);
    return Promise.all(indexes.map((index) => this.#entries.at(index)));
  }

  /**
   * @param {string} key
   * @param {number} place in the list that the key selects
   */
  async record(key, place) {
    const index = this.#tally.records(key)[place];
    const { source, position } = await this.#entries.at(index);
    return { source, position, index, record: await this.#records.at(index) };
  }

  /** @param {string} key */
  async csv(key) {
    const parts = [new Blob([CSV_HEADER])];
    for (let at = 0; at < this.#tally.records(key).length; at += ROWS_IN_CSV_PART) {
      const entries = await this.entries(key, at, at + ROWS_IN_CSV_PART);
      parts.push(new Blob([entries.map(csvRows).join("")]));
    }
    return new Blob(parts, { type: "text/csv;charset=utf-8" });
  }

  /**
   * @param {string} source
   * @param {Blob} content
   * @param {Checker} checker
   */
  async #checkFile(source, content, checker) {
    const counter = new TransformStream({
      transform: (chunk, controller) => {
        this.#bytes.read += chunk.length;
        controller.enqueue(chunk);
      },
    });
    let position = 0;
    for await (const record of read(content.stream().pipeThrough(counter))) {
      const result = checker.check(record);
      this.#tally.add(this.#records.length, result);
      this.#records.add(record);
      this.#entries.add({ source, position: ++position, result });
      if (this.#records.length % RECORDS_BETWEEN_PAUSES === 0) await this.#pause();
      if (this.#cancelled) return;
    }
  }

  async #pause() {
    await Promise.all([this.#records.settle(), this.#entries.settle()]);
    if (performance.now() - this.#reportedAt < MILLISECONDS_BETWEEN_REPORTS) return;
    this.#report(this.#progress());
    await new Promise((resolve) => setTimeout(resolve)); // Lets the page's requests in.
    this.#reportedAt = performance.now();
  }

  /** @returns {Progress} */
  #progress() {
    return {
      ...this.#tally.summary(),
      share: this.#bytes.read / (this.#bytes.total || 1),
      refusals: this.#refusals,
      cancelled: this.#cancelled,
    };
  }
}
