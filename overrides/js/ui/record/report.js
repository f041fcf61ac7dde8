/** Everything that is said about one record. */

import { button, fill, h, refusal } from "../dom.js";
import { headline, messageOf, needsProfile, remainder, sign, withStatus } from "../wording.js";
import { recordDisplay } from "./display.js";
import { Findings, link } from "./findings.js";

/** @import {Checker} from "../../engine/index.js" */
/** @import {Result} from "../../engine/types.js" */
/** @import {MarcRecord, Unreadable} from "../../marc/record.js" */
/** @import {Choice, Library} from "../library.js" */
/** @import {Comparison} from "./comparison.js" */
/** @import {Edit} from "./display.js" */

export class Report {
  #verdict = h("div");
  #notices = h("ul", { class: "notices", "aria-label": "Notices" });
  #own = h("div", { class: "columns" });
  #others = h("div");
  #views = [
    button("Findings", () => this.#compare(false)),
    button("Against every profile", () => this.#compare(true)),
  ];
  #switch = h("div", { class: "views", role: "group", "aria-label": "View" }, this.#views);
  #comparing = false;
  /** @type {{record: MarcRecord, choice: Choice} | undefined} */
  #subject;
  #identity = "";
  /** @type {Comparison | undefined} loaded when first asked for */
  #comparison;
  #library;
  #choose;
  #findings;

  /**
   * @param {Library} library
   * @param {() => void} choose leads to the controls for the profile and the format
   */
  constructor(library, choose) {
    this.#library = library;
    this.#choose = choose;
    this.#findings = new Findings(library);
    this.node = h(
      "section",
      { class: "report", "aria-label": "Result", hidden: true },
      [this.#verdict, this.#notices, this.#switch, this.#own, this.#others],
    );
  }

  /**
   * @param {MarcRecord | Unreadable} read
   * @param {Checker} checker
   * @param {Choice} choice
   * @param {Edit} [edit]
   */
  show(read, checker, choice, edit) {
    const result = checker.check(read);
    const record = "unreadable" in read ? undefined : read;
    const identity = result.id || result.title;
    if (identity !== this.#identity) this.#findings.forgetTicks();
    this.#identity = identity;
    this.#subject = record && { record, choice };

    const reasons = record && result.materials.length ? checker.explain(record) : [];
    fill(this.#verdict, this.#banner(result, reasons));
    fill(this.#notices, result.notices.map((notice) => h("li", {}, notice)));
    const faults = [...withStatus(result, "fail"), ...withStatus(result, "warning")];
    const display = record && recordDisplay(record, faults, edit);
    fill(
      this.#own,
      display && result.findings.length > 0 && this.#findings.render(result, display.places),
      display?.node,
    );
    this.#compare(this.#comparing);
    this.node.hidden = false;
    return result;
  }

  /**
   * @param {Result} result
   * @param {string[]} reasons
   */
  #banner(result, reasons) {
    const { profile, materials, title, id } = result;
    const standard = profile && materials.length > 0 && {
      name: this.#library.describe(result),
      href: this.#library.page(profile, materials[0]),
    };
    const open = needsProfile(result) || result.verdict === "out-of-scope";
    return h(
      "div",
      { class: `verdict ${result.verdict}` },
      sign(result.verdict),
      h(
        "div",
        {},
        h("h2", {}, headline(result)),
        h("p", {}, remainder(result)),
        h("p", { class: "quiet" }, title && h("cite", { dir: "auto" }, title), id && ` (${id})`),
      ),
      h(
        "div",
        { class: "basis" },
        standard && h("p", {}, "Checked as ", link(standard)),
        h("p", { class: "quiet" }, reasons.join(" ")),
        open && button("Choose profile and format", this.#choose, { class: "primary" }),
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
