// Reads DOM key events in UIKit's terms.

/** A modifier key. `'command'` is ⌘ on Apple's systems and Ctrl on the others. */
export type UIKeyModifierFlag = 'shift' | 'control' | 'alternate' | 'command';

/** The `keyCode` of a key that an input method took. Safari clears `isComposing` too early. */
const IME_KEY_CODE = 229;
/** The `keyCode` of a Return that it passed on, as Android's does in the middle of a word. */
const RETURN_KEY_CODE = 13;
const CONTROL_CHARACTERS: Partial<Record<string, string>> = {
  Enter: '\r',
  Tab: '\t',
  Backspace: '\b',
  Delete: '\x7f',
};

export const hasCommandKey = (): boolean => /Mac|iP/.test(navigator.platform);

export const isComposing = (event: KeyboardEvent): boolean =>
  (event.isComposing && event.keyCode !== RETURN_KEY_CODE) || event.keyCode === IME_KEY_CODE;

const isCharacter = (key: string): boolean => [...key].length === 1;

/** The character of a key, or UIKit's name for it; empty for the likes of Shift. */
export function inputOf({ key }: KeyboardEvent): string {
  if (isCharacter(key)) return key;
  const isNamed = /^(Arrow|Page|F\d|Escape|Home|End)/.test(key);
  return (
    CONTROL_CHARACTERS[key] ?? (isNamed ? `UIKeyInput${key.replace(/^(Arrow)(.*)/, '$2$1')}` : '')
  );
}

/** What the key gives with no modifier, in a Latin layout. */
export function plainInputOf(event: KeyboardEvent): string {
  const input = inputOf(event);
  const isAltered = !/^[!-~]$/.test(input) || (event.shiftKey && !/[a-z\d]/i.test(input));
  const plain = (isAltered && /^(?:Key|Digit)(.)$/.exec(event.code)?.[1]) || input;
  return isCharacter(plain) ? plain.toLowerCase() : plain;
}

export function modifiersOf(event: KeyboardEvent): UIKeyModifierFlag[] {
  return [
    event.shiftKey && 'shift',
    event.ctrlKey && 'control',
    event.altKey && 'alternate',
    (hasCommandKey() ? event.metaKey : event.ctrlKey) && 'command',
  ].filter(Boolean) as UIKeyModifierFlag[];
}

const originOf = (event: Event): Partial<Element> => event.composedPath()[0] as Partial<Element>;

const isInText = (event: Event): boolean => !!originOf(event).matches?.(':read-write,select');

/** Whether the key enters text. Such a key is never anyone else's. */
export function isTyping(event: KeyboardEvent): boolean {
  // Windows reports AltGr, which types, as Ctrl and Alt.
  const isChord = event.metaKey || (event.ctrlKey && !event.getModifierState('AltGraph'));
  const isText = isCharacter(event.key) || event.key === 'Dead';
  return isComposing(event) || (isText && !isChord && isInText(event));
}

/** Whether the browser moves the focus, edits or works the focused element with this key. */
export function hasSystemBehavior(event: KeyboardEvent): boolean {
  const { key } = event;
  const isChord = event.metaKey || event.ctrlKey;
  if (key === 'Tab') return !isChord;
  if (isInText(event)) {
    return key === 'Enter'
      ? !isChord
      : /^(Arrow|Page|Home|End|Backspace|Delete|[acvxyz]$)/i.test(key);
  }
  const uses = /^Arrow/.test(key)
    ? 'input'
    : /^(Enter| )$/.test(key) && 'input,button,summary,a[href]';
  return !isChord && !!uses && !!originOf(event).matches?.(uses);
}
