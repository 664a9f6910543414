/* Follows the device's keyboard, so that its notifications and `keyboardEvents` are sent. */
import { didAddRoot } from '@uikit-elements/element';
import { focusedEditable } from './editable.js';
import { listenToHost } from './host-reports.js';
import { registerOverlapVariable } from './overlap.js';
import { listenToFocus, updateNextFrame, viewportDidChange } from './signals.js';
import { outermostWindow } from './viewport.js';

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
