/** Compiles the patterns of the rule language. */

/**
 * @param {string} source
 * @returns {(value: string) => boolean}
 */
export function searcher(source) {
  const pattern = new RegExp(source, "su");
  return (value) => pattern.test(value);
}

/**
 * For each match, what it holds in each group, or the whole match if the pattern has none.
 * @param {string} source
 * @returns {(value: string) => string[][]}
 */
export function taker(source) {
  const pattern = new RegExp(source, "gsu");
  return (value) =>
    [...value.matchAll(pattern)]
      .filter(([whole]) => whole)
      .map(([whole, ...groups]) => (groups.length ? groups.map((text) => text ?? "") : [whole]));
}
