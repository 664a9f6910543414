/** Whether the user's last input was a key, rather than a finger or a mouse. Undefined at first. */
let isAtKeys: boolean | undefined;

function noteInput({ type }: Event): void {
  isAtKeys = type === 'keydown';
}

/** Starts following what the user works with. Calling it again changes nothing. */
export function followInput(page: EventTarget): void {
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, noteInput, true);
}

/**
 * Focuses an element without scrolling, and with a ring only if the user is at the keys. Browsers
 * judge that by `mousedown`, which a long press or a cancelled `touchend` never sends.
 */
export function moveFocus(target: HTMLElement | null | undefined, preventScroll = true): void {
  // A field shows its ring however it was reached.
  target?.focus({ preventScroll, focusVisible: target.matches(':read-write') || isAtKeys });
}
