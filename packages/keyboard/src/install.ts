import { didAddRoot } from '@uikit-elements/element';
import { documentWindow } from '@uikit-elements/view';
import { focusedEditable, isEditable } from './editable.js';
import { keyboardSources, updateKeyboard } from './keyboard.js';
import { nameKeyboardNotifications } from './notifications.js';
import { registerOverlapVariable } from './overlap.js';
import { listenToHost, noteRestingSize } from './overlay.js';
import { clearPan } from './pan.js';
import { outermostWindow, readViewportKeyboard } from './viewport.js';

/** Milliseconds from a focus to a last reading: well past iOS's opening animation of about 200. */
const SETTLE_TIME = 600;

let isInstalled = false;
/** Whether a keyboard has been up since the last pan that one left behind was cleared. */
let mayLeavePan = false;
let frameRequest = 0;
let settleTimer: ReturnType<typeof setTimeout> | undefined;

function update(frame?: null): void {
  const window = documentWindow(document);
  if (!keyboardSources.has(window)) keyboardSources.set(window, readViewportKeyboard);
  const isUp = !!readViewportKeyboard();
  // iOS 26 can stay panned after the keyboard has gone, and the next one would land elsewhere.
  if (isUp || (frame !== null && mayLeavePan && clearPan(true))) mayLeavePan = isUp;
  updateKeyboard(window, frame);
}

function updateNextFrame(): void {
  cancelAnimationFrame(frameRequest);
  frameRequest = requestAnimationFrame(() => update());
}

function viewportDidChange(): void {
  update();
  // iOS can report a stale height or offset inside the event.
  if (focusedEditable()) updateNextFrame();
}

function listenToFocus(root: EventTarget): void {
  root.addEventListener('focusin', didFocus, true);
  root.addEventListener('focusout', didBlur, true);
}

function didFocus(event: Event): void {
  // A move within a shadow root is not heard outside it.
  for (const node of event.composedPath()) if (node instanceof ShadowRoot) listenToFocus(node);
  if (!focusedEditable()) return;
  // Coming from another field, the window may be shrunk already.
  if (!isEditable((event as FocusEvent).relatedTarget as Element | null)) {
    noteRestingSize(outermostWindow()[0]);
  }
  // WebKit's resize may come before the focus, and a web view back from the background sends none.
  updateNextFrame();
  clearTimeout(settleTimer);
  settleTimer = setTimeout(update, SETTLE_TIME);
}

function didBlur(event: Event): void {
  const next = (event as FocusEvent).relatedTarget as Element | null;
  if (!isEditable(event.composedPath()[0] as Element)) return;
  // WebKit reports a closing keyboard only once it has gone. A shadow host may hide a field.
  if (!focusedEditable() && !isEditable(next) && !next?.shadowRoot) update(null);
  updateNextFrame();
}

/** Starts turning the browser's signals into the keyboard of the document's window. */
export function installKeyboard(): void {
  if (isInstalled) return;
  isInstalled = true;
  nameKeyboardNotifications();
  if (!globalThis.visualViewport) return;
  listenToFocus(window);
  didAddRoot.subscribe((root) => 'host' in root && listenToFocus(root));
  registerOverlapVariable();
  const [host] = outermostWindow();
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['resize', 'scroll']) {
    host.visualViewport?.addEventListener(type, viewportDidChange, { signal });
  }
  listenToHost(host, viewportDidChange, signal);
  // The viewport of an outer window would keep a closed frame alive.
  addEventListener('pagehide', (event) => {
    if (!event.persisted) listening.abort();
  });
  if (focusedEditable()) updateNextFrame();
}
