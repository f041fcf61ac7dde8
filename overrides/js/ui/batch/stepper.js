/** Previous and Next, for pages of the list and for records. */

import { button, h, setAvailable } from "../dom.js";

export class Stepper {
  at = 0;
  #length = 0;
  #label = h("span");
  #buttons;

  /**
   * @param {string} noun
   * @param {(at: number) => void} go
   */
  constructor(noun, go) {
    /**
     * @param {string} label
     * @param {number} step
     */
    const stepping = (label, step) => {
      const click = () => this.#has(this.at + step) && go(this.at + step);
      return button(label, click, { "aria-label": `${label} ${noun}` });
    };
    this.#buttons = [stepping("Previous", -1), stepping("Next", 1)];
    this.node = h("div", { class: "stepper" }, this.#label, this.#buttons);
  }

  /**
   * @param {number} at
   * @param {number} length
   * @param {string} label
   */
  show(at, length, label) {
    this.at = at;
    this.#length = length;
    this.#label.textContent = label;
    setAvailable(this.#buttons[0], this.#has(at - 1));
    setAvailable(this.#buttons[1], this.#has(at + 1));
  }

  /** @param {number} at */
  #has(at) {
    return at >= 0 && at < this.#length;
  }
}
