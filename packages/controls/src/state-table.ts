import { coerce, optionSetType, type ValueType } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import type { UIControlState } from './ui-control.js';

/** The state that a value is for: `'normal'`, one state, or an array of those that hold together. */
export interface ForState {
  for: UIControlState | 'normal' | readonly (UIControlState | 'normal')[];
}

const statesType = /* @__PURE__ */ optionSetType('normal', 'highlighted', 'disabled', 'selected');

function keyOf(call: string, options: ForState): string {
  checkLabels(call, options, ['for']);
  return coerce(statesType, options?.for, `${call}: for`)
    .filter((state) => state !== 'normal')
    .join();
}

/** A value for each state of a control. As in UIKit, a state with none has the normal state's. */
export class StateTable<Value> {
  readonly #type: ValueType<Value>;
  readonly #values = new Map<string, Value | null>();

  constructor(type: ValueType<Value>) {
    this.#type = type;
  }

  get(call: string, options: ForState): Value | null {
    return this.#values.get(keyOf(call, options)) ?? this.#values.get('') ?? null;
  }

  /** For the states that a control is in. */
  current(states: UIControlState[]): Value | null {
    return this.#values.get(states.join()) ?? this.#values.get('') ?? null;
  }

  set(call: string, value: unknown, options: ForState): void {
    this.#values.set(
      keyOf(call, options),
      value == null ? null : coerce(this.#type, value, `${call}'s first argument`),
    );
  }
}
