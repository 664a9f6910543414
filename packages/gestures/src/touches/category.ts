// Sends touches to any responder that overrides a `touches…` method, and by way of `hitTest`.
import { booleanType, defineProperties, didAddRoot, extend } from '@uikit-elements/element';
import { UIResponder, UIView, viewEvents, viewsInDocument } from '@uikit-elements/view';
import '../category.js';
import { onPointerDown, touchDidLand } from '../dispatcher.js';
import type { UIEvent } from '../ui-event.js';
import { didChangeRecognizers } from '../ui-gesture-recognizer.js';
import type { UITouch } from '../ui-touch.js';
import { assignOverride, chooseReceiver, forwarder } from './responders.js';
import { route } from './routing.js';
import { watchView } from './watched-views.js';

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

const touchesMoved = forwarder('touchesMoved');
const touchesEnded = forwarder('touchesEnded');

extend<UIResponder, UIResponderTouches>(UIResponder.prototype, {
  touchesBegan: forwarder('touchesBegan'),
  // These two are accessors, since an instance that is assigned one needs a listener at once.
  get touchesMoved() {
    return touchesMoved;
  },
  set touchesMoved(method) {
    assignOverride(this, 'touchesMoved', method);
  },
  get touchesEnded() {
    return touchesEnded;
  },
  set touchesEnded(method) {
    assignOverride(this, 'touchesEnded', method);
  },
  touchesCancelled: forwarder('touchesCancelled'),
});

const flag = { type: booleanType, initial: false } as const;
defineProperties<UIView>(UIView, { isMultipleTouchEnabled: flag, isExclusiveTouch: flag });

touchDidLand.subscribe(route);
touchDidLand.subscribe(chooseReceiver);
viewEvents.didMove.subscribe(watchView);
didChangeRecognizers.subscribe(watchView);
didAddRoot.subscribe((root) => {
  if ('host' in root) root.addEventListener('pointerdown', onPointerDown as EventListener, true);
});
for (const view of viewsInDocument()) watchView(view);
