import { coerce, functionType, guarded, type ValueType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { checkPath, checkSection, type Counts } from './counts.js';
import { IndexPath, type IndexPathLike } from './index-path.js';

/** A call to a list's method. It reads the labelled arguments, and its errors name the method. */
export class MethodCall {
  readonly #options: Readonly<Record<string, unknown>>;

  constructor(
    readonly name: string,
    options: object | undefined,
    labels: readonly string[],
  ) {
    checkLabels(name, options ?? null, labels);
    this.#options = options as Record<string, unknown>;
  }

  /** The argument under a label, or `fallback` if it is left out. */
  read<Value>(label: string, type: ValueType<Value>, fallback?: Value): Value {
    return coerce(type, this.#options[label] ?? fallback, `${this.name}: ${label}`);
  }

  /** The argument that has no label. */
  argument<Value>(type: ValueType<Value>, value: unknown): Value {
    return coerce(type, value, `${this.name}'s argument`);
  }

  /** An index path, which with `counts` has to be in range. */
  path(label: string, counts?: Counts): IndexPath {
    const given = this.#options[label] as IndexPathLike;
    return counts ? checkPath(this.name, counts, given) : IndexPath.from(given, this.name);
  }

  /** As `path`, but null stands for no path. */
  pathOrNull(label: string, counts: Counts): IndexPath | null {
    return this.#options[label] === null ? null : this.path(label, counts);
  }

  section(label: string, counts: Counts): number {
    return checkSection(this.name, counts, this.#options[label]);
  }

  get isAnimated(): boolean {
    return !!this.#options.animated;
  }

  /** Checks `completion`, and gives a function that calls it and passes its argument on. */
  completion(): (finished: boolean) => boolean {
    const completion = this.read('completion', functionType, () => {});
    return (finished) => {
      guarded(() => completion(finished));
      return finished;
    };
  }
}

/** Makes the `MethodCall`s of one class. A method whose labels are optional passes `options ?? {}`. */
export const methodCallsOf =
  (className: string) =>
  (method: string, options: object | undefined, ...labels: string[]): MethodCall =>
    new MethodCall(`${className}.${method}`, options, labels);
