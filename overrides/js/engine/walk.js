/** Looks through a test without running it. */

/** @import {Side, Test, TestKeys} from "./types.js" */

export const RELATIONS = /** @type {const} */ (["agrees_with", "within", "apart_from"]);

/** @param {TestKeys} test */
function sides(test) {
  return [test.compare, ...RELATIONS.map((key) => test[key])].filter((side) => side !== undefined);
}

/**
 * The test and all that it holds, sides too, as written. Conditions are not looked into.
 * @param {Test | undefined} test
 * @returns {(TestKeys & Side)[]}
 */
export function parts(test) {
  if (typeof test !== "object") return [];
  const inner = [test.not, test.where, ...sides(test), ...(test.all ?? test.any ?? test.of ?? [])];
  return [test, ...inner.flatMap(parts)];
}

/**
 * Those that a test which is not logic reads, apart from any in its `where`.
 * @param {TestKeys} test
 */
export function addresses(test) {
  const own = test.has ?? test.at ?? test.every ?? test.field ?? test.count;
  return own ?? sides(test).flatMap((side) => side.at ?? []);
}
