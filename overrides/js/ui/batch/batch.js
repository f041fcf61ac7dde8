/** Many records on the page: progress, the summary, the list, and the way into one record. */

import { amended, correctorFor } from "../amending.js";
import { button, fill, h, refusal } from "../dom.js";
import { Turns, after } from "../turns.js";
import { asRead } from "../versions.js";
import { count } from "../wording.js";
import { Amendments, CHANGED } from "./amendments.js";
import { Exports } from "./exports.js";
import { RecordList } from "./list.js";
import { ALL, Overview } from "./overview.js";
import { RemoteRun } from "./remote-run.js";
import { Trail } from "./trail.js";

/** @import {Input} from "../editor.js" */
/** @import {Choice, Library} from "../library.js" */
/** @import {Rulebook} from "../rulebook.js" */
/** @import {Task} from "../turns.js" */
/** @import {Step} from "../versions.js" */
/** @import {Load} from "../work.js" */
/** @import {Filter} from "./overview.js" */
/** @import {Progress, Run} from "./run.js" */

/**
 * @typedef {object} Listeners
 * @property {(index?: number) => void} open a record, or the list again
 * @property {(step: Step) => void} step
 * @property {() => void} undo
 * @property {(rule: string, aside: boolean) => void} setAside
 * @property {(text: string) => void} announce
 */

/**
 * One pass over the inputs. `key` stands for all that would call for another.
 * @typedef {{key: string, rulebook: Promise<Rulebook>, run: RemoteRun, finished: Promise<void>,
 *   progress?: Progress & {rulebook: Rulebook}}} Pass
 */

export class Batch {
  /** @type {Pass | undefined} */
  #pass;
  /** @type {Step[]} */
  #steps = [];
  /** @type {number | undefined} */
  #opened;
  /** @type {Awaited<ReturnType<Run["original"]>> & {index: number} | undefined} */
  #original;
  #filter = ALL;
  /** @type {Uint32Array | undefined} the indexes of the records that the filter selects */
  #members;
  #listing = new Turns();
  #heading = h("h2", { class: "grows", tabindex: -1 });
  #meter = h("progress", { "aria-label": "Share of the input checked" });
  #cancel = button("Cancel", () => this.#toHeading(() => this.#pass?.run.call("cancel")));
  #refusals = h("div");
  #results = h("div", { class: "results", hidden: true });
  #whole = h("div");
  #library;
  #on;
  #name;
  #amendments;
  #exports;
  #overview;
  #list;
  #trail;

