/** Fetches exported rules. */

/** @import {ProfileRules} from "./types.js" */

const FORMAT_VERSION = 1;

/**
 * @param {string | URL} baseUrl the folder that holds index.json
 * @param {string[]} [ids] by default, the profiles that `auto` can choose
 * @returns {Promise<ProfileRules[]>}
 */
export async function loadRules(baseUrl, ids) {
  const folder = new URL(String(baseUrl).replace(/\/?$/, "/"), globalThis.location?.href);
  if (!ids) {
    /** @type {{id: string, auto: boolean}[]} */
    const listed = (await fetchJson(new URL("index.json", folder))).profiles;
    ids = listed.filter(({ auto }) => auto).map(({ id }) => id);
  }
  const files = ids.map((id) => fetchJson(new URL(`${encodeURIComponent(id)}.json`, folder)));
  return (await Promise.all(files)).map(checkVersion);
}

/** @param {ProfileRules} rules */
export function checkVersion(rules) {
  if (!rules?.format_version || !rules.requirements) {
    throw new Error("These are not a profile's exported rules.");
  }
  if (rules.format_version !== FORMAT_VERSION) {
    throw new Error(
      `The rules have format_version ${rules.format_version}, and this release reads ` +
        `${FORMAT_VERSION}. Install a later marc-profiles.`,
    );
  }
  return rules;
}

/** @param {URL} url */
async function fetchJson(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (HTTP ${response.status}).`);
  return response.json();
}
