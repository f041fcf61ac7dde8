/**
 * Shows the work in hand under the choices. An event only changes one of those two, and asks for a
 * refresh. A refresh works out everything that is shown from them as they then stand, and so it can
 * take over from an earlier one at any point: the order of events leaves no trace.
 */

import { Choices } from "./choices.js";
import { addStyles, h, refusal } from "./dom.js";
import { Editor } from "./editor.js";
import { Intake } from "./intake.js";
import { withLosses } from "./reading.js";
import { Report } from "./record/report.js";
import { isCoding } from "./rulebook.js";
import { Turns, after } from "./turns.js";
import { asRead } from "./versions.js";
import { headline, messageOf, remainder } from "./wording.js";
import { Work } from "./work.js";

/** @import {Batch} from "./batch/batch.js" */
/** @import {Choice, Library} from "./library.js" */
/** @import {Task} from "./turns.js" */
/** @import {Version} from "./versions.js" */

const PAUSE_IN_TYPING = 250;

export class Desk {
  #status = h("p", { class: "unseen", role: "status" });
  #refusal = refusal("");
  /** @type {Batch | undefined} */
  #batch;
  /** @type {Promise<unknown> | undefined} */
  #batchStyled;
  /** @type {Version | undefined} what the report is on, unless it is out of date */
  #shown;
  #turns = new Turns();
  #timer = 0;
  #library;
  #remember;
  #choices;
  /** @type {Intake} */
  #intake;
  #editor;
  #work;
  #report;

