/** The records that a filter selects, a page at a time. */

import { button, fill, h, table } from "../dom.js";
import { badge, count, number, withStatus } from "../wording.js";
import { ALL } from "./overview.js";
import { Stepper } from "./stepper.js";

/** @import {Filter} from "./overview.js" */
/** @import {RemoteRun} from "./remote-run.js" */
/** @import {Entry} from "./run.js" */

const PAGE_SIZE = 25;

export class RecordList {
  #heading = h("h3", { class: "grows", tabindex: -1 });
  #table = h("div");
  #pages = new Stepper("page", (page) => this.#draw(page));
  #filter = ALL;
  #total = 0;
  /** What the table holds or is about to, so that a report of progress does not redraw it. */
  #drawn = "";
  #run;
  #named;
  #open;

  /**
   * @param {RemoteRun} run
   * @param {boolean} named whether rows are to say which file they are from
   * @param {(place: number) => void} open
   * @param {HTMLElement[]} actions
   */
  constructor(run, named, open, actions) {
    this.#run = run;
    this.#named = named;
    this.#open = open;
    const toolbar = h("div", { class: "toolbar" }, this.#heading, actions);
    this.node = h("section", { class: "list" }, toolbar, this.#table, this.#pages.node);
  }

  /**
   * @param {Filter} filter
   * @param {number} total
   */
  show(filter, total) {
    const page = filter.key === this.#filter.key ? this.#pages.at : 0;
    this.#filter = filter;
    this.#total = total;
    this.#heading.textContent = `${filter.label} (${number(total)})`;
    return this.#draw(page);
  }

  /** @param {number} place */
  async focus(place) {
    await this.#draw(Math.floor(place / PAGE_SIZE));
    (this.#table.querySelectorAll("button")[place % PAGE_SIZE] ?? this.#heading).focus();
  }

  /** @param {number} page */
  async #draw(page) {
    const { key } = this.#filter;
    const start = page * PAGE_SIZE;
    const end = Math.min(start + PAGE_SIZE, this.#total);
    const label = `${number(start + 1)}–${number(end)} of ${number(this.#total)}`;
    this.#pages.show(page, Math.ceil(this.#total / PAGE_SIZE), label);
    this.#pages.node.hidden = this.#total <= PAGE_SIZE;
    const wanted = [key, start, end].join();
    if (wanted === this.#drawn) return;
    this.#drawn = wanted;
    const entries = await this.#run.call("entries", key, start, end);
    if (wanted !== this.#drawn) return;
    const rows = entries.map((entry, at) => this.#row(entry, start + at));
    fill(this.#table, rows.length > 0 && table("Records", ["No.", "Title", "Result"], rows));
  }

  /**
   * @param {Entry} entry
   * @param {number} place
   */
  #row({ source, position, result }, place) {
    const failures = withStatus(result, "fail").length;
    const warnings = withStatus(result, "warning").length;
    const cause = result.findings.find((f) => `${f.status} ${f.rule}` === this.#filter.key);
    const unchecked = result.verdict === "unreadable" || result.verdict === "out-of-scope";
    const notices = unchecked || this.#filter.key === "noticed" ? result.notices.join(" ") : "";
    const title = result.title || "[No title]";
    return h(
      "tr",
      {},
      h("td", {}, number(position)),
      h(
        "td",
        {},
        button(h("bdi", {}, title), () => this.#open(place), { class: "link" }),
        h("small", {}, [this.#named && source, result.id].filter(Boolean).join(" · ")),
        h("p", {}, cause?.message ?? notices),
      ),
      h(
        "td",
        {},
        failures ? badge("fail", count(failures, "failure")) : badge(result.verdict),
        warnings > 0 && badge("warning", count(warnings, "warning")),
      ),
    );
  }
}
