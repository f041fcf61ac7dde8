/** The choices and the sample in the page's address, to share. A record is never put there. */

/** @import {Choice} from "./library.js" */

/** @param {Choice & {sample: string}} state */
export function writeAddress({ sample, profile, material, authenticating }) {
  const url = new URL(location.href);
  const values = { sample, profile, material: material.join(" "), authenticating };
  for (const [name, value] of Object.entries(values)) {
    if (value && value !== "auto") url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  url.search = url.search.replaceAll("%2F", "/");
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}

/**
 * What the address asks for, or else the element's attributes.
 * @param {Element} element
 */
export function requested(element) {
  const query = new URLSearchParams(element.hasAttribute("url-state") ? location.search : "");
  /** @param {string} name */
  const value = (name) => query.get(name) ?? element.getAttribute(name) ?? "";
  return {
    sample: value("sample"),
    profile: value("profile"),
    material: value("material").split(/[\s,+]+/).filter(Boolean),
    authenticating: value("authenticating"),
  };
}
