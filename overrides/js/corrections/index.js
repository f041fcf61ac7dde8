/** Corrects what a record itself proves. generator/marc_profiles/corrections/ is the same in Python. */

export { Corrector, attach, loadCorrections } from "./corrector.js";
export { correctedBytes } from "./in-bytes.js";
export { applied, mrkLine } from "./proposals.js";

/** @typedef {import("./proposals.js").Correction} Correction */
