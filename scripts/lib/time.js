/** The time since `start`, a value of `Date.now()`, padded to line up in a column: `  12.3 s`. */
export const secondsSince = (start) => `${((Date.now() - start) / 1000).toFixed(1).padStart(6)} s`;
