import { focusedElement, callSafely } from '@uikit-elements/element';
import { windowOf } from '../tree/tree.js';
import type { UIResponder } from './ui-responder.js';

/* As in UIKit, a responder that asks to be first while it has no window waits for one. */

/** The responders that wait, in the order in which they asked. */
let waiting: WeakRef<UIResponder>[] = [];
/** What had the focus when each asked, or got it on an earlier request. */
const predecessors = new WeakMap<UIResponder, Element | null>();

const waiters = (): UIResponder[] => waiting.flatMap((ref) => ref.deref() ?? []);

/** Drops the requests of the responders that `matches` picks. */
export function stopWaiting(matches: (responder: UIResponder) => boolean): void {
  waiting = waiters()
    .filter((responder) => !matches(responder))
    .map((responder) => new WeakRef(responder));
}

export function waitForWindow(responder: UIResponder): void {
  stopWaiting((other) => other === responder);
  waiting.push(new WeakRef(responder));
  predecessors.set(responder, focusedElement(responder.ownerDocument));
}

function grant(responder: UIResponder): void {
  const index = waiters().indexOf(responder);
  if (index < 0 || !windowOf(responder)) return;
  const later = waiters().slice(index + 1);
  stopWaiting((other) => other === responder);
  const focused = focusedElement(responder.ownerDocument);
  // An edit that began after the request, or a later request, takes precedence.
  const hasNewerEdit = focused !== predecessors.get(responder) && focused?.matches(':read-write');
  if (hasNewerEdit || later.some(windowOf)) return;
  callSafely(responder, 'becomeFirstResponder');
  for (const other of later) predecessors.set(other, focusedElement(responder.ownerDocument));
}

/** Grants the request, if there is one, of a responder that has just got a window. */
export function didGetWindow(responder: UIResponder | undefined): void {
  if (!waiting.length || !responder || !predecessors.has(responder)) return;
  // What is hidden or inert takes no focus, but the code that added it may be about to show it.
  if (responder.checkVisibility?.() !== false && !responder.closest('[inert]')) grant(responder);
  else queueMicrotask(() => grant(responder));
}
