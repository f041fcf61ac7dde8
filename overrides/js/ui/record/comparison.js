/** One record against every profile, lined up by the element that requirements share. */

import { STATUSES } from "../../engine/index.js";
import { FormatChoice } from "../choices.js";
import { fill, h, labelled, refusal, table } from "../dom.js";
import { badge, headline, messageOf, remainder } from "../wording.js";
import { addresses, link } from "./findings.js";

/** @import {Finding, Result} from "../../engine/types.js" */
/** @import {MarcRecord} from "../../marc/record.js" */
/** @import {Choice, Library} from "../library.js" */

/** @param {Finding} finding */
const isFault = ({ status }) => status === "fail" || status === "warning";

export class Comparison {
  #table = h("div");
  #everything = h("input", { type: "checkbox" });
  /** @type {{record: MarcRecord, choice: Choice} | undefined} */
  #subject;
  #library;
  #columns;

  /** @param {Library} library */
  constructor(library) {
    this.#library = library;
    this.#columns = library.profiles.map((profile) => {
      const format = new FormatChoice();
      format.offer(profile, []);
      const box = h("input", { type: "checkbox", checked: true });
      return { profile, format, box, outcome: h("div") };
    });
    const cards = this.#columns.map(({ profile, format, box, outcome }) => {
      const chooser = labelled("Format", format.select);
      format.select.setAttribute("aria-label", `Format under ${profile.short_name}`);
      const name = h("label", {}, box, h("strong", {}, profile.short_name));
      return h("li", {}, name, chooser, format.supplements, outcome);
    });
    this.node = h(
      "div",
      { class: "comparison", change: () => this.#update() },
      h("ul", { class: "profiles" }, cards),
      h("label", {}, this.#everything, "Show elements with no failure or warning too"),
      this.#table,
    );
  }

  /**
   * @param {MarcRecord} record
   * @param {Choice} choice
   */
  show(record, choice) {
    if (String(choice.material) !== String(this.#subject?.choice.material ?? "")) {
      for (const { profile, format } of this.#columns) {
        format.offer(profile, profile.id === choice.profile ? choice.material : []);
      }
    }
    this.#subject = { record, choice };
    this.#update();
  }

  async #update() {
    const subject = this.#subject;
    if (!subject) return;
    try {
      const checkers = await Promise.all(
        this.#columns.map(({ profile, format }) =>
          this.#library.checker({ ...subject.choice, profile: profile.id, material: format.value }),
        ),
      );
      if (subject === this.#subject) this.#draw(checkers.map((c) => c.check(subject.record)));
    } catch (error) {
      fill(this.#table, refusal(messageOf(error)));
    }
  }

  /** @param {Result[]} results */
  #draw(results) {
    results.forEach((result, at) => {
      const detail = remainder(result) || result.notices.at(-1);
      fill(this.#columns[at].outcome, badge(result.verdict, headline(result)), h("p", {}, detail));
    });
    const checked = results.filter(
      ({ findings }, at) => findings.length && this.#columns[at].box.checked,
    );
    const rows = this.#elements(checked)
      .filter(({ cells }) => this.#everything.checked || cells.flat().some(isFault))
      .map(({ name, marc, cells }) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, name, " ", addresses(marc)),
          cells.map((findings, at) => this.#cell(findings, checked[at])),
        ),
      );
    const headings = ["Element", ...checked.map((result) => this.#library.describe(result))];
    const none = checked.length > 0 && h("p", {}, "No profile finds a failure or gives a warning.");
    fill(this.#table, rows.length ? table("The record under each profile", headings, rows) : none);
  }

  /** @param {Result[]} results */
  #elements(results) {
    /** @type {Map<string, {name: string, marc: string[], cells: Finding[][]}>} */
    const elements = new Map();
    results.forEach(({ findings, materials }, column) => {
      for (const finding of findings) {
        for (const rule of [finding.rule, ...(finding.also ?? [])]) {
          const { element, name, provision } = this.#library.requirement(rule, materials);
          const marc = rule === finding.rule ? finding.marc : (provision?.marc ?? []);
          const row = elements.get(element) ?? { name, marc, cells: results.map(() => []) };
          elements.set(element, row);
          /** @type {Finding[]} */ (row.cells[column]).push({ ...finding, rule });
        }
      }
    });
    /** @param {{marc: string[]}} row */
    const order = ({ marc }) => (marc[0] ?? "999").replace("LDR", "000");
    return [...elements.values()].sort((a, b) => order(a).localeCompare(order(b), "en"));
  }

  /**
   * @param {Finding[]} findings
   * @param {Result} result
   */
  #cell(findings, { materials }) {
    if (!findings.length) return h("td", { class: "quiet" }, "No check applies");
    const faults = findings.filter(isFault);
    const gravest = findings.toSorted(
      (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status),
    );
    const entries = (faults.length ? faults : gravest.slice(0, 1)).map((finding) => {
      const { href } = this.#library.requirement(finding.rule, materials);
      const status = link({ name: "", href });
      status.append(badge(finding.status));
      return h("div", {}, status, isFault(finding) && h("p", {}, finding.message));
    });
    return h("td", {}, entries);
  }
}
