import { callSafely } from '@uikit-elements/element';
import {
  type UIResponder,
  inputOf,
  modifiersOf,
  plainInputOf,
  type UIKeyModifierFlag,
} from '@uikit-elements/view';

/** A key of a hardware keyboard. */
export interface UIKey {
  /** What it types, or one of `UIKeyCommand`'s `input…` constants. */
  readonly characters: string;
  /** The same, with no modifier down. */
  readonly charactersIgnoringModifiers: string;
  /** The modifiers that were down with it. */
  readonly modifierFlags: readonly UIKeyModifierFlag[];
}

/** One stroke of a key: the same object from when it goes down until it comes up. */
export interface UIPress {
  /** The key that was pressed. */
  readonly key: UIKey;
  /** Whether the key went down, came up or was cancelled. */
  readonly phase: 'began' | 'ended' | 'cancelled';
  /** Where in the chain it was first sent. */
  readonly responder: UIResponder;
  /** When its phase last changed, in seconds on the clock of `performance.now()`. */
  readonly timestamp: number;
}

/** The presses whose keys are down, by the `code` of each key. */
const pressesDown = new Map<string, UIPress>();
/** The presses that went through a whole chain with nobody keeping them. */
const unclaimed = new WeakSet<UIPress>();

export function beginPress(responder: UIResponder, event: KeyboardEvent): void {
  let press = pressesDown.get(event.code);
  if (!event.repeat) {
    finish(event.code, event);
    const key = {
      characters: inputOf(event),
      charactersIgnoringModifiers: plainInputOf(event),
      modifierFlags: modifiersOf(event),
    };
    press = { key, phase: 'began', responder, timestamp: event.timeStamp / 1000 };
    pressesDown.set(event.code, press);
    callSafely(responder, 'pressesBegan', new Set([press]), event);
  }
  const isShortcut = event.metaKey || event.ctrlKey || event.altKey || /^F\d/.test(event.key);
  if (press && !unclaimed.has(press) && !isShortcut) event.preventDefault();
}

function finish(code: string, event: Event): void {
  const press = pressesDown.get(code);
  if (!press) return;
  pressesDown.delete(code);
  const isUp = event.type === 'keyup';
  Object.assign(press, { phase: isUp ? 'ended' : 'cancelled', timestamp: event.timeStamp / 1000 });
  callSafely(press.responder, isUp ? 'pressesEnded' : 'pressesCancelled', new Set([press]), event);
}

/** Handles a `keyup`, or the window's `blur`. */
export function endPresses(event: Event): void {
  const { key, code } = event as Partial<KeyboardEvent>;
  // macOS sends no `keyup` for a key that is released while ⌘ is down.
  for (const down of code === undefined || key === 'Meta' ? [...pressesDown.keys()] : [code]) {
    finish(down, event);
  }
}

/** Passes presses to the next responder. Those that reach the end of the chain are unclaimed. */
export function forwardPresses(
  { next }: UIResponder,
  method: 'pressesBegan' | 'pressesEnded' | 'pressesCancelled',
  presses: ReadonlySet<UIPress>,
  event: Event,
): void {
  if (next) next[method](presses, event);
  else for (const press of presses) unclaimed.add(press);
}
