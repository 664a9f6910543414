// What a native control's click gets from the browser, and a custom element's does not.

/** Calls back once an event has been to all its listeners, where a default action would run. */
export function afterDispatch(event: Event, callback: () => void): void {
  const path = event.composedPath();
  const waiting = new AbortController();
  const finish = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    callback();
  };
  for (const target of path) {
    const isLast = target === path.at(-1) || !event.bubbles;
    target.addEventListener(
      event.type,
      (heard) => heard === event && (isLast || event.cancelBubble) && finish(),
      {
        signal: waiting.signal,
      },
    );
  }
  // For `stopImmediatePropagation`, which skips the listeners above.
  setTimeout(finish);
}
