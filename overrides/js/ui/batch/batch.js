/** Many records on the page: progress, the summary, the list, and the way into one record. */

import { button, fill, h, refusal } from "../dom.js";
import { count, number } from "../wording.js";
import { RecordList } from "./list.js";
import { ALL, Overview } from "./overview.js";
import { RemoteRun } from "./remote-run.js";
import { Stepper } from "./stepper.js";

/** @import {MarcRecord, Unreadable} from "../../marc/record.js" */
/** @import {Input} from "../editor.js" */
/** @import {Choice, Library} from "../library.js" */
/** @import {Filter} from "./overview.js" */
/** @import {Progress} from "./run.js" */

/**
 * @typedef {object} Listeners
 * @property {(record: MarcRecord | Unreadable, again: boolean) => void} open
 * @property {() => void} leave the list is shown again
 * @property {(text: string) => void} announce
 */

export class Batch {
  /** @type {number | undefined} which of all the records is open */
  opened;
  #run = new RemoteRun((progress) => this.#show(progress, true));
  #filter = ALL;
  /** @type {Record<string, number>} */
  #totals = {};
  #heading = h("h2", { class: "grows", tabindex: -1 }, "Checking…");
  #meter = h("progress", { "aria-label": "Share of the input checked" });
  #cancel = button("Cancel", () => this.#stop());
  #download = button("Download CSV", () => this.#save(ALL), { class: "primary", hidden: true });
  #downloadPart = button("Download these", () => this.#save(this.#filter), { hidden: true });
  #refusals = h("div");
  #results = h("div", { hidden: true });
  #whole = h("div");
  #records = new Stepper("record", (place) => this.#open(this.#filter, place));
  #place = h("span", { class: "grows quiet" });
  #back = button("← Back to the list", () => this.#leave());
  #trail = h("div", { class: "toolbar trail", hidden: true });
  #library;
  #on;
  #overview;
  #list;

  /**
   * @param {Input[]} inputs
   * @param {Library} library
   * @param {Listeners} on
   */
  constructor(inputs, library, on) {
    this.inputs = inputs;
    this.#library = library;
    this.#on = on;
    this.#overview = new Overview(library, (filter) => this.#select(filter));
    const open = async (/** @type {number} */ place) => {
      await this.#open(this.#filter, place);
      this.#back.focus();
    };
    this.#list = new RecordList(this.#run, inputs.length > 1, open, [this.#downloadPart]);
    const columns = h("div", { class: "columns" }, this.#overview.chart, this.#list.node);
    fill(this.#results, this.#overview.tiles, columns);
    const toolbar = h("div", { class: "toolbar" }, this.#heading, this.#cancel, this.#download);
    fill(this.#whole, toolbar, this.#meter, this.#refusals, this.#results);
    fill(this.#trail, this.#back, this.#place, this.#records.node);
    this.node = h("section", { class: "batch", "aria-label": "Batch" }, this.#whole, this.#trail);
  }

  /**
   * @param {Choice} choice
   * @param {number} [reopen] the record that was open before the text or a choice changed
   */
  async check(choice, reopen) {
    this.opened = reopen;
    this.#view(reopen !== undefined);
    try {
      const rules = await this.#library.rules(choice.profile);
      this.#show(await this.#run.call("check", this.inputs, rules, choice), false);
    } catch (error) {
      this.close();
      throw error;
    }
    if (this.opened === undefined) this.#on.announce(this.#heading.textContent ?? "");
    if (reopen === undefined || reopen !== this.opened) return;
    if (reopen < this.#totals.all) await this.#open(ALL, reopen);
    else this.#leave();
  }

  close() {
    this.#run.close();
    this.node.remove();
  }

  get #name() {
    return this.inputs.length > 1 ? count(this.inputs.length, "file") : this.inputs[0].name;
  }

  /**
   * @param {Progress} progress
   * @param {boolean} running
   */
  #show(progress, running) {
    const { groups, breaches, refusals, share, cancelled } = progress;
    this.#totals = { ...groups, ...Object.fromEntries(breaches.map((b) => [b.key, b.records])) };
    const records = count(groups.all ?? 0, "record");
    const ending = cancelled ? `cancelled after ${records}` : `${records} checked`;
    this.#heading.textContent = `${this.#name}: ${running ? `${records} so far` : ending}`;
    this.#meter.value = share;
    this.#meter.hidden = this.#cancel.hidden = !running;
    this.#download.hidden = running || !groups.all;
    this.#results.hidden = !groups.all;
    this.#refusals.append(...refusals.slice(this.#refusals.children.length).map(refusal));
    this.#overview.show(progress);
    this.#select(this.#filter);
  }

  /** @param {Filter} filter */
  #select(filter) {
    const changed = filter !== this.#filter;
    const total = this.#totals[filter.key] ?? 0;
    this.#filter = filter;
    this.#overview.select(filter.key);
    this.#downloadPart.hidden = this.#download.hidden || filter.key === ALL.key || !total;
    this.#list.show(filter, total);
    if (!changed) return;
    this.#on.announce(`${filter.label}: ${count(total, "record")}`);
    this.#list.node.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Filter} filter
   * @param {number} place
   */
  async #open({ key, label }, place) {
    const total = this.#totals[key];
    this.#records.show(place, total, `${number(place + 1)} of ${number(total)}`);
    const { source, position, index, record } = await this.#run.call("record", key, place);
    if (place !== this.#records.at) return;
    const again = index === this.opened;
    this.opened = index;
    const among = key === ALL.key ? "" : ` · ${label}`;
    this.#place.textContent = `${source}, record ${number(position)}${among}`;
    this.#view(true);
    this.#on.open(record, again);
  }

  #leave() {
    this.opened = undefined;
    this.#view(false);
    this.#on.leave();
    this.#list.focus(this.#records.at);
  }

  /** @param {boolean} single */
  #view(single) {
    this.#whole.hidden = single;
    this.#trail.hidden = !single;
  }

  #stop() {
    this.#run.call("cancel");
    this.#heading.focus(); // The button is about to go.
  }

  /** @param {Filter} filter */
  async #save({ key }) {
    const href = URL.createObjectURL(await this.#run.call("csv", key));
    const part = key === ALL.key ? "results" : key.replace(/\W+/g, "-");
    h("a", { href, download: `${this.#name.replace(/\..*/, "")}-${part}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
