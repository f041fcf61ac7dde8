/** Joins the editor and the choices to the report on one record, or to a batch. */

import { toMrk } from "../marc/index.js";
import { Choices } from "./choices.js";
import { fill, h, refusal } from "./dom.js";
import { Editor } from "./editor.js";
import { onlyRecord, pasted, withLosses } from "./reading.js";
import { Report } from "./record/report.js";
import { Samples } from "./samples.js";
import { headline, messageOf, remainder } from "./wording.js";

/** @import {MarcRecord, Unreadable} from "../marc/record.js" */
/** @import {Batch} from "./batch/batch.js" */
/** @import {Input} from "./editor.js" */
/** @import {Choice, Library} from "./library.js" */

export class Desk {
  #status = h("p", { class: "unseen", role: "status" });
  #refusal = refusal("");
  /** @type {Batch | undefined} */
  #batch;
  /** Whether the batch is of the editor's text, and not of files. */
  #batchIsPasted = false;
  /** @type {{text: string, record: MarcRecord | Unreadable} | undefined} from a file, as read */
  #original;
  /** Counts what the user has asked for, so that a slow answer cannot replace a newer one. */
  #turn = 0;
  #library;
  #remember;
  #samples;
  #editor;
  #choices;
  #report;

  /**
   * @param {Library} library
   * @param {URL | undefined} samples
   * @param {(state: Choice & {sample: string}) => void} [remember]
   */
  constructor(library, samples, remember) {
    this.#library = library;
    this.#remember = remember;
    this.#samples = new Samples(samples, (name) => this.#act(() => this.#pick(name)));
    this.#editor = new Editor(this.#samples.menu, {
      edit: () => this.#act(() => this.#edited()),
      open: (inputs) => this.#act(() => this.#open(inputs)),
      clear: () => {
        this.#act(async () => this.clear());
        this.#editor.focus();
      },
    });
    this.#choices = new Choices(library, () => this.#act(() => this.#recheck()));
    this.#report = new Report(library, () => this.#choices.focus());
    const entry = h("div", { class: "entry" }, this.#editor.node, this.#choices.node);
    this.node = h("div", { class: "desk" }, entry, this.#status, this.#refusal, this.#report.node);
    this.#editor.acceptDrops(this.node);
  }

  /** @param {ReturnType<typeof import("./url-state.js").requested>} request */
  async start(request) {
    this.#choices.set(request);
    await this.#samples.list(this.#library);
    const { sample, profile, material } = request;
    const choice = profile || material.length ? request : undefined;
    if (sample) await this.#act(() => this.#pick(sample, choice));
  }

  /** @param {string} text */
  enter(text) {
    this.clear();
    this.#editor.text = text;
    return this.#act(() => this.#checkText());
  }

  clear() {
    this.#closeBatch();
    this.#setText("");
    this.#samples.menu.value = "";
    this.#report.node.hidden = true;
  }

  /**
   * Every request goes through here, so that whatever goes wrong ends as one line on the page.
   * @param {() => Promise<void>} request
   */
  async #act(request) {
    const turn = ++this.#turn;
    try {
      await request();
      if (turn === this.#turn) fill(this.#refusal);
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#withdraw();
      this.#refusal.textContent = messageOf(error);
    }
    this.#remember?.({ ...this.#choices.value, sample: this.#samples.menu.value });
  }

  /**
   * Gives the value only if the user has asked for nothing else in the meantime.
   * @template Value
   * @param {Promise<Value>} slow
   */
  async #inTurn(slow) {
    const turn = this.#turn;
    const value = await slow;
    if (turn !== this.#turn) throw new Error("A newer request has taken over.");
    return value;
  }

  /**
   * @param {string} name
   * @param {Parameters<Choices["set"]>[0]} [choice]
   */
  async #pick(name, choice) {
    const sample = await this.#inTurn(this.#samples.load(name));
    const profile = this.#library.profile(sample.profile)?.auto ? "auto" : sample.profile;
    this.#choices.set(choice ?? { ...this.#choices.value, profile, material: [] });
    this.clear();
    this.#samples.menu.value = sample.name;
    this.#editor.text = sample.text;
    await this.#checkText();
  }

  /** @param {Input[]} inputs */
  async #open(inputs) {
    this.clear();
    const [first] = inputs;
    const named = (/** @type {unknown} */ error) => {
      throw new Error(`${first.name}: ${messageOf(error)}`);
    };
    const record = inputs.length === 1 && (await this.#inTurn(onlyRecord(first).catch(named)));
    if (!record) return this.#startBatch(inputs, false);
    this.#setText(record);
    await this.#show(record);
  }

  async #edited() {
    this.#samples.menu.value = "";
    await this.#checkText();
  }

  async #recheck() {
    const batch = this.#batch;
    if (!batch || this.#batchIsPasted) return this.#checkText();
    const isOpen = batch.opened !== undefined;
    await Promise.all([isOpen && this.#checkText(), this.#startBatch(batch.inputs, false)]);
  }

  async #checkText() {
    const { text } = this.#editor;
    if (text === this.#original?.text) return this.#show(this.#original.record);
    if (!text.trim()) return this.#withdraw();
    const input = pasted(text);
    const record = await this.#inTurn(onlyRecord(input));
    if (!record) return this.#startBatch([input], true);
    // A correction to a record from a file leaves the rest of the file at hand.
    if (this.#batchIsPasted || this.#batch?.opened === undefined) this.#closeBatch();
    await this.#show(withLosses(record, this.#original?.record));
  }

  /** Takes away the results for the text. Those for files outlast a stray key. */
  #withdraw() {
    if (this.#batchIsPasted) this.#closeBatch();
    this.#report.node.hidden = true;
  }

  /** @param {MarcRecord | Unreadable} record */
  async #show(record) {
    const choice = this.#choices.value;
    const checker = await this.#inTurn(this.#library.checker(choice));
    const edit = this.#batchIsPasted ? undefined : this.#editor.goTo.bind(this.#editor);
    const result = this.#report.show(record, checker, choice, edit);
    this.#status.textContent = [headline(result), remainder(result)].filter(Boolean).join(", ");
    const event = { detail: { record, result }, bubbles: true, composed: true };
    this.node.dispatchEvent(new CustomEvent("marc-checked", event));
  }

  /**
   * @param {Input[]} inputs
   * @param {boolean} isPasted
   */
  async #startBatch(inputs, isPasted) {
    const { Batch } = await this.#inTurn(import("./batch/batch.js"));
    const reopen = isPasted === this.#batchIsPasted ? this.#batch?.opened : undefined;
    this.#closeBatch();
    this.#batchIsPasted = isPasted;
    this.#batch = new Batch(inputs, this.#library, {
      open: (record, again) => {
        if (!isPasted && again) return; // The editor has it, perhaps with corrections.
        if (!isPasted) this.#setText(record);
        this.#act(() => this.#show(record));
      },
      leave: () => {
        this.#report.node.hidden = true;
        if (!isPasted) this.#setText("");
      },
      announce: (text) => (this.#status.textContent = text),
    });
    fill(this.#refusal);
    if (reopen === undefined) this.#report.node.hidden = true;
    this.#report.node.before(this.#batch.node);
    await this.#batch.check(this.#choices.value, reopen);
  }

  #closeBatch() {
    this.#batch?.close();
    this.#batch = undefined;
    this.#batchIsPasted = false;
  }

  /** @param {MarcRecord | Unreadable | ""} record from a file, to be edited as MarcEdit text */
  #setText(record) {
    this.#editor.text = !record || "unreadable" in record ? "" : toMrk(record);
    this.#original = record ? { text: this.#editor.text, record } : undefined;
  }
}
