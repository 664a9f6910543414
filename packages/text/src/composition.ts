import type { TextControl } from './selection.js';
import type { Span, TextState } from './text-change.js';

/** An input method's work on a control, from `compositionstart` to the commit. */
export class Composition {
  /** The changes that code asked for in answer to the latest step. */
  readonly waiting: (() => void)[] = [];
  /** The control's value after that step. */
  value: string;
  readonly #control: TextControl;
  #step: Event;
  #marked = '';
  readonly #values = new Set<string>();

  constructor(control: TextControl, start: Event) {
    this.#control = control;
    this.value = control.value;
    this.follow((this.#step = start));
  }

  /** Whether the code that is running answers an event of the control's, even from a microtask. */
  get isInStep(): boolean {
    return !!this.#step.eventPhase;
  }

  /** Whether a text is that of one of the steps, as a binding that lags writes it back. */
  isEcho(text: string): boolean {
    return !!text && this.#values.has(text);
  }

  /** Takes each of the control's events. */
  follow(event: Event): void {
    // A script's event within a step does not end that step.
    if (!this.isInStep) this.#step = event;
    if (event.type === 'input') this.#values.add((this.value = this.#control.value));
    if (event.type.startsWith('composition')) this.#marked = (event as CompositionEvent).data ?? '';
  }

  /** Where the marked text lies. Browsers tell only what it is, and keep the caret in it. */
  spanIn({ text, selection }: TextState): Span {
    const caret = selection?.[1] ?? text.length;
    const { length } = this.#marked;
    const start = text.indexOf(this.#marked, caret - length);
    return start < 0 ? [Math.max(caret - length, 0), caret] : [start, start + length];
  }
}
