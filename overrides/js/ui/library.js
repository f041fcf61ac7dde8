/** The published rules, fetched a profile at a time as they are needed. */

import { Checker, loadRules } from "../engine/index.js";

/** @import {ProfileRules} from "../engine/types.js" */

/**
 * @typedef {{id: string, name: string, supplement: boolean}} Format
 * @typedef {{id: string, name: string, short_name: string, checkable: boolean, auto: boolean,
 *   materials: Format[]}} Listing
 * @typedef {{profile: string, material: string[], authenticating: "auto" | "yes" | "no"}} Choice
 */

export class Library {
  /** @type {Listing[]} the profiles that can check a record */
  profiles = [];
  /** @type {Map<string, Promise<ProfileRules>>} */
  #loading = new Map();
  /** @type {Map<string, ProfileRules["requirements"][number]>} */
  #requirements = new Map();
  #rules;
  #site;

  /**
   * @param {URL} rules the folder that holds index.json
   * @param {URL | undefined} site where the requirements have their pages
   */
  constructor(rules, site) {
    this.#rules = rules;
    this.#site = site;
  }

  async open() {
    const index = await (await fetchFile(new URL("index.json", this.#rules))).json();
    this.profiles = index.profiles.filter((/** @type {Listing} */ profile) => profile.checkable);
  }

  /** @param {string} profile an id, or "auto" */
  rules(profile) {
    const wanted = this.profiles.filter((p) => (profile === "auto" ? p.auto : p.id === profile));
    return Promise.all(wanted.map(({ id }) => this.#load(id)));
  }

  /** @param {Choice} choice */
  async checker(choice) {
    return new Checker(await this.rules(choice.profile), { ...choice, show: "all" });
  }

  /** @param {string | null} id */
  profile(id) {
    return this.profiles.find((profile) => profile.id === id);
  }

  /**
   * Such as "BSR: Audio + Digital".
   * @param {{profile: string | null, materials: string[]}} result
   */
  describe({ profile, materials }) {
    const listing = this.profile(profile);
    const names = materials.map((id) => listing?.materials.find((m) => m.id === id)?.name ?? id);
    return [listing?.short_name, names.join(" + ")].filter(Boolean).join(": ");
  }

  /**
   * A rule of a profile that has been loaded, as it stands for the first material that has it.
   * @param {string} rule
   * @param {string[]} materials
   */
  requirement(rule, materials) {
    const requirement = this.#requirements.get(rule);
    const provisions = requirement?.provisions ?? [];
    const material = materials.find((id) => provisions.some((p) => p.materials.includes(id)));
    const [profile, id] = rule.split("/");
    return {
      name: requirement?.name ?? rule,
      element: requirement?.element ?? rule,
      rda: requirement?.rda ?? [],
      supplement: this.profile(profile)?.materials.find((m) => m.supplement && m.id === material),
      provision: provisions.find((p) => material && p.materials.includes(material)),
      href: material && this.page(profile, material, `#${id}`),
    };
  }

  /**
   * @param {string} profile
   * @param {string} material
   */
  page(profile, material, anchor = "") {
    return this.#site && new URL(`profiles/${profile}/${material}/${anchor}`, this.#site).href;
  }

  /** @param {string} id */
  #load(id) {
    const loading = this.#loading.get(id) ?? this.#fetch(id);
    this.#loading.set(id, loading);
    return loading;
  }

  /** @param {string} id */
  async #fetch(id) {
    try {
      const [profile] = await loadRules(this.#rules, [id]);
      for (const requirement of profile.requirements) {
        this.#requirements.set(requirement.id, requirement);
      }
      return profile;
    } catch (error) {
      this.#loading.delete(id); // The next check tries again.
      throw new Error(`The rules of ${id} could not be loaded from ${this.#rules}.`, {
        cause: error,
      });
    }
  }
}

/** @param {URL} url */
export async function fetchFile(url) {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`${url} could not be loaded.`);
  return response;
}
