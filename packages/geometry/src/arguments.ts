/** Characters of a value that an error message quotes: about a line. */
const QUOTED_LENGTH = 60;

/** False for primitives, null, arrays, elements and other built-in objects. */
const isRecord = (value: unknown): value is object =>
  // The first test is the quick one, and settles nearly every call.
  (value as object | null | undefined)?.constructor === Object ||
  {}.toString.call(value) === '[object Object]';

/** A short rendering of any value for an error message. Never throws. */
export function describeValue(value: unknown): string {
  try {
    const text =
      typeof value === 'string'
        ? `"${value}"`
        : typeof value === 'function'
          ? 'a function'
          : Array.isArray(value)
            ? `an array of ${value.length}`
            : isRecord(value)
              ? `{ ${Object.keys(value).join(', ')} }`
              : String(value).replace(
                  /^\[object .*/,
                  () => `an instance of ${value!.constructor.name}`,
                );
    return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text;
  } catch {
    return 'an object';
  }
}

/** The error for an argument of the wrong kind. */
export const wrongKind = (call: string, expected: string, value: unknown): TypeError =>
  new TypeError(`${call}: expected ${expected}, got ${describeValue(value)}.`);

/**
 * Throws a TypeError unless `options` is undefined or an object with only `allowed` labels.
 * An element or array is refused too: it is an argument whose label was left out.
 */
export function checkLabels(call: string, options: unknown, allowed: readonly string[]): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw wrongKind(call, `{ ${allowed.join(', ')} }`, options);
  for (const label in options) {
    if (!allowed.includes(label)) {
      throw new TypeError(`${call}: unknown label "${label}". Use { ${allowed.join(', ')} }.`);
    }
  }
}

/** The label and value of `options`, which must have exactly one of the `allowed` labels. */
export function onlyLabel(
  call: string,
  options: object,
  allowed: readonly string[],
): [label: string, value: unknown] {
  checkLabels(call, options, allowed);
  const [entry, extra] = Object.entries(options ?? {});
  if (entry && !extra) return entry;
  throw new TypeError(`${call} needs either { ${allowed.join(' } or { ')} }.`);
}

/** `value` if it is a number other than NaN, with -0 turned into 0. */
export function checkNumber(call: string, label: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongKind(call, `a number for ${label}`, value);
  if (isNaN(value)) throw new RangeError(`${call}: ${label} must be a number, not NaN.`);
  return value + 0;
}

/** The numbers under `labels`, in order. All are required and no other label is allowed. */
export function labelledNumbers<const Labels extends readonly string[]>(
  call: string,
  options: object,
  labels: Labels,
): { [Index in keyof Labels]: number } {
  checkLabels(call, options ?? null, labels);
  return labels.map((label) =>
    checkNumber(call, label, (options as Record<string, unknown>)[label]),
  ) as { [Index in keyof Labels]: number };
}
