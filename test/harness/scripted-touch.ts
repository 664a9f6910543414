// WebKitGTK's driver turns a touch into a mouse click, so there a finger's events are made here.
// They come in the order that the Pointer Events and Touch Events specifications give. They are
// not trusted: nothing scrolls, and the page cannot capture the pointer.
import { gesturePlayer } from '../../scripts/runner/gesture-player.js';
import type { Point, Step } from './pointers.js';

/** CSS pixels that a finger may move and still tap: `allowableMovement` of UIKit's long press. */
const tapSlop = 10;
/** Milliseconds after which a press is no tap: `minimumPressDuration` of UIKit's long press. */
const longPressMs = 500;
const focusable = ':is(a[href], button, input, select, textarea, [tabindex], :read-write)';

/** A finger that is down, with the fields of a `Touch`. */
interface Contact {
  identifier: number;
  target: Element;
  clientX: number;
  clientY: number;
  isPrimary: boolean;
  start: Point;
  startTime: number;
  canTap: boolean;
}

const contacts = new Map<number, Contact>();
/** WebKit's mouse has a lower id, and no id is used twice. */
let nextPointerId = 100;

/** The deepest element at a point, through open shadow roots and frames. */
function elementAt(point: Point, root: Document | ShadowRoot = document): Element {
  const element = root.elementFromPoint(point.x, point.y) ?? document.documentElement;
  const { shadowRoot, contentDocument } = element as HTMLIFrameElement;
  if (contentDocument) return elementAt(pointWithin(element, point), contentDocument);
  const inner = shadowRoot?.elementFromPoint(point.x, point.y);
  return inner?.getRootNode() === shadowRoot ? elementAt(point, shadowRoot!) : element;
}

function pointWithin(frame: Element, { x, y }: Point): Point {
  const { left, top } = frame.getBoundingClientRect();
  return { x: x - left - frame.clientLeft, y: y - top - frame.clientTop };
}

const windowOf = (element: Element) => element.ownerDocument.defaultView!;

/** A point of the test page, in the coordinates of an element's own document. */
function clientPoint(element: Element, point: Point) {
  const { x, y } =
    element.ownerDocument === document
      ? point
      : pointWithin(windowOf(element).frameElement!, point);
  return { clientX: x, clientY: y };
}

/** Dispatches an event that happened at `time` on the test page's clock, with more `fields`. */
function fire(
  target: Element,
  kind: string,
  type: string,
  time: number,
  init: object,
  fields = {},
) {
  const view = windowOf(target);
  const event = new view[kind](type, {
    bubbles: true,
    composed: true,
    cancelable: !type.endsWith('cancel'),
    view,
    ...init,
  });
  const timeStamp = time + performance.timeOrigin - view.performance.timeOrigin;
  for (const [name, value] of Object.entries({ timeStamp, ...fields }))
    Object.defineProperty(event, name, { value });
  target.dispatchEvent(event);
  return event as Event;
}

function firePointer(contact: Contact, type: string, step: Step, time: number) {
  const isDown = contacts.get(step.id!) === contact;
  // A finger is captured by the element that it landed on, for as long as that is in the page.
  const target = contact.target.isConnected ? contact.target : elementAt(step);
  fire(target, 'PointerEvent', type, time, {
    ...clientPoint(target, step),
    pointerId: contact.identifier,
    pointerType: 'touch',
    isPrimary: contact.isPrimary,
    button: type === 'pointermove' ? -1 : 0,
    buttons: isDown ? 1 : 0,
    pressure: isDown ? 0.5 : 0,
  });
}

function fireTouch(contact: Contact, type: string, time: number) {
  const touches = [...contacts.values()].map((each) => ({ ...each }));
  const targetTouches = touches.filter(({ target }) => target === contact.target);
  const lists = { touches, targetTouches, changedTouches: [{ ...contact }] };
  if (
    fire(contact.target, 'UIEvent', type, time, {}, lists).defaultPrevented &&
    type !== 'touchmove'
  )
    contact.canTap = false;
}

/** The mouse events that follow a tap. They go to whatever is under the finger by then. */
function click(step: Step, time: number) {
  const target = elementAt(step);
  const init = { ...clientPoint(target, step), detail: step.count };
  let path: EventTarget[] = [];
  target.addEventListener('mousedown', (event) => (path = event.composedPath()), {
    once: true,
    capture: true,
  });
  if (!fire(target, 'MouseEvent', 'mousedown', time, { ...init, buttons: 1 }).defaultPrevented) {
    const next = (path as HTMLElement[]).find((node) => node.matches?.(focusable));
    if (next) next.focus({ preventScroll: true });
    else (target.ownerDocument.activeElement as HTMLElement | null)?.blur();
  }
  fire(target, 'MouseEvent', 'mouseup', time, init);
  fire(target, 'MouseEvent', 'click', time, init);
  if (step.count === 2) fire(target, 'MouseEvent', 'dblclick', time, init);
}

function land(step: Step, time: number) {
  const target = elementAt(step);
  const isPrimary = !contacts.size;
  for (const other of contacts.values()) other.canTap = false;
  const contact = {
    identifier: nextPointerId++,
    target,
    ...clientPoint(target, step),
    isPrimary,
    start: step,
    startTime: time,
    canTap: isPrimary,
  };
  contacts.set(step.id!, contact);
  firePointer(contact, 'pointerdown', step, time);
  fireTouch(contact, 'touchstart', time);
}

function move(step: Step, time: number) {
  const contact = contacts.get(step.id!)!;
  Object.assign(contact, clientPoint(contact.target, step));
  if (Math.hypot(step.x - contact.start.x, step.y - contact.start.y) > tapSlop)
    contact.canTap = false;
  firePointer(contact, 'pointermove', step, time);
  fireTouch(contact, 'touchmove', time);
}

function lift(step: Step, time: number) {
  const contact = contacts.get(step.id!)!;
  contacts.delete(step.id!);
  firePointer(contact, 'pointerup', step, time);
  fireTouch(contact, 'touchend', time);
  if (contact.canTap && time - contact.startTime < longPressMs) click(step, time);
}

function cancel(step: Step, time: number) {
  for (const [id, contact] of contacts) {
    contacts.delete(id);
    firePointer(contact, 'pointercancel', step, time);
    fireTouch(contact, 'touchcancel', time);
  }
}

const verbs = { down: land, move, up: lift, cancel };

/** Plays the steps of one finger, each in a task of its own. */
export const playScriptedTouch = gesturePlayer(
  () => performance.now(),
  async (step: Step, time: number) => {
    await new Promise((resolve) => setTimeout(resolve));
    verbs[step.type](step, time);
  },
);
