import { coerce, stringType, callSafely } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';
import { describeValue } from '@uikit-elements/geometry';
import type { Tiler } from './tiler.js';

/** Where a reusable view keeps its `reuseIdentifier`. */
export const reuseKey = Symbol();

export interface Reusable extends UIView {
  /** @internal */
  [reuseKey]?: string | null;
  prepareForReuse(): void;
}

/** Spare views kept for each identifier: more than a tall screen shows; a design choice. */
const MAX_SPARES = 64;

type ReusableClass<View> = new (init: never) => View;

/** The labels that UIKit gives the initialiser of a registered class. */
type InitFor = (reuseIdentifier: string) => object;

/**
 * Views that wait to be used again. They stay in the DOM, hidden, because taking an element out
 * and putting it back costs more than all the rest of a reuse.
 */
export class ReusePool<View extends Reusable> {
  readonly #classes = new Map<string, ReusableClass<View>>();
  readonly #spares = new Map<string, View[]>();
  /** Views that were recycled since the last `flush`, and are not hidden yet. */
  readonly #unhiddenSpares = new Set<View>();
  /** Spares that were dequeued since the last `flush`, and have not been put to use. */
  readonly #dequeuedSpares = new Set<View>();
  readonly #Base: abstract new () => View;
  readonly #list: Element;
  readonly #tiler: Tiler;
  readonly #initFor: InitFor;

  constructor(Base: abstract new () => View, list: Element, tiler: Tiler, initFor: InitFor) {
    this.#Base = Base;
    this.#list = list;
    this.#tiler = tiler;
    this.#initFor = initFor;
  }

  /** Has `dequeue` make views of a class; `null` takes that back. */
  register(call: string, Class: ReusableClass<View> | null, identifier: unknown): void {
    const key = coerce(stringType, identifier, `${call}: the reuse identifier`);
    const Base = this.#Base;
    if (Class !== null && Class !== (Base as object) && !(Class?.prototype instanceof Base)) {
      throw new TypeError(
        `${call}: expected ${Base.name} or a subclass, got ${describeValue(Class)}.`,
      );
    }
    if (Class === this.#classes.get(key)) return;
    if (Class) this.#classes.set(key, Class);
    else this.#classes.delete(key);
    for (const view of this.#spares.get(key)?.splice(0) ?? []) this.#drop(view);
  }

  /** A spare view, prepared for reuse, or a new one, or null if no class is registered. */
  dequeue(call: string, identifier: unknown): View | null {
    const key =
      typeof identifier === 'string'
        ? identifier
        : coerce(stringType, identifier, `${call}: the reuse identifier`);
    const spare = this.#spares.get(key)?.pop();
    if (spare) {
      if (!this.#unhiddenSpares.delete(spare)) spare.hidden = false;
      // A view that is dequeued for another purpose, such as sizing, must not stay visible.
      if (this.#tiler.isBusy) this.#dequeuedSpares.add(spare);
      else spare.remove();
      callSafely<Reusable, 'prepareForReuse'>(spare, 'prepareForReuse');
      return spare;
    }
    const Class = this.#classes.get(key);
    if (!Class) return null;
    const view = new Class(this.#initFor(key) as never);
    view[reuseKey] = key;
    return view;
  }

  /** As `dequeue`, but an identifier with no class is an error. */
  require(call: string, identifier: unknown): View {
    const view = this.dequeue(call, identifier);
    if (view) return view;
    const known = [...this.#classes.keys()].map(describeValue).join(', ') || 'none';
    throw new RangeError(
      `${call}: no class is registered for the identifier ${describeValue(identifier)} (registered: ${known}). Call register first.`,
    );
  }

  /** Recycles a view. Check `holdsFocus` first, and call `flush` once the new views are placed. */
  enqueue(view: View): void {
    const key = view[reuseKey];
    if (key == null) return view.remove();
    const Class = this.#classes.get(key);
    if (Class && view.constructor !== Class) return view.remove();
    if (!this.#spares.has(key)) this.#spares.set(key, []);
    this.#spares.get(key)!.push(view);
    this.#unhiddenSpares.add(view);
  }

  /** Notes that a view is shown. It may be a spare, which the data source has kept and gives again. */
  markInUse(view: View): void {
    this.#dequeuedSpares.delete(view);
    const spares = this.#spares.get(view[reuseKey]!);
    const index = spares?.indexOf(view) ?? -1;
    if (index < 0) return;
    spares!.splice(index, 1);
    if (!this.#unhiddenSpares.delete(view)) view.hidden = false;
  }

  /** Hides the views that were given back and not used again. */
  flush(): void {
    for (const view of this.#dequeuedSpares) if (view.parentNode === this.#list) view.remove();
    this.#dequeuedSpares.clear();
    if (!this.#unhiddenSpares.size) return;
    for (const view of this.#unhiddenSpares) view.hidden = true;
    this.#unhiddenSpares.clear();
    for (const spares of this.#spares.values()) {
      for (const view of spares.splice(MAX_SPARES)) this.#drop(view);
    }
  }

  #drop(view: View): void {
    this.#unhiddenSpares.delete(view);
    view.remove();
  }
}
