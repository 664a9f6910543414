import { flatSubtree } from '@uikit-elements/element';
import { elementOf, responderFor, windowOf } from '@uikit-elements/view';
import { modalAround } from '../dock/docking.js';
import { isEditable } from '../editable.js';

const isReachable = (element: Element): boolean =>
  element.localName !== 'ui-keyboard-dock' && !element.hasAttribute('inert');

const isTabStop = (element: HTMLElement): boolean =>
  !element.matches(':disabled,[tabindex^="-"]') &&
  !responderFor(element)?.matches('[tabindex^="-"]') &&
  !element.parentElement?.isContentEditable &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === 'visible';

/** The fields after `field`, or before it, nearest first: in its window, across all containers. */
export function* fieldsBeyond(field: HTMLElement, step: 1 | -1): Generator<HTMLElement, void> {
  const window = windowOf(field);
  if (!window) return;
  const scope = modalAround(field) ?? elementOf(window);
  const fields = [...flatSubtree(scope, isReachable)].filter(isEditable) as HTMLElement[];
  const start = fields.indexOf(field);
  if (start < 0) return;
  for (let index = start + step, other; (other = fields[index]); index += step) {
    if (isReachable(other) && isTabStop(other) && windowOf(other) === window) yield other;
  }
}

/** Whether there is a field to move to. */
export const hasFieldBeyond = (field: HTMLElement, step: 1 | -1): boolean =>
  !fieldsBeyond(field, step).next().done;

/** Moves the focus to the nearest field that will have it. */
export function moveFocus(field: HTMLElement, step: 1 | -1): void {
  for (const other of fieldsBeyond(field, step)) {
    const responder = responderFor(other);
    if (responder?.canBecomeFirstResponder === false) continue;
    if (responder) responder.becomeFirstResponder();
    else other.focus();
    return;
  }
}
