/** The counts by verdict and the chart of rules. Each of them filters the list of records. */

import { button, fill, h } from "../dom.js";
import { addresses } from "../record/findings.js";
import { number, sign, word } from "../wording.js";

/** @import {Library} from "../library.js" */
/** @import {Summary} from "./tally.js" */

/** @typedef {{key: string, label: string}} Filter */

/** @type {Filter} */
export const ALL = { key: "all", label: "All records" };

const BARS_AT_FIRST = 12;

const GROUPS = [
  { ...ALL, status: "" },
  { key: "fails", label: "With failures", status: "fail" },
  { key: "passes", label: "No failures found", status: "pass" },
  { key: "warned", label: "With warnings", status: "warning" },
  { key: "out-of-scope", label: "Out of scope", status: "out-of-scope" },
  { key: "unreadable", label: "Not checked", status: "unreadable" },
  { key: "noticed", label: "With notices", status: "" },
];

export class Overview {
  tiles = h("div", { class: "tiles", role: "group", "aria-label": "Filter by verdict" });
  #bars = h("ol", { class: "bars" });
  #more = button("", () => this.#expand());
  #heading = h("h3", {}, "Rules most broken");
  chart = h("section", { class: "chart" }, this.#heading, this.#bars, this.#more);
  #expanded = false;
  /** @type {Summary} */
  #summary = { groups: {}, breaches: [] };
  /** @type {Map<string, HTMLButtonElement>} kept between reports, so that a click is not lost */
  #buttons = new Map();
  #selected = ALL.key;
  #library;
  #filter;

  /**
   * @param {Library} library
   * @param {(filter: Filter) => void} filter
   */
  constructor(library, filter) {
    this.#library = library;
    this.#filter = filter;
  }

  /** @param {string} key */
  select(key) {
    this.#selected = key;
    for (const [own, control] of this.#buttons) {
      control.setAttribute("aria-pressed", String(own === key));
    }
  }

  /** @param {Summary} summary */
  show(summary) {
    const { groups, breaches } = (this.#summary = summary);
    const tiles = GROUPS.filter(({ key }, at) => at < 3 || groups[key]).map((group) => {
      const tile = this.#button(group, `tile ${group.status}`);
      const total = h("strong", {}, number(groups[group.key] ?? 0));
      fill(tile, total, " ", h("span", {}, group.status && sign(group.status), group.label));
      return tile;
    });
    arrange(this.tiles, tiles);

    const several = new Set(breaches.map(({ rule }) => rule.split("/")[0])).size > 1;
    const shown = this.#expanded ? breaches : breaches.slice(0, BARS_AT_FIRST);
    const bars = shown.map(({ key, rule, status, marc, materials, records }) => {
      const { name, supplement } = this.#library.requirement(rule, materials);
      const bar = this.#button({ key, label: `${word(status)}: ${name}` }, `bar ${status}`);
      const profile = several && this.#library.profile(rule.split("/")[0])?.short_name;
      // A supplement's rule can have the same name and address as the format's own.
      const whose = [profile, supplement?.name].filter(Boolean).join(", ");
      bar.dataset.rule = rule;
      bar.style.setProperty("--share", `${(100 * records) / breaches[0].records}%`);
      fill(
        bar,
        sign(status),
        h("span", { class: "unseen" }, `${word(status)}: `),
        h("span", { class: "grows" }, addresses(marc), ` ${name} `, h("small", {}, whose)),
        h("strong", {}, number(records)),
      );
      return bar.parentElement ?? h("li", {}, bar);
    });
    arrange(this.#bars, bars);
    this.chart.hidden = !bars.length;
    this.#more.hidden = breaches.length <= BARS_AT_FIRST;
    this.#more.textContent = this.#expanded ? "Show fewer" : `Show all ${breaches.length}`;
    this.select(this.#selected);
  }

  #expand() {
    this.#expanded = !this.#expanded;
    this.show(this.#summary);
  }

  /**
   * @param {Filter} filter
   * @param {string} kind
   */
  #button(filter, kind) {
    const toggle = () => this.#filter(filter.key === this.#selected ? ALL : filter);
    const control = this.#buttons.get(filter.key) ?? button("", toggle, { class: kind });
    this.#buttons.set(filter.key, control);
    return control;
  }
}

/**
 * Moves only the children that are out of place, since a moved element loses the focus.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
function arrange(parent, children) {
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  });
  while (parent.children.length > children.length) parent.lastElementChild?.remove();
}
