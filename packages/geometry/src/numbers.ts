/** `value` held between `min` and `max`. When they cross, `min` wins, as in CSS. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

// No two parts can match the same digit, so a failed match takes linear time.
const LENGTH = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?(p[xt])?$/i;

/**
 * The numbers in an attribute, such as `0 10`, `0px, 10pt` or `{{0, 10}, {100, 500}}`.
 * Null when there are none, or when any part is missing, unreadable or not finite.
 */
export function parseNumbers(text: string): number[] | null {
  const numbers = text
    .replace(/\u2212/g, '-')
    .replace(/[{}[\]()]/g, ' ')
    .split(',')
    .flatMap((part) => part.trim().split(/\s+/))
    .map((word) => (LENGTH.test(word) ? parseFloat(word) + 0 : NaN));
  return numbers.every(isFinite) ? numbers : null;
}
