import { checkLabels, checkNumber, wrongKind } from './arguments.js';

/** What tells one kind of struct from another. */
export interface Shape {
  readonly name: string;
  /** In the order of the positional constructor. */
  readonly fields: readonly string[];
  /** A property that holds such a struct, to show the remedy when a field is assigned. */
  readonly example: string;
  /** The stored numbers of a value spelt some other way than by `fields`. */
  readonly unpack?: (value: Record<string, unknown>, call: string) => unknown[] | undefined;
  /** What a field reads as, where that is not the stored number. */
  readonly read?: (stored: readonly number[], index: number) => number;
  /** Made with the first instance, so that an unused class has no side effect to keep it. */
  accessors?: PropertyDescriptor[];
}

/** Origin of `CGRect.infinite`, negated: CoreGraphics' stand-in for infinity, in points. */
export const HALF_OF_MAX = 8.988465674311579e307;

/** The checked numbers of any accepted spelling of a struct. */
export function numbersOf(shape: Shape, value: unknown, call: string): number[] {
  const { fields } = shape;
  const record = Object(value) as Record<string, unknown>;
  const list: unknown[] = Array.isArray(value)
    ? value
    : (shape.unpack?.(record, call) ?? fields.map((field) => record[field]));
  if (list.length !== fields.length || list.includes(undefined)) {
    throw wrongKind(
      call,
      `${shape.name} { ${fields.join(', ')} } or ${fields.length} numbers`,
      value,
    );
  }
  return fields.map((field, index) => checkNumber(call, field, list[index]));
}

/** Numbers as `NSStringFromCGPoint` and its kin print them. */
export const listed = (numbers: readonly number[]): string =>
  numbers.join(', ').replace(/Infinity/g, 'inf');

const refusal = (shape: Shape, key: string) => (): never => {
  const { name, example, fields } = shape;
  const label = fields.includes(key) ? key : fields[0];
  throw new TypeError(
    `${name}.${key} is read-only. Assign a changed copy, as in ${example} = ${example}.with({ ${label}: 5 }).`,
  );
};

/** The numbers that a struct was made from. */
export let storedIn: (struct: Struct<never, never>) => readonly number[];

// Fields are own accessors, shared by all instances of a class. Measured on a rect in Node 20:
//                   make     read a field
//   own accessors   550 ns    1 ns
//   Proxy            15 ns   18 ns   structuredClone and postMessage refuse it
//   frozen data      30 ns    1 ns   a sloppy script's assignment is lost silently
// Prototype accessors are invisible to spread and deep equality. So only own accessors behave
// everywhere, and a hot loop should work in plain numbers and make its struct at the end.

/** An immutable group of numbers. `Fields` are its labels, `Like` whatever stands for it. */
export abstract class Struct<Fields, Like> {
  readonly #shape: Shape;
  readonly #stored: readonly number[];

  static {
    storedIn = (struct) => struct.#stored;
  }

  protected constructor(shape: Shape, args: readonly unknown[]) {
    const { fields, read } = shape;
    this.#shape = shape;
    this.#stored = args.length
      ? numbersOf(shape, args.length > 1 ? args : args[0], shape.name)
      : fields.map(() => 0);

    if (!shape.accessors) {
      // A getter with no setter would drop `rect.minX = 5` silently in a sloppy script.
      const prototype: object = new.target.prototype;
      for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        if ('get' in descriptor)
          Object.defineProperty(prototype, key, { set: refusal(shape, key) });
      }
      shape.accessors = fields.map((field, index) => ({
        enumerable: true,
        get(this: Struct<Fields, Like>): number {
          return read ? read(this.#stored, index) : this.#stored[index]!;
        },
        set: refusal(shape, field),
      }));
    }
    shape.accessors.forEach((accessor, index) =>
      Object.defineProperty(this, fields[index]!, accessor),
    );
    // Also tells Vue not to wrap the struct in a proxy, which could not reach the private fields.
    Object.preventExtensions(this);
  }

  /** A copy with some fields changed: `view.frame = view.frame.with({ x: 5 })`. */
  with(changes: Partial<Fields>): this {
    const shape = this.#shape;
    const call = `${shape.name}.with`;
    checkLabels(call, changes, shape.fields);
    const Kind = this.constructor as new (numbers: number[]) => this;
    return new Kind(numbersOf(shape, { ...this, ...changes }, call));
  }

  /** Whether every field is exactly equal. `===` compares identity, not value. */
  equalTo(other: Like): boolean {
    const shape = this.#shape;
    const { read = (stored, index) => stored[index] } = shape;
    const theirs = numbersOf(shape, other, `${shape.name}.equalTo`);
    return theirs.every((_, index) => read(theirs, index) === read(this.#stored, index));
  }

  /** The form that UIKit logs, such as `{10, 20}`. */
  toString(): string {
    return `{${listed(this.#stored)}}`;
  }

  /** @internal Node's console would print `[Getter/Setter]` for each field. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.#shape.name} ${this}`;
  }
}

/** The body of every `from`: an instance as it is, anything else checked and converted. */
export const coerce = <Kind>(
  Kind: new (numbers: number[]) => Kind,
  shape: Shape,
  value: unknown,
  call = `${shape.name}.from`,
): Kind => (value instanceof Kind ? value : new Kind(numbersOf(shape, value, call)));

/** Returns `struct`, or throws a RangeError if a field is infinite, as in `CGRect.null` and `CGRect.infinite`. */
export function requireFinite<Kind extends Struct<never, never>>(struct: Kind, call: string): Kind {
  const index = storedIn(struct).findIndex((number) => Math.abs(number) >= HALF_OF_MAX);
  if (index < 0) return struct;
  throw new RangeError(`${call}: ${Object.keys(struct)[index]} must be finite, got ${struct}.`);
}
