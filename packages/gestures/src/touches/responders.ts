// Finds the responders that override a `touches…` method, and lets their touches reach them.
import { UIResponder, elementOf, isView } from '@uikit-elements/view';
import { keepIdleDrag } from '../browser-defaults.js';
import { touchState } from '../symbols.js';
import type { UIEvent } from '../ui-event.js';
import { TOUCH_METHODS, touchesDown, type UITouch } from '../ui-touch.js';

type MethodName = (typeof TOUCH_METHODS)[keyof typeof TOUCH_METHODS];

/** Makes the default of a `touches…` method, which passes the call up the responder chain. */
export const forwarder = (name: MethodName) =>
  function (this: UIResponder, touches: ReadonlySet<UITouch>, event: UIEvent): void {
    this.next?.[name](touches, event);
  };

const overrides = (responder: UIResponder, name: MethodName): boolean =>
  responder[name] !== UIResponder.prototype[name];

const chainHandlesTouches = (responder: UIResponder | null): boolean =>
  !!responder &&
  (Object.values(TOUCH_METHODS).some((name) => overrides(responder, name)) ||
    chainHandlesTouches(responder.next));

/** Keeps the browser from cancelling idle drags in a responder that would miss their end. */
export function keepIdleDragsFor(responder: Element | null): void {
  if (!(responder instanceof UIResponder)) return;
  if (!overrides(responder, 'touchesMoved') && !overrides(responder, 'touchesEnded')) return;
  const element = isView(responder) ? elementOf(responder) : responder;
  element.addEventListener('touchmove', keepIdleDrag, { passive: false });
}

/** Gives an instance, or a subclass's prototype, a method of its own. */
export function assignOverride(owner: UIResponder, name: MethodName, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  // A prototype is no element. Its instances are seen as they are connected.
  if (!Object.hasOwn(owner, 'constructor')) keepIdleDragsFor(owner);
}

/** Has a touch delivered to its view, if the view can take it now and anyone would notice. */
export function chooseReceiver(touch: UITouch): void {
  const { view } = touch;
  const state = touch[touchState];
  state.receiver = undefined;
  if (!view || !(view.isExclusiveTouch || chainHandlesTouches(view))) return;
  const isShutOut = [...touchesDown].some(
    (other) =>
      other[touchState].receiver &&
      (other.view === view
        ? !view.isMultipleTouchEnabled
        : view.isExclusiveTouch || other.view?.isExclusiveTouch),
  );
  if (!isShutOut) state.receiver = view;
}
