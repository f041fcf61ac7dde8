/** Reads a profile that someone has exported and passed on. */

import { Checker } from "../engine/index.js";
import { checkVersion } from "../engine/rules.js";

/** @import {ProfileRules} from "../engine/types.js" */
/** @import {Input} from "./editor.js" */

const LARGEST_FILE = 5_000_000;
const WANTED =
  "Give the profile's own file, such as ours.json, from the folder that " +
  '"marc-profiles export --format-version 2" writes.';

/**
 * @param {Input} input
 * @returns {Promise<ProfileRules>} rules that are safe to run
 */
export async function readProfile({ name, content }) {
  if (/\.ya?ml$/i.test(name)) throw new Error(`A profile in YAML must be exported first. ${WANTED}`);
  if (!content || content.size > LARGEST_FILE) {
    throw new Error(`This is too large to be an exported profile. ${WANTED}`);
  }
  const rules = parsed(await content.text());
  if (Array.isArray(rules?.profiles)) throw new Error(`This is the list of profiles. ${WANTED}`);
  if (!rules?.requirements) throw new Error(`This is not an exported profile. ${WANTED}`);
  checkVersion(rules);
  new Checker(rules, { profile: rules.id });
  return rules;
}

/** @param {string} text */
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const fault = /^\s*\{/.test(text) ? "This JSON is damaged or cut short." : "This is not JSON.";
    throw new Error(`${fault} ${WANTED}`, { cause });
  }
}
