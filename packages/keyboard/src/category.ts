/* Turns the browser's signals into the keyboard of the document's window, with its notifications. */
import { didAddRoot } from '@uikit-elements/element';
import { documentWindow } from '@uikit-elements/view';
import { focusedEditable, isEditable } from './editable.js';
import { listenToHost, noteRestingSize } from './host-reports.js';
import { keyboardEvents, updateKeyboard } from './keyboard.js';
import { registerOverlapVariable } from './overlap.js';
import { clearPan, measureDeviceKeyboard, outermostWindow } from './viewport.js';

/** Milliseconds from a focus to a last reading: well past iOS's opening animation of about 200. */
const SETTLE_TIME = 600;

/** Whether a keyboard has been up since the last pan that one left behind was cleared. */
let mayLeavePan = false;
let frameRequest = 0;
let settleTimer: ReturnType<typeof setTimeout> | undefined;

function update(): void {
  const device = measureDeviceKeyboard();
  // iOS 26 can stay panned after the keyboard has gone, and the next one would land elsewhere.
  if (device || (mayLeavePan && clearPan(true))) mayLeavePan = !!device;
  updateKeyboard(documentWindow(document), device);
}

function updateNextFrame(): void {
  cancelAnimationFrame(frameRequest);
  frameRequest = requestAnimationFrame(update);
}

function viewportDidChange(): void {
  update();
  // iOS can report a stale height or offset inside the event.
  if (focusedEditable()) updateNextFrame();
}

function listenToFocus(root: EventTarget): void {
  root.addEventListener('focusin', didFocus as EventListener, true);
  root.addEventListener('focusout', didBlur as EventListener, true);
}

function didFocus(event: FocusEvent): void {
  // A move of the focus within a shadow root sends no event outside that root.
  for (const node of event.composedPath()) if (node instanceof ShadowRoot) listenToFocus(node);
  if (focusedEditable()) {
    // If the focus comes from another field, the window may be shrunk already.
    if (!isEditable(event.relatedTarget as Element | null)) noteRestingSize(outermostWindow()[0]);
    // WebKit's resize may come before the focus, and a web view back from the background sends none.
    updateNextFrame();
    clearTimeout(settleTimer);
    settleTimer = setTimeout(update, SETTLE_TIME);
  }
  keyboardEvents.didFocus.send(event);
}

function didBlur(event: FocusEvent): void {
  const next = event.relatedTarget as Element | null;
  if (isEditable(event.composedPath()[0] as Element)) {
    // WebKit reports a closing keyboard only once it has gone. A shadow host may hide a field.
    const isClosing = !focusedEditable() && !isEditable(next) && !next?.shadowRoot;
    if (isClosing) updateKeyboard(documentWindow(document), null);
    updateNextFrame();
  }
  keyboardEvents.didBlur.send(event);
}

// A server, and happy-dom, have no viewport.
if (globalThis.visualViewport) {
  registerOverlapVariable();
  listenToFocus(window);
  didAddRoot.subscribe((root) => 'host' in root && listenToFocus(root));

  const [host] = outermostWindow();
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['resize', 'scroll']) {
    host.visualViewport?.addEventListener(type, viewportDidChange, { signal });
  }
  listenToHost(host, viewportDidChange, signal);
  // The viewport of an outer window would keep a closed frame alive.
  addEventListener('pagehide', (event) => event.persisted || listening.abort());

  if (focusedEditable()) updateNextFrame();
}
