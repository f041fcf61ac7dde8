/** The ways in which a new input arrives: as text, in a link, as a sample or in files. */

import { refusal } from "./dom.js";
import { onlyRecord } from "./reading.js";
import { Samples } from "./samples.js";
import { messageOf } from "./wording.js";

/** @import {Choices} from "./choices.js" */
/** @import {Input} from "./editor.js" */
/** @import {Library} from "./library.js" */
/** @import {Arrival} from "./work.js" */

/** Of two requests, the one that was made later prevails, whichever is ready first. */
class Precedence {
  #made = 0;
  #granted = 0;

  /** @returns {() => boolean} claims the right to act; false once a later request has acted */
  request() {
    const own = ++this.#made;
    return () => own === (this.#granted = Math.max(own, this.#granted));
  }
}

export class Intake {
  /** What is wrong with a profile's file. If it cannot be used, the choices stay as they were. */
  refusal = refusal("");
  #inputs = new Precedence();
  #profiles = new Precedence();
  #library;
  #choices;
  #arrive;

  /**
   * @param {Library} library
   * @param {URL | undefined} samples
   * @param {Choices} choices
   * @param {(arrival?: Arrival) => Promise<void>} arrive with nothing if only the choices changed
   */
  constructor(library, samples, choices, arrive) {
    this.#library = library;
    this.#choices = choices;
    this.#arrive = arrive;
    this.samples = new Samples(samples, (name) => this.#pick(name));
  }

  /**
   * Fills the menu of samples.
   * @param {string} sample to start with, unless something else has been entered by then
   * @param {boolean} keepChoice
   */
  async list(sample, keepChoice) {
    const [claim, claimChoice] = [this.#inputs.request(), this.#profiles.request()];
    await this.samples.list(this.#library);
    if (sample && claim()) await this.#pick(sample, keepChoice || !claimChoice());
  }

  /** Inputs that are still on their way are no longer wanted. */
  typed() {
    this.#inputs.request()();
  }

  /** A profile that is still on its way will be offered, and not chosen. */
  chosen() {
    this.#profiles.request()();
    this.refusal.textContent = "";
  }

  /** @param {Arrival} arrival */
  take(arrival) {
    this.typed();
    return this.#arrive(arrival);
  }

  /** @param {string} encoded the record in a link */
  follow(encoded) {
    try {
      return this.take({ text: decodeURIComponent(encoded), link: true });
    } catch {
      return this.take({ problem: "The record in this link is damaged or cut short." });
    }
  }

  /**
   * @param {string} name
   * @param {boolean} [keepChoice] in place of the profile that the sample was written for
   */
  async #pick(name, keepChoice) {
    const found = this.samples.find(name);
    if (!found) return this.take({ problem: `There is no sample named "${name}".` });
    const { name: sample, profile } = found;
    if (!keepChoice && !this.#library.profile(this.#choices.value.profile)?.own) {
      const hasDefault = this.#library.profiles.some((listing) => listing.default);
      const isAuto = !hasDefault && this.#library.profile(profile)?.auto;
      this.#choices.set({ profile: isAuto ? "auto" : profile, material: [] });
    }
    const claim = this.#inputs.request();
    await this.#deliver(claim, { sample }, found.text.then((text) => ({ sample, text })));
  }

  /**
   * @param {Input[]} inputs records, exported profiles, or both
   * @param {boolean} [areProfiles] whatever they look like
   */
  async open(inputs, areProfiles) {
    const claim = this.#inputs.request();
    const claimChoice = this.#profiles.request();
    if (!areProfiles && !inputs.some(({ name }) => /\.(json|ya?ml)/i.test(name))) {
      this.#arrive(claim() ? {} : undefined);
    }
    const kinds = await Promise.all(inputs.map((input) => areProfiles || isProfile(input)));
    const files = inputs.filter((_, at) => !kinds[at]);
    const profiles = inputs.filter((_, at) => kinds[at]);
    if (profiles.length) await this.#addProfiles(profiles, claimChoice);
    if (files.length) await this.#deliver(claim, {}, arrivalOf(files));
    else await this.#arrive();
  }

  /**
   * @param {() => boolean} claim
   * @param {Arrival} meanwhile
   * @param {Promise<Arrival>} slow
   */
  async #deliver(claim, meanwhile, slow) {
    this.#arrive(claim() ? meanwhile : undefined);
    const arrival = await slow.catch((error) => ({ problem: messageOf(error) }));
    if (claim()) await this.#arrive(arrival);
  }

  /**
   * @param {Input[]} inputs
   * @param {() => boolean} claim
   */
  async #addProfiles(inputs, claim) {
    const refusals = [];
    for (const input of inputs) {
      try {
        const { cautions, readProfile } = await import("./profile-file.js");
        const rules = await readProfile(input);
        refusals.push(...cautions(rules).map((caution) => `${input.name}: ${caution}`));
        const profile = this.#library.add(rules);
        this.#choices.set(claim() ? { profile, material: [] } : {});
      } catch (error) {
        refusals.push(`${input.name}: ${messageOf(error)}`);
      }
    }
    this.refusal.textContent = refusals.join(" ");
  }
}

/** @param {Input} input */
async function isProfile({ name, content }) {
  if (/\.ya?ml$/i.test(name)) return true;
  const head = (await content?.slice(0, 500_000).text().catch(() => "")) ?? "";
  return /^\s*\{/.test(head) && /"(format_version|requirements)"\s*:/.test(head);
}

/**
 * @param {Input[]} files
 * @returns {Promise<Arrival>}
 */
async function arrivalOf(files) {
  try {
    const only = files.length === 1 && (await onlyRecord(files[0]));
    return only ? { only } : { files };
  } catch (error) {
    return { problem: `${files[0].name}: ${messageOf(error)}` };
  }
}
