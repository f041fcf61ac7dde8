/** The controls for the profile, the format and authentication. */

import { fill, h, labelled, option } from "./dom.js";

/** @import {Choice, Library, Listing} from "./library.js" */

const FROM_RECORD = "From the record";

/** @param {Listing} profile its materials are in the order in which the engine tries them */
function formatsOf({ materials }) {
  return materials.filter((m) => !m.supplement).sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** One of a profile's formats, and the supplements that add to it. */
export class FormatChoice {
  select = h("select", { change: () => this.#offerSupplements() });
  supplements = h("div", { class: "supplements", hidden: true });

  /** @returns {string[]} empty when the record is to decide */
  get value() {
    const ticked = this.#boxes().filter((box) => box.checked);
    return this.select.value ? [this.select.value, ...ticked.map((box) => box.value)] : [];
  }

  /**
   * @param {Listing | undefined} profile
   * @param {string[]} chosen
   */
  offer(profile, chosen) {
    const formats = profile ? formatsOf(profile) : [];
    fill(this.select, option("", FROM_RECORD), formats.map(({ id, name }) => option(id, name)));
    this.select.value = formats.find(({ id }) => chosen.includes(id))?.id ?? "";
    const boxes = (profile?.materials ?? [])
      .filter((material) => material.supplement)
      .map(({ id, name }) => {
        const box = h("input", { type: "checkbox", value: id, checked: chosen.includes(id) });
        return h("label", {}, box, name);
      });
    fill(this.supplements, boxes);
    this.#offerSupplements();
  }

  #boxes() {
    return [...this.supplements.querySelectorAll("input")];
  }

  #offerSupplements() {
    this.supplements.hidden = !this.select.value || !this.#boxes().length;
  }
}

export class Choices {
  #profile = h("select", { change: () => this.#offerFormats(this.#format.value) });
  #format = new FormatChoice();
  #authenticating = h(
    "select",
    {},
    option("auto", "As 042 says"),
    option("yes", "Yes"),
    option("no", "No"),
  );
  #library;

  /**
   * @param {Library} library
   * @param {() => void} change
   */
  constructor(library, change) {
    this.#library = library;
    this.#format.select.addEventListener("change", () => {
      const [profile, material] = this.#format.select.value.split("/");
      if (material) this.set({ ...this.value, profile, material: [material] });
    });
    this.node = h(
      "div",
      { class: "choices", role: "group", "aria-label": "Check against", change },
      labelled("Profile", this.#profile),
      h("div", {}, labelled("Format", this.#format.select), this.#format.supplements),
      labelled("Authenticating", this.#authenticating),
    );
    this.set({ profile: "", material: [], authenticating: "" });
  }

  /** @returns {Choice} */
  get value() {
    return {
      profile: this.#profile.value,
      material: this.#format.value,
      authenticating: /** @type {Choice["authenticating"]} */ (this.#authenticating.value),
    };
  }

  /**
   * Whatever is not on offer is left to the record.
   * @param {{profile: string, material: string[], authenticating: string}} choice
   */
  set({ profile, material, authenticating }) {
    const listed = this.#library.profiles;
    const profiles = listed.map(({ id, short_name }) => option(id, short_name));
    fill(this.#profile, option("auto", FROM_RECORD), profiles);
    const implied = listed.find(({ materials }) => materials.some(({ id }) => id === material[0]));
    this.#profile.value = (this.#library.profile(profile) ?? implied)?.id ?? "auto";
    this.#authenticating.value = ["yes", "no"].includes(authenticating) ? authenticating : "auto";
    this.#offerFormats(material);
  }

  focus() {
    this.#format.select.focus();
  }

  /** @param {string[]} chosen */
  #offerFormats(chosen) {
    const profile = this.#library.profile(this.#profile.value);
    this.#format.offer(profile, chosen);
    if (profile) return;
    // With no profile chosen, choosing a format chooses its profile too.
    for (const listed of this.#library.profiles) {
      const options = formatsOf(listed).map(({ id, name }) => option(`${listed.id}/${id}`, name));
      this.#format.select.append(h("optgroup", { label: listed.short_name }, options));
    }
  }
}
