// What the benchmarks share: seeded inputs, and the table that they print.

/**
 * Whole numbers from `low` to `high`, the same in every run.
 * @type {(seed: number) => (low: number, high: number) => number}
 */
export const dice = (seed) => (low, high) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return low + ((seed >>> 8) % (high - low + 1));
};

/** @type {(units: number, decimals?: number) => string} */
export const decimal = (units, decimals = 2) =>
  String(units)
    .padStart(decimals + 1, "0")
    .replace(new RegExp(`(\\d{${decimals}})$`), ".$1");

export const SPLITS = [
  ["3", "2"],
  ["2", "1"],
  ["5", "4"],
  ["7", "1"],
  ["2.25", "1"],
];

/** @type {(values: number[], share?: number) => number} */
export const quantile = (values, share = 0.5) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

/** @type {(what: string, measured: string) => void} */
export function row(what, measured) {
  console.log(`| ${what} | ${measured} |`);
}
