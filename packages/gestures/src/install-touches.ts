import {
  booleanType,
  coerce,
  countType,
  defineProperties,
  extend,
  optionSetType,
  didAddRoot,
} from '@uikit-elements/element';
import { UIResponder, UIView, elementOf, viewEvents, viewState } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { mayClaimDrags } from './browser-defaults.js';
import { METHODS, onPointerDown, onTouchMove } from './dispatcher.js';
import { reconsiderClick } from './held-clicks.js';
import { touchHooks } from './hooks.js';
import { DRAG_METHODS, keepDragsFor, keepDragsForRecognizers } from './idle-drags.js';
import { installGestures } from './install.js';
import { addRequirement, breakDeadlock } from './requirements.js';
import { findOverrides, redirects, route, trackOverrides, watchAssignments } from './routing.js';
import { latestTouches, ownTouches, prepareView, touchState } from './symbols.js';
import { startTapCount, updateTapCount } from './tap-count.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { isDown, locate, type UITouch, type UITouchType } from './ui-touch.js';
import { admit, forward, release, undecidedAbout, withdraw } from './view-touches.js';

/** What the `gestures` entry adds to `UIResponder`. Each passes the call to `next` unless overridden. */
export interface UIResponderTouches {
  /** Touches landed. */
  touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void;
  /** Touches moved. */
  touchesMoved(touches: ReadonlySet<UITouch>, event: UIEvent): void;
  /** Touches lifted. */
  touchesEnded(touches: ReadonlySet<UITouch>, event: UIEvent): void;
  /** A recognizer or the browser took touches away. */
  touchesCancelled(touches: ReadonlySet<UITouch>, event: UIEvent): void;
}

/** What the `gestures` entry adds to `UIView`, besides recognizers. */
export interface UIViewTouches {
  /** Whether the view hears of more than one touch at a time. Its recognizers always do. */
  isMultipleTouchEnabled: boolean;
  /** Whether the view and other views take turns, never hearing of touches at the same time. */
  isExclusiveTouch: boolean;
}

declare module '@uikit-elements/view' {
  interface UIResponder extends UIResponderTouches {}
  interface UIView extends UIViewTouches {}
}

const preparations = new WeakMap<UIView, AbortController>();

/** Gives a view the listeners and styles that must be there before a finger lands. */
function prepare(view: UIView): void {
  preparations.get(view)?.abort();
  const preparation = new AbortController();
  const { signal } = preparation;
  const recognizers = view.gestureRecognizers.filter(({ isEnabled }) => isEnabled);
  preparations.set(view, preparation);
  for (const recognizer of recognizers) recognizer[prepareView]?.(view, signal);
  keepDragsForRecognizers(view, recognizers, signal);
  if (!redirects(view)) return;
  // A drag in an enlarged touch area starts on the superview.
  const area = (recognizers.some(mayClaimDrags) && view.superview) || view;
  elementOf(area).addEventListener('touchmove', (event) => onTouchMove(event), {
    passive: false,
    signal,
  });
}

const heardDocuments = new WeakSet<Document>();

function noteView(view: UIView): void {
  const owner = view.ownerDocument;
  if (!heardDocuments.has(owner)) {
    heardDocuments.add(owner);
    // Any responder may override the `touches…` methods, so one listener hears for all.
    owner.defaultView?.addEventListener('pointerdown', onPointerDown, true);
  }
  if (trackOverrides(view)) prepare(view);
  keepDragsFor(view);
  // A view that is written in a controller is connected before the controller takes it.
  const { controller, container } = view[viewState];
  keepDragsFor(controller ?? container ?? view.parentElement);
}

function extendResponders(): void {
  for (const name of Object.values(METHODS)) {
    extend<UIResponder, object>(UIResponder.prototype, {
      [name](touches: ReadonlySet<UITouch>, event: UIEvent) {
        this.next?.[name](touches, event);
      },
    });
  }
  for (const name of DRAG_METHODS) {
    watchAssignments(UIResponder.prototype, name, (owner) => {
      // A class's prototype is no element, and its instances are seen as they are connected.
      if (!Object.hasOwn(owner, 'constructor')) keepDragsFor(owner);
    });
  }
  // Tags that were defined before this runs could observe no more attributes.
  const flag = { type: booleanType, initial: false, attribute: false } as const;
  defineProperties<UIView>(UIView, { isMultipleTouchEnabled: flag, isExclusiveTouch: flag });
}

function extendRecognizers(): void {
  const touchTypes: UITouchType[] = ['direct', 'indirectPointer', 'pencil'];
  defineProperties<UIGestureRecognizer>(UIGestureRecognizer, {
    cancelsTouchesInView: { type: booleanType, initial: true },
    delaysTouchesBegan: { type: booleanType, initial: false },
    delaysTouchesEnded: { type: booleanType, initial: true },
    allowedTouchTypes: { type: optionSetType(...touchTypes), initial: Object.freeze(touchTypes) },
  });
  const { prototype } = UIGestureRecognizer;
  const { location, require: requireFailure } = Object.getOwnPropertyDescriptors(prototype);
  extend<UIGestureRecognizer, Pick<UIGestureRecognizer, 'location' | 'require'>>(prototype, {
    location(options) {
      const call = 'UIGestureRecognizer.location';
      checkLabels(call, options, ['ofTouch', 'in']);
      const space = { in: options?.in };
      if (options?.ofTouch === undefined) return location.value!.call(this, space);
      const touches = this[latestTouches];
      const touch = touches[coerce(countType, options.ofTouch, `${call}: ofTouch`)];
      if (touch) return locate(call, touch[touchState].point, space, this.view);
      throw new RangeError(
        `${call}: ofTouch must be less than the ${touches.length} touches it has. Check numberOfTouches first.`,
      );
    },

    require(options) {
      checkLabels('UIGestureRecognizer.require', options, ['toFail']);
      if (options?.toFail instanceof UIGestureRecognizer) addRequirement(this, options.toFail);
      requireFailure.value!.call(this, options);
    },
  });
}

/** Adds to `installGestures` the delivery of touches to views. Calling it again changes nothing. */
export function installTouches(): void {
  if (touchHooks.didLand) return;
  installGestures();
  extendResponders();
  extendRecognizers();
  Object.assign(touchHooks, {
    didLand(touch, event) {
      route(touch, event);
      startTapCount(touch);
      return admit(touch);
    },
    allows: (recognizer, touch) => recognizer.allowedTouchTypes.includes(touch.type),
    didDeliver(touch) {
      updateTapCount(touch);
      if (!isDown(touch)) breakDeadlock(undecidedAbout(touch));
      forward(touch);
    },
    didRecognize(recognizer, touch) {
      withdraw(recognizer, touch);
      reconsiderClick(touch);
    },
    didFail(recognizer) {
      for (const touch of recognizer[ownTouches]) {
        release(touch);
        reconsiderClick(touch);
      }
    },
    didChangeRecognizers: prepare,
  } satisfies typeof touchHooks);
  viewEvents.didMove.subscribe(noteView);
  didAddRoot.subscribe((root) => {
    if ('host' in root) root.addEventListener('pointerdown', onPointerDown as EventListener, true);
  });
  findOverrides(noteView);
}
