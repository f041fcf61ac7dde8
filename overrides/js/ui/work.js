/** What the cataloger has in hand. Every change to it is immediate; the desk then shows it. */

import { toMrk } from "../marc/mrk.js";
import { onlyRecord, pasted } from "./reading.js";
import { asRead } from "./versions.js";

/** @import {Sourced} from "../marc/record.js" */
/** @import {Editor, Input} from "./editor.js" */
/** @import {Step, Version} from "./versions.js" */

/**
 * Many records, what has been done to them, and which of them is open.
 * @typedef {{inputs: Input[], isPasted: boolean, steps: Step[], opened?: number}} Load
 */

/**
 * Text, the only record of a file, or files; or why there is none of them.
 * @typedef {{text?: string, only?: Sourced, files?: Input[], problem?: string, sample?: string,
 *   link?: boolean}} Arrival
 */

export class Work {
  /** @type {Load | undefined} */
  batch;
  /** @type {{text: string, version: Version} | undefined} the record that the text was made from */
  held;
  /** Why the last thing that was opened cannot be checked. */
  problem = "";
  /** @type {{sample?: string, link?: boolean}} where the text is from, while it is unchanged */
  origin = {};
  /** @type {{text: string, held: Work["held"]}[]} one record, before each of its corrections */
  #earlier = [];
  /** @type {{text: string, inputs: Input[], only: Promise<Sourced | undefined>} | undefined} */
  #reading;
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  /** Whether the text is the cataloger's own, and not the held record's. */
  get isTyped() {
    return this.#editor.text !== (this.held?.text ?? "");
  }

  /** Whether the text is an edit of a file's record that the batch does not have. */
  get isDraft() {
    return this.isTyped && this.batch?.opened !== undefined && !this.batch.isPasted;
  }

  get canUndo() {
    if (!this.batch) return this.#earlier.length > 0;
    const last = this.batch.steps.at(-1);
    return !this.isDraft && last !== undefined && last.index === this.batch.opened;
  }

  /** @param {Arrival} arrival */
  replace({ text = "", only, files, problem = "", ...origin }) {
    this.#earlier = [];
    this.problem = problem;
    this.origin = origin;
    this.batch = files && { inputs: files, isPasted: false, steps: [] };
    this.held = undefined;
    this.#editor.text = text;
    if (only) this.hold(asRead(only));
  }

  edited() {
    this.problem = "";
    this.origin = {};
    this.#earlier = [];
  }

  /** @param {Version} version to be edited as MarcEdit text */
  hold(version) {
    this.#editor.text = "unreadable" in version.record ? "" : toMrk(version.record);
    this.held = { text: this.#editor.text, version };
  }

  /** The text as an input, and the record in it if there is just one. */
  read() {
    const { text } = this.#editor;
    if (text !== this.#reading?.text) {
      const input = pasted(text);
      this.#reading = { text, inputs: [input], only: onlyRecord(input) };
      this.#reading.only.catch(() => (this.#reading = undefined)); // The next check tries again.
    }
    return this.#reading;
  }

  /** @param {Input[]} inputs the text, which has several records */
  paste(inputs) {
    if (this.batch?.inputs === inputs) return;
    const opened = this.batch?.isPasted ? this.batch.opened : undefined;
    this.batch = { inputs, isPasted: true, steps: [], opened };
    this.held = undefined;
  }

  /** @param {number | undefined} index of a record in the batch, or nothing for its list */
  open(index) {
    if (!this.batch) return;
    this.batch.opened = index;
    if (this.batch.isPasted) return;
    this.held = undefined;
    this.#editor.text = "";
  }

  /** @param {Version} version is to take the place of the record that is shown */
  change(version) {
    const { text } = this.#editor;
    this.origin = {};
    if (this.batch) {
      if (this.isDraft) this.held = { text, version };
      this.step({ index: this.batch.opened, version });
    } else {
      this.#earlier.push({ text, held: this.held });
      this.hold(version);
    }
  }

  /** @param {Step} step */
  step(step) {
    if (this.batch) this.batch.steps = [...this.batch.steps, step];
  }

  undo() {
    if (this.batch) this.batch.steps = this.batch.steps.slice(0, -1);
    const earlier = this.#earlier.pop();
    if (!earlier) return;
    this.held = earlier.held;
    this.#editor.text = earlier.text;
  }
}
