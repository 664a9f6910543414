/** Whether the user's last input was a key, rather than a finger or a mouse. Undefined at first. */
let isUsingKeyboard: boolean | undefined;

function noteInput({ type }: Event): void {
  isUsingKeyboard = type === 'keydown';
}

/** Starts noting whether the user is at the keyboard. Calling it again changes nothing. */
export function followInput(page: EventTarget): void {
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, noteInput, true);
}

/** The fields that were focused without scrolling, until they lose the focus. */
const unrevealed = new WeakSet<Element>();

function forgetField(this: Element): void {
  unrevealed.delete(this);
}

/** Whether the browser was told not to scroll to this field. iOS then leaves it under the keyboard. */
export const isFocusedInPlace = (field: Element): boolean => unrevealed.has(field);

/**
 * Focuses an element without scrolling, and with a ring only if the user is at the keyboard. Browsers
 * judge that by `mousedown`, which a long press or a cancelled `touchend` never sends.
 */
export function moveFocus(target: HTMLElement | null | undefined, preventScroll = true): void {
  const isField = target?.matches(':read-write');
  // A frame of another origin cannot see the keyboard, so there the browser must reveal a field.
  if (isField && window.parent !== window && !window.frameElement) preventScroll = false;
  if (isField && preventScroll) {
    unrevealed.add(target!);
    target!.addEventListener('blur', forgetField, { once: true });
  }
  // A field shows its ring however it was reached.
  target?.focus({ preventScroll, focusVisible: isField || isUsingKeyboard });
}
