/** A table with controls: the view, the order, the levels, differences only, and a text filter. */

import { readAddress, writeAddress } from "./form-state.js";

/**
 * "040$b" finds "040 $b", and "leader/06" finds "Ldr/06".
 * @param {string} text
 */
const folded = (text) => text.toLowerCase().replaceAll(" $", "$").replaceAll("leader/", "ldr/");

/**
 * A row's words, without the notes on its source, which would match nearly anything.
 * @param {HTMLTableRowElement} row
 */
function wordsOf(row) {
  const copy = /** @type {Element} */ (row.cloneNode(true));
  for (const aside of copy.querySelectorAll(".record .about, summary")) aside.remove();
  return folded(copy.textContent ?? "");
}

export class Sheet {
  /** @param {Element} element */
  constructor(element) {
    this.element = element;
    this.form = /** @type {HTMLFormElement} */ (element.querySelector("form.controls"));
    this.body = /** @type {HTMLTableSectionElement} */ (element.querySelector("tbody"));
    /** @type {WeakMap<HTMLTableRowElement, string>} */
    this.words = new WeakMap();
  }

  start() {
    this.form.hidden = false;
    readAddress(this.form);
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("input", () => this.#changed());
    window.addEventListener("hashchange", () => this.reveal());
    // A link to the anchor that the address already has causes no hashchange.
    this.element.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLAnchorElement && target.href === location.href) this.reveal();
    });
    this.update();
    this.reveal();
  }

  update() {
    const data = new FormData(this.form);
    const order = String(data.get("order") ?? "");
    const view = String(data.get("view") ?? "general");
    for (const part of this.element.querySelectorAll("[data-views]:not(tr)")) {
      part.toggleAttribute("hidden", !inView(part, view));
    }
    if (order) this.#sort(order);

    let total = 0;
    let shown = 0;
    /** @type {HTMLTableRowElement | undefined} */
    let heading;
    for (const row of this.body.rows) {
      if (row.classList.contains("group")) {
        row.hidden = true;
        if (!order || order in row.dataset) heading = row;
        continue;
      }
      row.hidden = !(inView(row, view) && this.#passes(row, data));
      total += Number(inView(row, view));
      shown += Number(!row.hidden);
      if (heading && !row.hidden) heading.hidden = false;
    }
    const count = shown === total ? `${total} rows` : `${shown} of ${total} rows`;
    const output = /** @type {HTMLOutputElement} */ (this.form.querySelector("output"));
    output.value = shown ? count : "No row matches";
  }

  /** Shows the row that the address names, whatever view or filter hides it. */
  reveal() {
    const id = location.hash.slice(1);
    const readings = [...this.body.rows].filter((r) => id && [r.id, r.dataset.key].includes(id));
    this.body.querySelector(".found")?.classList.remove("found");
    if (!readings.length) return;
    const view = String(new FormData(this.form).get("view") ?? "general");
    const row = readings.find((each) => inView(each, view)) ?? readings[0];
    if (row.hidden) {
      const needed = inView(row, view) ? view : row.dataset.views?.split(" ")[0];
      for (const input of this.form.querySelectorAll("input")) {
        if (input.name === "view") input.checked = input.value === needed;
        else if (input.type === "checkbox") input.checked = input.defaultChecked;
        else if (input.type === "search") input.value = "";
      }
      this.#changed();
    }
    row.classList.add("found");
    row.scrollIntoView();
  }

  #changed() {
    this.update();
    writeAddress(this.form);
  }

  /** @param {string} order */
  #sort(order) {
    const place = (/** @type {HTMLElement} */ row) => Number(row.dataset[order] ?? 1e6);
    const sorted = [...this.body.rows].sort((one, other) => place(one) - place(other));
    if (sorted.some((row, number) => row !== this.body.rows[number])) this.body.append(...sorted);
  }

  /**
   * @param {HTMLTableRowElement} row
   * @param {FormData} data
   */
  #passes(row, data) {
    if (data.has("differences") && !("differs" in row.dataset)) return false;
    if (row.dataset.level && !data.getAll("level").includes(row.dataset.level)) return false;
    const wanted = folded(String(data.get("filter") ?? "")).split(/\s+/).filter(Boolean);
    if (wanted.length && !this.words.has(row)) this.words.set(row, wordsOf(row));
    return wanted.every((word) => this.words.get(row)?.includes(word));
  }
}

/**
 * @param {Element} part
 * @param {string} view
 */
function inView(part, view) {
  return part.getAttribute("data-views")?.split(" ").includes(view) ?? true;
}
