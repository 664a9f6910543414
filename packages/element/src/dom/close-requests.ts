/** The part of the DOM's `CloseWatcher` that is used here; TypeScript does not declare it yet. */
type CloseWatcherClass = new (options: { signal: AbortSignal }) => EventTarget;

/**
 * Calls `onRequest` for Android's Back button and its like, until `signal` aborts. Escape is left to
 * the caller's own key handling, which all browsers have. As for a `<dialog>`, a browser lets a page
 * refuse only once for each interaction: after that, Back is the browser's again.
 */
export function watchCloseRequests(page: Window, signal: AbortSignal, onRequest: () => void): void {
  const { CloseWatcher } = page as { CloseWatcher?: CloseWatcherClass };
  if (!CloseWatcher) return;
  // A close request does not say whether Escape or Back caused it.
  let isEscapeDown = false;
  const noteKey = ({ type, key }: Partial<KeyboardEvent>): void => {
    isEscapeDown = type === 'keydown' && key === 'Escape';
  };
  // Only the window's own `blur` counts: what Escape closes may take the focus with it.
  for (const type of ['keydown', 'keyup', 'blur'])
    page.addEventListener(type, noteKey, { capture: type !== 'blur', signal });
  const watch = (): void => {
    const watcher = new CloseWatcher({ signal });
    watcher.addEventListener('cancel', (event) => {
      event.preventDefault();
      if (!isEscapeDown) onRequest();
    });
    watcher.addEventListener('close', () => isEscapeDown && watch());
  };
  watch();
}
