/** What a profile asks, in words, for a finding to show in place. */

import { h } from "../dom.js";

/** @import {Provision} from "../../engine/types.js" */
/** @typedef {Pick<Provision, "level" | "guidance"> & Partial<Provision>} Demand */

/** @type {Record<Provision["level"], string>} */
export const LEVELS = {
  required: "Required",
  "if-applicable": "Required if applicable",
  recommended: "Recommended",
  optional: "Optional",
  instruction: "Instruction",
  forbidden: "Forbidden",
};

/**
 * The source's term, unless it would be taken for one of our levels: a table headed "Required" has
 * rows that are needed only if applicable.
 * @param {Provision} provision
 */
export function levelName({ level, source_level: term }) {
  return level === "forbidden" || Object.values(LEVELS).includes(term) ? LEVELS[level] : term;
}

/**
 * Opens apart from this page, which would otherwise lose the record.
 * @param {{name: string, href?: string}} target
 */
export function link({ name, href }) {
  return href ? h("a", { href, target: "_blank", rel: "noopener" }, name) : h("span", {}, name);
}

/** @param {Provision & {online?: Demand}} provision */
export function statement(provision) {
  const { online } = provision;
  const lines = inWords(provision);
  if (online?.level) lines.push(...inWords(online, "For an online resource: "));
  else if (online) lines.push("Not asked of an online resource.");
  return [...new Set(lines)].map((text) => h("p", {}, text));
}

/** @param {Demand} demand */
function inWords({ level, condition, values = [], constraints = [], guidance }, heading = "") {
  const codes = values.map((value) => value.trim() || "#").join(", ");
  const demand = [
    // Where only some values are forbidden, a constraint names them.
    !(level === "forbidden" && constraints.length) && LEVELS[level],
    condition,
    codes && `Use ${values.length > 1 ? "one of " : ""}${codes}`,
    ...constraints,
  ];
  const sentences = demand.flatMap((part) => (part ? part.replace(/\.?$/, ".") : []));
  return [heading + sentences.join(" "), ...guidance];
}

/**
 * These are not the source's own text, and so they stand apart from it.
 * @param {Provision | undefined} provision
 */
export function laterChanges(provision) {
  return (provision?.later ?? []).map(({ since, change, source, url }) => {
    // A profile from a file could give a script for an address.
    const cited = link({ name: source, href: /^https?:\/\//.test(url ?? "") ? url : undefined });
    const heading = h("strong", {}, `Later change (${since}): `);
    return h("p", { class: "later" }, heading, change, " (", cited, ")");
  });
}