  /**
   * @param {Input[]} inputs
   * @param {Library} library
   * @param {Listeners} on
   */
  constructor(inputs, library, on) {
    this.inputs = inputs;
    this.#library = library;
    this.#on = on;
    this.#name = inputs.length > 1 ? count(inputs.length, "file") : inputs[0].name;
    const select = (/** @type {Filter} */ filter) => this.#select(filter);
    this.#overview = new Overview(select, on.setAside);
    this.#exports = new Exports(this.#name);
    this.#amendments = new Amendments(this.#exports.whole, {
      select,
      correct: () => {
        this.#filter = CHANGED;
        this.#toHeading(() => on.step({}));
      },
      undo: () => this.#toHeading(on.undo),
    });
    this.#trail = new Trail({
      open: (index) => {
        if (index === undefined) this.#list.returnTo(this.#opened);
        on.open(index);
      },
      restore: () => on.step({ index: this.#opened }),
    });
    const open = (/** @type {number} */ index) => {
      on.open(index);
      this.#trail.back.focus();
    };
    const turn = () => this.#showProgress();
    this.#list = new RecordList(inputs.length > 1, this.#exports, { open, turn });
    const columns = h("div", { class: "columns" }, this.#overview.chart, this.#list.node);
    fill(this.#results, this.#overview.tiles, this.#amendments.node, columns);
    const toolbar = h("div", { class: "toolbar" }, this.#heading, this.#cancel, this.#exports.ofAll);
    fill(this.#whole, toolbar, this.#meter, this.#refusals, this.#results);
    const parts = [this.#whole, this.#trail.node];
    this.node = h("section", { class: "batch", "aria-label": "Batch" }, parts);
  }

  /** Rejects if the check could not be made. */
  get finished() {
    return this.#pass?.finished;
  }

  /**
   * Does whatever it takes to show the load under the choice; nothing, if that is under way.
   * @param {Load} load
   * @param {Choice} choice
   */
  follow({ steps, opened }, choice) {
    const ofAll = steps.flatMap(({ index }, at) => (index === undefined ? at : []));
    const key = JSON.stringify([choice, ofAll]);
    const [earlier, wasOpened] = [this.#steps, this.#opened];
    [this.#steps, this.#opened] = [steps, opened];
    if (key !== this.#pass?.key) this.#start(key, choice);
    else if (steps !== earlier) {
      const differing = [...earlier, ...steps].filter((s) => earlier.includes(s) !== steps.includes(s));
      this.#pass.run.call("amend", steps, differing.flatMap(({ index }) => index ?? []));
      this.#outdate();
    } else if (opened === wasOpened) return;
    this.#whole.hidden = opened !== undefined;
    this.#trail.node.hidden = opened === undefined;
    if (opened !== wasOpened) this.#trail.describe(undefined, false);
    this.#showPlace();
    if (opened === undefined && this.#members) this.#showProgress();
  }

  /**
   * A record as it now stands; nothing if the inputs have none at the index.
   * @param {number} index
   * @returns {Task<import("../versions.js").Version | undefined>}
   */
  *version(index) {
    const { run, rulebook, finished } = /** @type {Pass} */ (this.#pass);
    if (this.#original?.index !== index) {
      const asked = run.call("original", index);
      const found = yield* after(Promise.race([asked, finished.then(() => asked)]));
      if (!found) return undefined;
      this.#original = { ...found, index };
    }
    const corrector = correctorFor(yield* after(rulebook), yield* after(this.#library.corrections()));
    const original = asRead(this.#original.sourced);
    const version = amended(original, index, this.#steps, corrector);
    this.#trail.describe(this.#original, version !== original);
    return version;
  }

  close() {
    this.#pass?.run.close();
    this.node.remove();
  }

  /**
   * @param {string} key
   * @param {Choice} choice
   */
  #start(key, choice) {
    this.#pass?.run.close();
    const rulebook = this.#library.rulebook(choice);
    const brief = Promise.all([rulebook, this.#library.corrections()]).then(
      ([{ rules, options }, corrections]) => ({ rules, options, corrections }),
    );
    const run = new RemoteRun(brief, this.#steps, async (progress) => {
      pass.progress = { ...progress, rulebook: await rulebook };
      this.#showProgress();
    });
    /** @type {Pass} */
    const pass = { key, rulebook, run, finished: run.call("check", this.inputs) };
    pass.finished.catch(() => {
      if (pass !== this.#pass) return;
      pass.key = ""; // The next check tries again.
      run.close();
      this.node.hidden = true;
    });
    this.#pass = pass;
    this.node.hidden = false;
    this.#heading.textContent = `${this.#name}: checking…`;
    this.#meter.removeAttribute("value");
    this.#meter.hidden = this.#cancel.hidden = false;
    this.#outdate();
  }

  /** The old results stay, dimmed, so that the keyboard and the scroll keep their place. */
  #outdate() {
    this.#listing.stop();
    this.#members = undefined;
    this.#results.ariaBusy = "true";
    if (!this.#pass?.progress) this.#exports.offer(undefined, this.#filter, 0);
  }

  /** @returns {void} */
  #showProgress() {
    const { progress, run } = this.#pass ?? {};
    if (!progress || !run) return;
    const { groups, breaches, refusals, share, running, cancelled } = progress;
    const records = count(groups.all ?? 0, "record");
    const ending = cancelled ? `cancelled after ${records}` : `${records} checked`;
    const heading = `${this.#name}: ${running ? `${records} so far` : ending}`;
    const isNews = !running && heading !== this.#heading.textContent;
    if (isNews && this.#opened === undefined) this.#on.announce(heading);
    this.#heading.textContent = heading;
    this.#meter.value = share;
    this.#meter.hidden = this.#cancel.hidden = !running;
    this.#results.hidden = !groups.all;
    const lines = refusals.map((parts) => parts.join(": "));
    if (lines.join("") !== this.#refusals.textContent) fill(this.#refusals, lines.map(refusal));

    const { key } = this.#filter;
    const total = groups[key] ?? breaches.find((breach) => breach.key === key)?.records ?? 0;
    if (!total && !running && this.#opened === undefined && !this.#overview.keeps(key)) {
      this.#filter = ALL;
      return this.#showProgress();
    }
    this.#overview.show(progress, progress.rulebook, key);
    this.#amendments.show(groups, this.#steps);
    this.#exports.offer(running || !groups.all ? undefined : run, this.#filter, total);
    this.#listing.run(this.#showList(run));
  }

  /**
   * @param {RemoteRun} run
   * @returns {Task}
   */
  *#showList(run) {
    this.#members = yield* after(run.call("members", this.#filter.key));
    this.#showPlace();
    yield* this.#list.show(run, this.#filter, this.#members);
    this.#results.ariaBusy = "false";
  }

  #showPlace() {
    if (this.#opened !== undefined) this.#trail.locate(this.#opened, this.#filter, this.#members);
  }

  /** @param {Filter} filter */
  #select(filter) {
    this.#filter = filter;
    this.#members = undefined;
    this.#showProgress();
    this.#list.node.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {() => unknown} action of a button that is about to go */
  #toHeading(action) {
    action();
    this.#heading.focus({ preventScroll: true });
  }
}
