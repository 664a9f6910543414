import {
  CGAffineTransform,
  CGPoint,
  CGRect,
  CGSize,
  UIEdgeInsets,
  checkLabels,
  describeValue,
  parseNumbers,
  requireFinite,
} from '@uikit-elements/geometry';
import type { ClassOf } from './registry.js';

/**
 * How one kind of value is read. The same reader serves attributes and properties, because React
 * and Vue assign an attribute's text to the property of the same name.
 */
export interface ValueType<Value> {
  /** Completes "must be …". */
  readonly expected: string;
  /** Gives undefined for a value of another kind, or throws a more exact error. */
  read(value: unknown, call: string): Value | undefined;
}

/** Reads `value` as `type`, or throws an error that names `call`. */
export function coerce<Value>(type: ValueType<Value>, value: unknown, call: string): Value {
  const result = type.read(value, call);
  if (result !== undefined) return result;
  const isOutOfRange = typeof value === 'number' && /number/.test(type.expected);
  throw new (isOutOfRange ? RangeError : TypeError)(
    `${call} must be ${type.expected}, not ${describeValue(value)}.`,
  );
}

/** As `coerce`, but null and undefined give null. */
export const coerceOrNull = <Value>(
  type: ValueType<Value>,
  value: unknown,
  call: string,
): Value | null => (value == null ? null : coerce(type, value, call));

/** Reads the argument of a call that has only one label. */
export function readLabel<Label extends string, Value>(
  call: string,
  options: Record<Label, unknown>,
  label: Label,
  type: ValueType<Value>,
): Value {
  checkLabels(call, options, [label]);
  return coerce(type, options?.[label], `${call}: ${label}`);
}

/** A type that takes, unchanged, whatever passes `test`. */
export const typeWhere = <Value>(
  expected: string,
  test: (value: unknown) => unknown,
): ValueType<Value> => ({
  expected,
  read: (value) => (test(value) ? (value as Value) : undefined),
});

/** A type that takes the instances of a class. */
export const instanceType = <Value>(Class: ClassOf<Value>, expected: string): ValueType<Value> =>
  typeWhere(expected, (value) => value instanceof Class);

export const functionType = /* @__PURE__ */ typeWhere<(...args: unknown[]) => unknown>(
  'a function',
  (value) => typeof value === 'function',
);

export const classType = /* @__PURE__ */ typeWhere<abstract new (...args: never[]) => unknown>(
  'a class such as UIScrollView',
  (value) => typeof value === 'function' && value.prototype,
);

/** For delegates and data sources. */
export const objectType = /* @__PURE__ */ typeWhere<never>(
  'an object with methods, or null',
  (value) => typeof value === 'object',
);

export const stringType: ValueType<string> = {
  expected: 'a string',
  read: (value) =>
    typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined,
};

export const booleanType: ValueType<boolean> = {
  expected: 'true or false',
  read(value) {
    if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined;
    const word = /^(?:(|true|yes|on|1)|false|no|off|0)$/i.exec(value.trim());
    return word ? word[1] !== undefined : undefined;
  },
};

/** A number that passes `test`. `expected` must contain the word "number". */
export const numberWhere = (
  expected: string,
  test: (value: number) => boolean,
): ValueType<number> => ({
  expected,
  read(value) {
    const parsed = typeof value === 'string' ? parseNumbers(value) : undefined;
    const number = parsed?.length === 1 ? parsed[0] : value;
    return typeof number === 'number' && test(number) ? number : undefined;
  },
});

export const numberType = /* @__PURE__ */ numberWhere('a finite number', Number.isFinite);
export const integerType = /* @__PURE__ */ numberWhere('a whole number', Number.isInteger);
export const lengthType = /* @__PURE__ */ numberWhere(
  'a finite number, 0 or more',
  (value) => value >= 0 && value < Infinity,
);
export const countType = /* @__PURE__ */ numberWhere(
  'a whole number, 0 or more',
  (value) => value >= 0 && Number.isInteger(value),
);

/** Lets `.pageCurl`, `page-curl` and `PAGE CURL` all stand for `pageCurl`. */
export const foldName = (name: string): string => name.replace(/[\s._-]/g, '').toLowerCase();

export const enumType = <const Case extends string>(...cases: Case[]): ValueType<Case> => ({
  expected: `one of ${cases.join(', ')}`,
  read: (value) =>
    cases.includes(value as Case)
      ? (value as Case)
      : cases.find((name) => typeof value === 'string' && foldName(name) === foldName(value)),
});

/** An option set: read into a frozen array in the order of `cases`. */
export const optionSetType = <const Case extends string>(
  ...cases: Case[]
): ValueType<readonly Case[]> => ({
  expected: `a list of any of ${cases.join(', ')}`,
  read(value, call) {
    const names: unknown = typeof value === 'string' ? (value.match(/[^\s,|[\]]+/g) ?? []) : value;
    if (!Array.isArray(names)) return undefined;
    const chosen = names.map((name) => enumType(...cases).read(name, call));
    return chosen.includes(undefined)
      ? undefined
      : Object.freeze(cases.filter((name) => chosen.includes(name)));
  },
});

/** A struct with finite fields, also as text such as `0 10 100 500`. */
export const structType = <Struct extends Parameters<typeof requireFinite>[0]>(
  Class: { from(value: never, call: string): Struct },
  fields: string,
): ValueType<Struct> => ({
  expected: `given as "${fields}"`,
  read(value, call) {
    const given: unknown = typeof value === 'string' ? parseNumbers(value) : value;
    return given ? requireFinite(Class.from(given as never, call), call) : undefined;
  },
});

export const pointType = /* @__PURE__ */ structType<CGPoint>(CGPoint, 'x y');
export const sizeType = /* @__PURE__ */ structType<CGSize>(CGSize, 'width height');
export const rectType = /* @__PURE__ */ structType<CGRect>(CGRect, 'x y width height');
export const insetsType = /* @__PURE__ */ structType<UIEdgeInsets>(
  UIEdgeInsets,
  'top left bottom right',
);
export const transformType = /* @__PURE__ */ structType<CGAffineTransform>(
  CGAffineTransform,
  'a b c d tx ty',
);
