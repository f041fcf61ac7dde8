/** A record's findings: failures, then warnings, and the rest folded away. */

import { displayAddress } from "../../engine/index.js";
import { button, h } from "../dom.js";
import { count, number, sign, withStatus } from "../wording.js";

/** @import {Finding, Result} from "../../engine/types.js" */
/** @import {Library} from "../library.js" */

const ADDRESSES_SHOWN = 3;

/** @param {string[]} marc */
export function addresses(marc) {
  const shown = marc.slice(0, ADDRESSES_SHOWN).map(displayAddress).join(", ");
  return h("code", {}, marc.length > ADDRESSES_SHOWN ? `${shown} …` : shown);
}

/**
 * Opens apart from this page, which would otherwise lose the record.
 * @param {{name: string, href?: string}} target
 */
export function link({ name, href }) {
  return href ? h("a", { href, target: "_blank", rel: "noopener" }, name) : h("span", {}, name);
}

export class Findings {
  /** What the cataloger has unfolded or ticked stays so while they edit. */
  #unfolded = new Set();
  #ticked = new Set();
  #library;

  /** @param {Library} library */
  constructor(library) {
    this.#library = library;
  }

  forgetTicks() {
    this.#ticked.clear();
  }

  /**
   * @param {Result} result
   * @param {Map<Finding, HTMLElement>} places where the record display shows a finding
   */
  render(result, places) {
    /**
     * @param {string} status
     * @param {string} noun
     */
    const faults = (status, noun) => {
      const cards = withStatus(result, status).map((f) => this.#card(f, result, places.get(f)));
      const heading = h("h3", {}, sign(status), count(cards.length, noun));
      return cards.length > 0 && h("section", { class: status }, heading, h("ul", {}, cards));
    };
    /**
     * @param {string} status
     * @param {string} label
     */
    const folded = (status, label) => {
      const items = withStatus(result, status).map((finding) => this.#item(finding, result));
      const summary = [sign(status), `${number(items.length)} ${label}`];
      return items.length > 0 && this.#fold(status, `fold ${status}`, summary, h("ul", {}, items));
    };
    return h(
      "div",
      { class: "findings" },
      faults("fail", "failure"),
      faults("warning", "warning"),
      folded("review", "to review against the resource"),
      folded("recommended", "recommended, and absent"),
      folded("pass", "met"),
    );
  }

  /**
   * @param {Finding} finding
   * @param {Result} result
   * @param {HTMLElement | undefined} place
   */
  #card(finding, { materials }, place) {
    const requirement = this.#library.requirement(finding.rule, materials);
    const others = (finding.also ?? []).map((rule) => this.#library.requirement(rule, materials));
    const level = [requirement.provision?.source_level, ...requirement.rda.map((n) => `RDA ${n}`)];
    const guidance = [requirement.provision?.guidance ?? []].flat();
    const reveal = () => {
      place?.focus({ preventScroll: true });
      place?.scrollIntoView({ block: "center" });
    };
    const where = addresses(finding.marc);
    const more = [
      ...guidance.map((text) => h("p", {}, text)),
      others.length > 0 &&
        h("p", {}, "Same cause: ", others.flatMap((other, at) => [at > 0 && ", ", link(other)])),
    ].filter(Boolean);
    return h(
      "li",
      { class: "card", "data-rule": finding.rule },
      h(
        "div",
        { class: "heading" },
        place ? button(where, reveal, { class: "address", title: "Show in the record" }) : where,
        link(requirement),
        h("small", {}, level.filter(Boolean).slice(0, 3).join(" · ")),
      ),
      h("p", {}, finding.message),
      more.length > 0 && this.#fold(finding.rule, "guidance", ["What the standard says"], more),
    );
  }

  /**
   * @param {Finding} finding
   * @param {Result} result
   */
  #item({ rule, status, marc, message }, { materials }) {
    const requirement = this.#library.requirement(rule, materials);
    const tick =
      status === "review" &&
      h("input", {
        type: "checkbox",
        "aria-label": `Reviewed: ${requirement.name}`,
        checked: this.#ticked.has(rule),
        change: (event) => remember(this.#ticked, rule, event.target.checked),
      });
    const detail = status !== "pass" && message && h("p", {}, message);
    const text = h("div", {}, link(requirement), " ", addresses(marc), detail);
    return h("li", { "data-rule": rule }, tick, text);
  }

  /**
   * @param {string} key
   * @param {string} kind
   * @param {import("../dom.js").Child[]} summary
   * @param {import("../dom.js").Child | import("../dom.js").Child[]} content
   */
  #fold(key, kind, summary, content) {
    return h(
      "details",
      {
        class: kind,
        open: this.#unfolded.has(key),
        toggle: (event) => remember(this.#unfolded, key, event.target.open),
      },
      h("summary", {}, summary),
      content,
    );
  }
}

/**
 * @param {Set<string>} keys
 * @param {string} key
 * @param {boolean} present
 */
function remember(keys, key, present) {
  if (present) keys.add(key);
  else keys.delete(key);
}
