/**
 * @param {number[]} values
 * @returns {number}
 */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Prints a ratio of our cost to another, beside the most that it is meant to be.
 *
 * @param {string} what
 * @param {number} ratio
 * @param {number} atMost
 * @returns {void}
 */
export function reportTarget(what, ratio, atMost) {
  const verdict = ratio <= atMost ? 'met' : 'MISSED';
  console.log(
    `  => ${what}: ${+ratio.toPrecision(3)} (at most ${+atMost.toPrecision(3)}): ${verdict}`,
  );
}
