// A browser sends a tap's mouse events after the finger has lifted, to whatever is under it by then.
// The touch's action has run by that time, and what it showed, moved or focused must be left alone.
import { closedRoots, focusedElement, isRenderedIn } from '@uikit-elements/element';
import { suppressEvent, type Listen } from './browser-defaults.js';
import { touchState } from './symbols.js';
import { TAP_MOVEMENT, travelOf } from './taps.js';
import { isDown, type UITouch } from './ui-touch.js';

/** A closed shadow root has a touch of its own for the same finger, so a click can have several. */
const touchesByClick = new WeakMap<Event, UITouch[]>();

/** @internal The touches that a click came from. None for a key, a label or a script. */
export const touchesBehind = (click: Event): UITouch[] => touchesByClick.get(click) ?? [];

/** The clicks that were sent in place of the browser's, each with its touch's `pointerdown`. */
const substituteClicks = new WeakMap<Event, Event>();

/** Clicks the element that a touch was for, where the browser has found another. */
export function clickFor(touch: UITouch, element: Element, init: PointerEventInit): void {
  const click = new PointerEvent('click', init);
  substituteClicks.set(click, touch[touchState].down);
  element.dispatchEvent(click);
}

/** An element as the window's listeners see it, which is as the host of a closed shadow root. */
function seenFromWindow(element: Element): Element {
  let seen = element;
  for (let root = element.getRootNode() as ShadowRoot; root.host;) {
    if (root.mode === 'closed') seen = root.host;
    root = root.host.getRootNode() as ShadowRoot;
  }
  return seen;
}

/** @internal The deepest element at a client point, looking into shadow roots. */
export function deepestElementAt(owner: Document, x: number, y: number): Element | null {
  let hit = owner.elementFromPoint(x, y);
  // From the top down, since in Firefox a shadow root answers only with elements of its own.
  while (hit) {
    const inner = (hit.shadowRoot ?? closedRoots.get(hit))?.elementFromPoint(x, y);
    if (!inner || inner === hit || !isRenderedIn(inner, hit)) break;
    hit = inner;
  }
  return hit;
}

/** Whether a touch is now over a frame or a disabled control, which would swallow its click. */
function isOverEventSink(touch: UITouch): boolean {
  const { target, point } = touch[touchState];
  const element = deepestElementAt(target.ownerDocument, point.x, point.y);
  return !!element?.closest('iframe,embed,object,:disabled') && !touch.path.includes(element);
}

/** Whether an event can be of this touch. A tap's mouse events have the time of its lift. */
function isFrom(touch: UITouch, event: Event): boolean {
  const { down, overtakenAt = Infinity } = touch[touchState];
  if (substituteClicks.has(event)) return substituteClicks.get(event) === down;
  const { timeStamp } = event;
  return touch.type !== 'direct' || (timeStamp >= down.timeStamp && timeStamp < overtakenAt);
}

/** Keeps the mouse events of a touch that has acted on the element that it landed on. */
export function guardTap(touch: UITouch, listenToAll: Listen): void {
  const listen: Listen = (type, listener, on) =>
    listenToAll(type, (event) => isFrom(touch, event) && listener(event), on);
  const state = touch[touchState];
  const { target } = state;
  const visibleTarget = seenFromWindow(target);
  const focus = (): Element | null => focusedElement(target.ownerDocument);
  const focusAtLanding = focus();
  let focusAtLift: Element | null = null;
  /** Whether the mouse events come after the lift. They do not for a pen that acts as a mouse. */
  let isLate = touch.type !== 'indirectPointer';

  const isOnTarget = (event: Event): boolean =>
    substituteClicks.has(event) || event.composedPath()[0] === visibleTarget;
  /** Whether the browser has sent a mouse event to something that the touch's action put there. */
  const isStray = (event: Event): boolean =>
    isLate && !!state.hasActed && !isDown(touch) && !isOnTarget(event);
  /** Whether a press would take the focus that an action gave, or give back one that it took. */
  const wouldUndoFocus = (now = focus()): boolean =>
    now ? now !== focusAtLanding : target.contains(focusAtLift);
  const clickTouched = ({ x, y } = state.point, detail = 1): void => {
    const init = { bubbles: true, cancelable: true, composed: true, clientX: x, clientY: y };
    const { pointerType, view } = state.down;
    const touched = touch.path.find((element) => element.isConnected);
    if (touched) clickFor(touch, touched, { ...init, detail, pointerType, view });
  };

  listen('pointerup', () => (focusAtLift = focus()));
  listen(
    'touchend',
    (event) => {
      const isTap = touch.phase === 'ended' && travelOf(touch) < TAP_MOVEMENT;
      if (!state.hasActed || !isTap || event.defaultPrevented || !isOverEventSink(touch)) return;
      event.preventDefault();
      clickTouched();
    },
    target,
  );
  listen('mousedown', (event) => {
    if (isDown(touch)) isLate = false;
    if (isStray(event)) suppressEvent(event);
    else if (state.hasActed && wouldUndoFocus()) event.preventDefault();
  });
  listen('mouseup', (event) => isStray(event) && suppressEvent(event));
  listen('dblclick', (event) => isStray(event) && suppressEvent(event));
  listen('click', (event) => {
    // Keys and scripts click with a `detail` of 0.
    if (!event.detail) return;
    if (state.owner || state.isClickDropped) return suppressEvent(event);
    // A label passes its click on to its control, with the same `detail`.
    const isFromLabel =
      state.hasClicked &&
      !substituteClicks.has(event) &&
      touch.path.some((element) => element.matches('label'));
    if (isDown(touch) || isFromLabel) return;
    if (isStray(event)) {
      suppressEvent(event);
      return clickTouched(event, event.detail);
    }
    state.hasClicked = true;
    touchesByClick.set(event, [...touchesBehind(event), touch]);
  });
}
