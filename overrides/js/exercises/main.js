/** The exercises page. Its address holds the choice and the seed, and nothing else is kept. */

import { RULE_SET, loadRules } from "../engine/rules.js";
import { setParameter } from "../site/form-state.js";
import { fill, h, option } from "../ui/dom.js";
import { deal } from "./deal.js";
import { counted, explanation, faultName, inOrder } from "./wording.js";
import { heading, scoreText, worksheet } from "./worksheet.js";

/** @import {ProfileRules, RuleSet} from "../engine/types.js" */
/** @import {Exercise, Materials} from "./deal.js" */
/** @import {Score} from "./worksheet.js" */

const RULES = new URL("../../rules/v2/", import.meta.url);
const MATERIALS = new URL("../../exercises/materials.json", import.meta.url);

const page = /** @type {HTMLElement} */ (document.querySelector(".exercises"));
const part = (/** @type {string} */ name) => /** @type {HTMLElement} */ (page.querySelector(`[data-${name}]`));
const form = /** @type {HTMLFormElement} */ (part("choice"));
const { profile, format, records, seed } = /** @type {Record<string, HTMLSelectElement>} */ (
  /** @type {unknown} */ (form.elements)
);
/** @type {Map<string, Promise<ProfileRules>>} */
const rules = new Map();
let turn = 0;

/** @param {string} id */
function load(id) {
  const loading = rules.get(id) ?? loadRules(RULES, [id]).then(([loaded]) => loaded);
  rules.set(id, loading);
  loading.catch(() => rules.delete(id));
  return loading;
}

function newSeed() {
  return String(1000 + Math.floor(Math.random() * 9000));
}

/**
 * @param {HTMLSelectElement} select
 * @param {string | null} value
 * @returns {boolean} false if there is no such option
 */
function choose(select, value) {
  const isOffered = [...select.options].some((one) => one.value === value);
  if (isOffered) select.value = String(value);
  return isOffered || value === null;
}

/**
 * @param {Materials} materials
 * @param {string | null} wanted
 */
function offerFormats(materials, wanted) {
  const { formats } = materials.profiles[profile.value];
  fill(format, formats.length > 1 && option("", "Any format"), formats.map(({ id, name }) => option(id, name)));
  return choose(format, wanted);
}

/**
 * @param {Materials} materials
 * @param {string} [notice]
 */
async function show(materials, notice = "") {
  const mine = ++turn;
  seed.value = seed.value.trim() || newSeed();
  for (const control of [profile, format, records, seed]) setParameter(control.name, control.value || null);
  const choice = { format: format.value, seed: seed.value, records: Number(records.value) };
  /** @type {Exercise[]} */
  let exercises = [];
  let message = notice;
  try {
    const [chosen, ruleSet] = await Promise.all([load(profile.value), load(RULE_SET)]);
    exercises = deal(materials, chosen, /** @type {RuleSet} */ (/** @type {unknown} */ (ruleSet)), choice);
    if (!exercises.length) message = "This profile has no rule that a record of this format can be seen to break, so there are no exercises.";
  } catch (error) {
    message = `The exercises could not be made. ${/** @type {Error} */ (error).message}`;
  }
  if (mine !== turn) return;
  fill(part("message"), message);
  part("set").hidden = !exercises.length;
  present(exercises, materials.levels);
}

/**
 * @param {Exercise[]} exercises
 * @param {Record<string, string>} levels
 */
function present(exercises, levels) {
  const chosen = [profile, format].map((select) => select.selectedOptions[0]?.text).join(", ");
  for (const name of page.querySelectorAll("[data-name]")) fill(name, `${chosen}, set ${seed.value}`);
  part("stand-ins").hidden = !exercises.some(({ fields }) => fields.some(({ value }) => value.includes("‹")));

  const total = { found: 0, faults: 0, mistaken: 0 };
  let left = exercises.length;
  /** @param {Score} score */
  function scored({ found, faults, mistaken }) {
    total.found += found;
    total.faults += faults;
    total.mistaken += mistaken;
    left -= 1;
    fill(part("score"), left ? "So far: " : "Your score: ", scoreText(total), left > 0 && ` ${counted(left, "record")} to go.`);
  }
  fill(part("score"));
  fill(part("records"), exercises.map((exercise, index) => worksheet(exercise, index + 1, levels, scored)));
  fill(
    part("key"),
    exercises.flatMap((exercise, index) => [
      h("h3", {}, heading(exercise, index + 1)),
      h("ol", {}, inOrder(exercise).map((fault) =>
        h("li", {}, h("p", {}, h("b", {}, faultName(fault))), explanation(fault, exercise.standard, levels)),
      )),
    ]),
  );
}

async function start() {
  const response = await fetch(MATERIALS).catch(() => undefined);
  if (!response?.ok) return fill(part("message"), `${MATERIALS} could not be loaded.`);
  /** @type {Materials} */
  const materials = await response.json();
  const query = new URLSearchParams(location.search);
  seed.value = query.get("seed") ?? "";
  const unknown = Object.entries({
    profile: choose(profile, query.get("profile")),
    format: offerFormats(materials, query.get("format")),
    records: choose(records, query.get("records")),
  }).filter(([, isKnown]) => !isKnown);
  const asked = unknown.map(([name]) => `${name} "${query.get(name)}"`).join(" and ");

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("change", ({ target }) => {
    if (target === profile) offerFormats(materials, format.value);
    show(materials);
  });
  part("new").addEventListener("click", () => {
    seed.value = "";
    show(materials);
  });
  for (const button of page.querySelectorAll("button[value]")) {
    button.addEventListener("click", () => {
      page.dataset.printing = /** @type {HTMLButtonElement} */ (button).value;
      window.print();
    });
  }
  window.addEventListener("afterprint", () => delete page.dataset.printing);
  await show(materials, asked && `The address asks for ${asked}, which this site does not offer. This is another set.`);
}

start();
