/** Everything that is said about one record. */

import { button, fill, h, refusal } from "../dom.js";
import { Turns, after } from "../turns.js";
import { count, headline, messageOf, needsProfile, ofKind, remainder, sign } from "../wording.js";
import { RecordDisplay } from "./display.js";
import { Findings } from "./findings.js";
import { link } from "./requirement.js";

/** @import {Result} from "../../engine/types.js" */
/** @import {MarcRecord} from "../../marc/record.js" */
/** @import {Choice, Library} from "../library.js" */
/** @import {Rulebook} from "../rulebook.js" */
/** @import {Task} from "../turns.js" */
/** @import {Version} from "../versions.js" */
/** @import {Comparison} from "./comparison.js" */
/** @import {Edit} from "./display.js" */
/** @import {Mending} from "./mending.js" */

/**
 * @typedef {object} Listeners
 * @property {() => void} choose leads to the controls for the profile and the format
 * @property {(rule: string, aside: boolean) => void} setAside
 * @property {(from: Version, to: Version) => void} change
 * @property {() => void} undo
 */
/**
 * @typedef {{choice: Choice, edit?: Edit, canUndo: boolean, isDraft: boolean,
 *   codingNote?: string}} Setting
 */

export class Report {
  #verdict = h("div");
  #remainder = h("p");
  #notices = h("ul", { class: "notices", "aria-label": "Notices" });
  #own = h("div", { class: "columns" });
  #others = h("div");
  #views = [
    button("Findings", () => this.#compare(false)),
    button("Against every profile", () => this.#compare(true)),
  ];
  #switch = h("div", { class: "views", role: "group", "aria-label": "View" }, this.#views);
  #tools = h("div", { class: "tools" });
  #comparing = false;
  /** @type {{record: MarcRecord, choice: Choice} | undefined} */
  #subject;
  #identity = "";
  /** @type {RecordDisplay | undefined} */
  #display;
  /** @type {Comparison | undefined} loaded when first asked for */
  #comparison;
  /** @type {Mending | undefined} loaded once the first findings are on the page */
  #mending;
  #mendingTurns = new Turns();
  #library;
  #on;
  #findings;

  /**
   * @param {Library} library
   * @param {Listeners} on
   */
  constructor(library, on) {
    this.#library = library;
    this.#on = on;
    this.#findings = new Findings(on.setAside);
    const bar = h("div", { class: "toolbar viewbar" }, this.#switch, this.#tools);
    this.node = h(
      "section",
      { class: "report", "aria-label": "Result", hidden: true },
      [this.#verdict, this.#notices, bar, this.#own, this.#others],
    );
  }

  /**
   * @param {Version} version
   * @param {Rulebook} rulebook
   * @param {Setting} setting
   */
  show(version, rulebook, setting) {
    const result = rulebook.checker.check(version.record);
    const record = "unreadable" in version.record ? undefined : version.record;
    const identity = result.id || result.title;
    if (identity !== this.#identity) this.#findings.forgetTicks();
    this.#identity = identity;
    this.#subject = record && { record, choice: setting.choice };

    const ticked = this.#focusedTick();
    const reasons = record && result.materials.length ? rulebook.checker.explain(record) : [];
    fill(this.#verdict, this.#banner(result, rulebook, reasons));
    fill(this.#notices, result.notices.map((notice) => h("li", {}, notice)));
    const display = (this.#display = record && new RecordDisplay(record, setting.edit));
    const findings = display && result.profile ? this.#findings.render(result, rulebook, display) : undefined;
    fill(this.#own, findings, display?.node);
    this.#compare(this.#comparing);
    this.node.hidden = false;
    this.showCoding(result, rulebook, setting.codingNote, ticked);
    this.#mendingTurns.run(this.#offerMending(version, rulebook, setting, findings));
    return result;
  }

  /**
   * Completes the report with coding rules that came late, and leaves the rest of it in place.
   * @param {Result} result of the same record
   * @param {Rulebook} rulebook
   * @param {string} [note] why the result says nothing of coding
   * @param {string} [ticked] a rule whose tick has the focus, which it keeps as it moves
   */
  showCoding(result, rulebook, note, ticked = this.#focusedTick()) {
    const aside = rulebook.options.ignore.length;
    const parts = [remainder(result), aside > 0 && `${count(aside, "rule")} set aside`];
    const said = [parts.filter(Boolean).join(", "), note].filter(Boolean).join(". ");
    this.#remainder.textContent = result.profile ? said : "";
    if (!this.#display) return;
    this.#display.mark(["fail", "warning", "coding"].flatMap((kind) => ofKind(result, kind)));
    this.#findings.showCoding(result, rulebook, this.#display);
    if (!ticked) return;
    this.#asideTicks().find((box) => box.dataset.aside === ticked)?.focus({ preventScroll: true });
  }

  #focusedTick() {
    return this.#asideTicks().find((box) => box.matches(":focus"))?.dataset.aside;
  }

  #asideTicks() {
    return [...this.#own.querySelectorAll("input")].filter((box) => box.dataset.aside);
  }

  /**
   * @param {Version} version
   * @param {Rulebook} rulebook
   * @param {Setting} setting
   * @param {HTMLElement | undefined} findings
   * @returns {Task}
   */
  *#offerMending(version, rulebook, setting, findings) {
    try {
      const loading = Promise.all([import("./mending.js"), this.#library.corrections()]);
      const [{ Mending }, corrections] = yield* after(loading);
      this.#mending ??= new Mending(this.#on);
      if (!this.#mending.node.parentNode) fill(this.#tools, this.#mending.node);
      this.#mending.show(version, { rulebook, corrections }, setting, findings);
    } catch (error) {
      fill(this.#tools, refusal(`No corrections can be offered: ${messageOf(error)}`));
    }
  }

  /**
   * @param {Result} result
   * @param {Rulebook} rulebook
   * @param {string[]} reasons
   */
  #banner(result, rulebook, reasons) {
    const { profile, materials, title, id } = result;
    const standard = profile && materials.length > 0 && rulebook.standard(result);
    const open = needsProfile(result) || result.verdict === "out-of-scope";
    return h(
      "div",
      { class: `verdict ${result.verdict}` },
      sign(result.verdict),
      h(
        "div",
        {},
        h("h2", {}, headline(result)),
        this.#remainder,
        h("p", { class: "quiet" }, title && h("cite", { dir: "auto" }, title), id && ` (${id})`),
      ),
      h(
        "div",
        { class: "basis" },
        standard && h("p", {}, "Checked as ", link(standard)),
        h("p", { class: "quiet" }, reasons.join(" ")),
        open && button("Choose profile and format", this.#on.choose, { class: "primary" }),
      ),
    );
  }

  /** @param {boolean} comparing */
  async #compare(comparing) {
    this.#comparing = comparing;
    this.#views[0].setAttribute("aria-pressed", String(!comparing));
    this.#views[1].setAttribute("aria-pressed", String(comparing));
    this.#switch.hidden = !this.#subject;
    this.#own.hidden = comparing;
    this.#others.hidden = !comparing || !this.#subject;
    if (this.#others.hidden) return;
    try {
      const { Comparison } = await import("./comparison.js");
      this.#comparison ??= new Comparison(this.#library);
      if (!this.#comparison.node.parentNode) fill(this.#others, this.#comparison.node);
      if (this.#subject) this.#comparison.show(this.#subject.record, this.#subject.choice);
    } catch (error) {
      fill(this.#others, refusal(messageOf(error)));
    }
  }
}
