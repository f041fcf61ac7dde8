/** Makes a set of exercises. The same choice and seed always give the same set. */

import { edited } from "./edits.js";
import { faultBetween, mended, omissions } from "./faults.js";
import { Standard } from "./standard.js";

/** @import {ProfileRules, RuleSet} from "../engine/types.js" */
/** @import {Edit, Field} from "./edits.js" */
/** @import {Fault} from "./faults.js" */

/**
 * exercises/materials.json
 * @typedef {object} Materials
 * @property {Record<string, {label: string, fields: Field[]}>} samples
 * @property {Edit[]} slips
 * @property {string[]} never_missing
 * @property {Record<string, string>} levels their labels
 * @property {Record<string, Course>} profiles
 */

/**
 * @typedef {object} Course
 * @property {{id: string, name: string, samples: {file: string, materials: string[]}[]}[]} formats
 * @property {Record<string, Edit[]>} mends by rule
 * @property {Record<string, Edit[]>} slips by rule
 */

/** @typedef {{label: string, fields: Field[], faults: Fault[], standard: Standard}} Exercise */

const FAULTS = [2, 3, 3, 4];

/**
 * A format in which the engine can report no fault gives no exercise.
 * @param {Materials} materials
 * @param {ProfileRules} profile
 * @param {RuleSet} ruleSet
 * @param {{format: string, seed: string, records: number}} choice `format` may be "" for any.
 * @returns {Exercise[]}
 */
export function deal(materials, profile, ruleSet, { format, seed, records }) {
  const course = materials.profiles[profile.id];
  const shuffled = shuffler(`${profile.id}/${format}/${seed}`);
  /** @type {Map<string, Standard>} */
  const standards = new Map();

  /**
   * @param {string[]} ids
   * @param {"auto" | "yes"} authenticating
   */
  function standardOf(ids, authenticating) {
    const key = [...ids, authenticating].join();
    const standard = standards.get(key) ?? new Standard(profile, ruleSet, ids, authenticating);
    standards.set(key, standard);
    return standard;
  }

  /** @param {Course["formats"][number]} chosen The samples that come nearest to the profile. */
  function nearest(chosen) {
    const all = chosen.samples.map(({ file, materials: ids }) => {
      const { label, fields } = materials.samples[file];
      const sound = mended(fields, standardOf(ids, "auto"), course.mends);
      const isAuthenticated = sound.fields.some(({ tag }) => tag === "042");
      return { label, standard: standardOf(ids, isAuthenticated ? "yes" : "auto"), ...sound };
    });
    const [best] = all.toSorted((a, b) => a.faults.length - b.faults.length || a.unmet - b.unmet);
    return all.filter((one) => one.faults.length === best.faults.length && one.unmet === best.unmet);
  }

  /** @type {Set<string>} */
  const used = new Set();
  /** @param {Exercise} sample */
  function spoiled(sample) {
    const { label, standard } = sample;
    const own = standard.asked.flatMap(({ requirement }) => course.slips[requirement.id] ?? []);
    const edits = [...materials.slips, ...own, ...omissions(standard, materials.never_missing)];
    const groups = shuffled(byField(edits)).map(shuffled);
    // Where the sample has faults of its own, one more still makes each exercise different.
    const wanted = Math.max(shuffled(FAULTS)[0], sample.faults.length + 1);
    const exercise = { label, standard, fields: sample.fields, faults: [...sample.faults] };
    // A rule comes up a second time in a set only when the others have run out.
    for (const avoided of [used, new Set()]) {
      for (const group of groups) {
        if (exercise.faults.length < wanted) addFault(exercise, group, avoided);
      }
    }
    for (const { findings } of exercise.faults) used.add(findings[0].rule);
    return exercise;
  }

  const formats = shuffled(course.formats.filter(({ id }) => !format || id === format));
  const queues = formats.map((chosen) => ({ chosen, left: /** @type {Exercise[]} */ ([]) }));
  const exercises = [];
  for (let turn = 0; exercises.length < records && turn < records * queues.length; turn++) {
    const queue = queues[turn % queues.length];
    if (!queue.left.length) queue.left = shuffled(nearest(queue.chosen));
    const exercise = spoiled(/** @type {Exercise} */ (queue.left.pop()));
    if (exercise.faults.length) exercises.push(exercise);
  }
  return exercises;
}

/**
 * @param {Exercise} exercise
 * @param {Edit[]} edits The first that makes a fault is taken.
 * @param {Set<string>} avoided rules
 */
function addFault(exercise, edits, avoided) {
  for (const edit of edits) {
    for (const fields of edited(exercise.fields, edit)) {
      const fault = faultBetween(exercise.fields, fields, exercise.faults, exercise.standard);
      if (fault && !avoided.has(fault.findings[0].rule)) {
        exercise.fields = fields;
        exercise.faults.push(fault);
        return;
      }
    }
  }
}

/**
 * Every field gets the same chance, though 008 has many more ways to go wrong.
 * @param {Edit[]} edits
 */
function byField(edits) {
  /** @type {Map<string, Edit[]>} */
  const groups = new Map();
  for (const edit of edits) {
    const address = edit.at ?? edit.repeat ?? edit.omit?.[0] ?? (edit.add ?? edit.put)?.[0].tag ?? "";
    // The three types are one lesson.
    const key = address.slice(0, 3).replace(/33[678]/, "33X");
    groups.set(key, [...(groups.get(key) ?? []), edit]);
  }
  return [...groups.values()];
}

/**
 * Shuffles by a linear congruential generator, since Math.random takes no seed.
 * @param {string} seed
 */
function shuffler(seed) {
  let state = 0x811c9dc5;
  for (const character of seed) state = Math.imul(state ^ Number(character.codePointAt(0)), 0x1000193);
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  /**
   * @template T
   * @param {T[]} items
   */
  return (items) =>
    items
      .map((item) => ({ item, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
}