  /**
   * @param {Library} library
   * @param {URL | undefined} samples
   * @param {(state: Choice & Work["origin"]) => void} [remember]
   */
  constructor(library, samples, remember) {
    this.#library = library;
    this.#remember = remember;
    this.#choices = new Choices(library, {
      change: this.#event(() => this.#intake.chosen()),
      open: (inputs) => this.#intake.open(inputs, true),
    });
    this.#intake = new Intake(library, samples, this.#choices, (arrival) => {
      if (arrival) this.#work.replace(arrival);
      return this.#refresh();
    });
    this.#editor = new Editor(this.#intake.samples.menu, {
      edit: () => this.#edited(),
      open: (inputs) => this.#intake.open(inputs),
      clear: () => {
        this.clear();
        this.#editor.focus();
      },
    });
    this.#work = new Work(this.#editor);
    this.#report = new Report(library, {
      choose: () => this.#choices.focus(),
      setAside: this.#setAside,
      change: this.#change,
      undo: this.#undo,
    });
    const entry = h("div", { class: "entry" }, this.#editor.node, this.#choices.node);
    const lines = [this.#status, this.#intake.refusal, this.#refusal];
    this.node = h("div", { class: "desk" }, entry, lines, this.#report.node);
    this.#editor.acceptDrops(this.node);
  }

  /** @param {ReturnType<typeof import("./url-state.js").requested>} request */
  start({ sample, record, choice }) {
    this.#choices.set(choice);
    const keepChoice = Boolean(choice.profile || choice.material.length);
    const listed = this.#intake.list(record === undefined ? sample : "", keepChoice);
    return record === undefined ? listed : this.follow(record);
  }

  /** @param {string} encoded the record in a link */
  follow(encoded) {
    return this.#intake.follow(encoded);
  }

  /** @param {string} text */
  enter(text) {
    return this.#intake.take({ text });
  }

  clear() {
    this.#intake.chosen();
    this.#intake.take({});
  }

  /**
   * @template {unknown[]} Arguments
   * @param {(...values: Arguments) => unknown} change to the work or the choices
   */
  #event(change) {
    return (/** @type {Arguments} */ ...values) => {
      change(...values);
      this.#refresh();
    };
  }

  #setAside = this.#event((/** @type {string} */ rule, /** @type {boolean} */ aside) =>
    this.#choices.setAside(rule, aside),
  );

  #undo = this.#event(() => this.#work.canUndo && this.#work.undo());

  /** A change that was offered for the text before the last keystroke would wipe that out. */
  #change = this.#event((/** @type {Version} */ from, /** @type {Version} */ to) => {
    if (from !== this.#shown) return;
    if (this.#work.isDraft) this.#work.change(from);
    if (to !== from) this.#work.change(to);
  });

  #edited() {
    this.#intake.typed();
    this.#work.edited();
    this.#outdate();
    this.#timer = setTimeout(() => this.#refresh(), PAUSE_IN_TYPING);
  }

  #outdate() {
    clearTimeout(this.#timer);
    this.#turns.stop();
    this.#shown = undefined;
    this.#report.node.ariaBusy = "true";
  }

  #refresh() {
    this.#outdate();
    const { origin } = this.#work;
    this.#intake.samples.menu.value = origin.sample ?? "";
    this.#remember?.({ ...this.#library.shareable(this.#choices.value), ...origin });
    return this.#turns.run(this.#show(this.#choices.value));
  }

  /**
   * Whatever goes wrong ends as one line on the page.
   * @param {Choice} choice
   * @returns {Task}
   */
  *#show(choice) {
    try {
      // Whatever is wrong with the text, the list does not keep the results of another choice.
      yield* this.#showBatch(choice);
      const typed = yield* this.#readText();
      yield* this.#showBatch(choice);
      const version = typed ?? (yield* this.#heldVersion(choice));
      this.#refusal.textContent = this.#work.problem;
      if (version) yield* this.#showRecord(version, choice);
      else this.#report.node.hidden = true;
      yield this.#batch?.finished;
    } catch (error) {
      this.#report.node.hidden = true;
      this.#refusal.textContent = messageOf(error);
    }
  }

  /**
   * The record in the text, if it has just one. Several become the batch.
   * @returns {Task<Version | undefined>}
   */
  *#readText() {
    const work = this.#work;
    const reading = work.isTyped && this.#editor.text.trim() ? work.read() : undefined;
    const [outcome] = yield* after(Promise.allSettled([reading?.only]));
    const isRead = reading && outcome.status === "fulfilled";
    if (isRead && !outcome.value) return void work.paste(reading.inputs);
    // Files outlast a stray key, and the editing of one of their records.
    if (work.batch?.isPasted || (isRead && !work.isDraft)) {
      work.batch = undefined;
      this.#closeBatch();
    }
    if (outcome.status === "rejected") throw outcome.reason;
    if (!outcome.value) return undefined;
    const record = withLosses(outcome.value.result, work.held?.version.record);
    return { ...asRead(outcome.value), record };
  }

  /**
   * The batch's open record, or the one that the text was made from.
   * @param {Choice} choice
   * @returns {Task<Version | undefined>}
   */
  *#heldVersion(choice) {
    const work = this.#work;
    if (work.batch?.opened === undefined || work.isDraft) {
      return work.isTyped ? undefined : work.held?.version;
    }
    const version = this.#batch && (yield* this.#batch.version(work.batch.opened));
    if (!version) {
      work.open(undefined); // The batch no longer reaches that far.
      yield* this.#showBatch(choice);
    } else if (!work.batch.isPasted) work.hold(version);
    return version;
  }

  /**
   * @param {Version} version
   * @param {Choice} choice
   * @returns {Task}
   */
  *#showRecord(version, choice) {
    const { record } = version;
    // The coding rules are as large as a profile's, so the first result does not wait for them.
    const isLate = choice.coding && this.#library.awaitsCoding;
    const first = isLate ? { ...choice, coding: false } : choice;
    const rulebook = yield* after(this.#library.rulebook(first, record));
    const { batch, canUndo, isDraft } = this.#work;
    const edit = batch?.isPasted ? undefined : this.#editor.goTo.bind(this.#editor);
    const codingNote = isLate ? "Checking MARC 21 coding…" : "";
    let result = this.#report.show(version, rulebook, { choice, edit, canUndo, isDraft, codingNote });
    this.#shown = version;
    this.#report.node.ariaBusy = "false";
    if (isLate && result.profile) {
      try {
        const whole = yield* after(this.#library.rulebook(choice, record));
        this.#report.showCoding((result = whole.checker.check(record)), whole);
      } catch (error) {
        const note = `MARC 21 coding was not checked. ${messageOf(error)}`;
        this.#report.showCoding(result, rulebook, note);
      }
    }
    this.#status.textContent = [headline(result), remainder(result)].filter(Boolean).join(", ");
    // Programs that count a result's findings get those of the profile, as from the engine.
    const coding = result.findings.filter(({ rule, status }) => isCoding(rule) && status !== "fail");
    const findings = result.findings.filter((finding) => !coding.includes(finding));
    const detail = { record, result: { ...result, findings }, coding };
    const event = { detail, bubbles: true, composed: true };
    this.node.dispatchEvent(new CustomEvent("marc-checked", event));
  }

  /**
   * @param {Choice} choice
   * @returns {Task}
   */
  *#showBatch(choice) {
    const load = this.#work.batch;
    if (load?.inputs !== this.#batch?.inputs) this.#closeBatch();
    if (!load) return;
    if (!this.#batch) {
      this.#report.node.hidden = true;
      this.#batchStyled ??= addStyles(this.node, new URL("./styles/batch.css", import.meta.url));
      const [{ Batch }] = yield* after(Promise.all([import("./batch/batch.js"), this.#batchStyled]));
      this.#batch = new Batch(load.inputs, this.#library, {
        open: this.#event((index) => this.#work.open(index)),
        step: this.#event((step) => this.#work.step(step)),
        undo: this.#event(() => this.#work.undo()),
        setAside: this.#setAside,
        announce: (text) => (this.#status.textContent = text),
      });
      this.#report.node.before(this.#batch.node);
    }
    this.#batch.follow(load, choice);
  }

  #closeBatch() {
    this.#batch?.close();
    this.#batch = undefined;
  }
}
