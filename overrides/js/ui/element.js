/** Defines <marc-profiles-checker>: the whole checker, for any page. */

import { Desk } from "./desk.js";
import { addStyles, refusal } from "./dom.js";
import { Library } from "./library.js";
import { locations } from "./locations.js";
import { requested, writeAddress } from "./url-state.js";
import { messageOf } from "./wording.js";

const STYLES = [
  new URL("./styles/base.css", import.meta.url),
  new URL("./styles/record.css", import.meta.url),
];

export class MarcProfilesChecker extends HTMLElement {
  /** @type {Promise<Desk | undefined> | undefined} */
  #desk;

  #followLink = async () => {
    const request = requested(this);
    if (request.record !== undefined) (await this.#desk)?.follow(request.record);
  };

  connectedCallback() {
    this.#desk ??= this.#build();
    addEventListener("hashchange", this.#followLink);
  }

  disconnectedCallback() {
    removeEventListener("hashchange", this.#followLink);
    // A batch holds a worker. An element that is only being moved is connected again by then.
    this.#desk?.then((desk) => this.isConnected || desk?.clear());
  }

  /**
   * Puts text in the editor and checks it.
   * @param {string} text one record or several, in any form that can be pasted
   */
  async check(text) {
    await (await (this.#desk ??= this.#build()))?.enter(text);
  }

  async #build() {
    const root = this.attachShadow({ mode: "open" });
    const styled = STYLES.map((url) => addStyles(root, url));
    const { rules, olderRules, site, samples } = locations(this);
    const library = new Library(rules, site);
    try {
      await Promise.all([library.open(olderRules), ...styled]);
    } catch (error) {
      root.append(refusal(`The checker cannot start: ${messageOf(error)}`));
      return undefined;
    }
    const remember = this.hasAttribute("url-state") ? writeAddress : undefined;
    const desk = new Desk(library, samples, remember);
    root.append(desk.node);
    await desk.start(requested(this));
    return desk;
  }
}

if (!customElements.get("marc-profiles-checker")) {
  customElements.define("marc-profiles-checker", MarcProfilesChecker);
}
