import {
  booleanType,
  callSafely,
  coerce,
  declareElement,
  enumType,
  focusedElement,
  isRightToLeft,
  optionSetType,
  stringType,
  typeWhere,
} from '@uikit-elements/element';
import {
  UIView,
  isSameAction,
  matchesAction,
  readAction,
  sendAction,
  viewEvents,
  type TargetAction,
  type UIViewInit,
} from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { listenForTouches, type UIEvent, type UITouch } from '@uikit-elements/gestures';
import { causeOf, isWithin } from './touch-queries.js';
import {
  cancelIfUnusable,
  controlStateDidChange,
  performAction,
  sendControlEvent,
  touchDidEnd,
} from './symbols.js';
import type { UIAction } from './ui-action.js';

const EVENTS = [
  'touchDown',
  'touchDownRepeat',
  'touchDragInside',
  'touchDragOutside',
  'touchDragEnter',
  'touchDragExit',
  'touchUpInside',
  'touchUpOutside',
  'touchCancel',
  'valueChanged',
  'primaryActionTriggered',
  'editingDidBegin',
  'editingChanged',
  'editingDidEnd',
  'editingDidEndOnExit',
] as const;

/** Each group, and what the names of its events start with. */
const GROUPS = { allTouchEvents: 'touch', allEditingEvents: 'editing', allEvents: '' };

/** Something that happens to a control. */
export type UIControlEvent = (typeof EVENTS)[number];
type EventOrGroup = UIControlEvent | keyof typeof GROUPS;
/** One event, a group such as `'allEditingEvents'`, or an array of either. */
export type UIControlEvents = EventOrGroup | readonly EventOrGroup[];
/** A part of a control's state. The normal state is the empty array. */
export type UIControlState = 'highlighted' | 'disabled' | 'selected';
/** Where content lies across a control. */
export type UIControlContentHorizontalAlignment =
  'center' | 'left' | 'right' | 'fill' | 'leading' | 'trailing';
/** Where content lies down a control. */
export type UIControlContentVerticalAlignment = 'center' | 'top' | 'bottom' | 'fill';

/** Points beyond its bounds within which a touch still counts as inside a control, as in UIKit. */
const TRACKING_MARGIN = 70;

/** A target and action for one event. One that performs a `UIAction` has its identifier. */
interface Registration extends TargetAction<never> {
  event: UIControlEvent;
  identifier?: string;
}

// `instanceof` would put `UIAction`, and with it `UIImage`, in every bundle that has a control.
const isAction = (value: unknown): value is UIAction =>
  !!(value as Partial<UIAction> | null)?.[performAction];

/** @internal */
export const actionType = /* @__PURE__ */ typeWhere<UIAction>('a UIAction', isAction);

function readEvents(call: string, given: unknown): UIControlEvent[] {
  const names = coerce(optionSetType(...EVENTS, ...Object.keys(GROUPS)), given, `${call}: for`);
  return EVENTS.filter((event) =>
    names.some((name) => name === event || event.startsWith(GROUPS[name as never] ?? '-')),
  );
}

const LABELS = ['target', 'action', 'for'];

/** A view that tells its targets when the user acts on it. */
export class UIControl extends UIView {
  #registrations: Registration[] = [];
  #isEnabled = true;
  #didKeepTabStop = false;
  /** The touch that the control follows. */
  #touch: UITouch | undefined;
  #isInside = false;

  /** Whether the control is in its selected state. */
  declare isSelected: boolean;
  /** Whether the control is in its highlighted state. */
  declare isHighlighted: boolean;
  /** Where a button's content lies across it. `'center'` at first. */
  declare contentHorizontalAlignment: UIControlContentHorizontalAlignment;
  /** Where a button's content lies down it. `'center'` at first. */
  declare contentVerticalAlignment: UIControlContentVerticalAlignment;

  static {
    const didSet = (control: UIControl): void => control[controlStateDidChange]?.();
    declareElement(this, 'UIControl', {
      isEnabled: { type: booleanType, initial: true },
      isSelected: { type: booleanType, initial: false, didSet },
      isHighlighted: { type: booleanType, initial: false, didSet },
      contentHorizontalAlignment: {
        type: enumType('center', 'left', 'right', 'fill', 'leading', 'trailing'),
        initial: 'center',
        didSet,
      },
      contentVerticalAlignment: {
        type: enumType('center', 'top', 'bottom', 'fill'),
        initial: 'center',
        didSet,
      },
    });
    viewEvents.didMove.subscribe((view) => #touch in view && view[cancelIfUnusable]());
  }

  constructor(init?: UIViewInit) {
    super(init);
    listenForTouches(this);
  }

  // State and alignment

  /** When false, the control ignores the user. */
  get isEnabled(): boolean {
    return this.#isEnabled;
  }
  set isEnabled(given: boolean | null) {
    const isEnabled = coerce(booleanType, given ?? true, 'UIControl.isEnabled');
    if (isEnabled === this.#isEnabled) return;
    this.#isEnabled = isEnabled;
    this[controlStateDidChange]?.();
    this[cancelIfUnusable]();
  }

  /** The states that the control is in; empty when it is normal. */
  get state(): UIControlState[] {
    return [
      this.isHighlighted && 'highlighted',
      !this.isEnabled && 'disabled',
      this.isSelected && 'selected',
    ].filter(Boolean) as UIControlState[];
  }

  /** `contentHorizontalAlignment`, with leading and trailing turned into left and right. */
  get effectiveContentHorizontalAlignment(): UIControlContentHorizontalAlignment {
    const side = this.contentHorizontalAlignment;
    if (side !== 'leading' && side !== 'trailing') return side;
    return (side === 'leading') === isRightToLeft(this) ? 'right' : 'left';
  }

  // Targets and actions

  /** The events that have an action. */
  get allControlEvents(): UIControlEvent[] {
    return EVENTS.filter((event) => this.#registeredFor(event).length);
  }

  /** Has an action called for some events. Adding the same one again changes nothing. */
  addTarget(options: TargetAction<this> & { for: UIControlEvents }): void {
    const call = 'UIControl.addTarget';
    checkLabels(call, options, LABELS);
    const added = readAction<never>(call, options);
    for (const event of readEvents(call, options.for)) {
      if (!this.#registeredFor(event).some((entry) => isSameAction(entry, added))) {
        this.#registrations.push({ ...added, event });
      }
    }
  }

  /** Removes the actions that match. A label that is left out matches all. */
  removeTarget(options?: Partial<TargetAction<this>> & { for?: UIControlEvents }): void {
    const call = 'UIControl.removeTarget';
    checkLabels(call, options, LABELS);
    this.#remove(readEvents(call, options?.for ?? EVENTS), (entry) =>
      matchesAction(entry, options),
    );
  }

  /** Has an action performed for some events, in place of any with the same identifier. */
  addAction(action: UIAction, options: { for: UIControlEvents }): void {
    const call = 'UIControl.addAction';
    const { identifier } = coerce(actionType, action, `${call}'s first argument`);
    checkLabels(call, options, ['for']);
    const events = readEvents(call, options?.for);
    this.#remove(events, (entry) => entry.identifier === identifier);
    for (const event of events) {
      this.#registrations.push({ action: () => action[performAction](this), event, identifier });
    }
  }

  /** Stops an action being performed for some events. */
  removeAction(action: UIAction, options: { for: UIControlEvents }): void;
  removeAction(options: { identifiedBy: string; for: UIControlEvents }): void;
  removeAction(
    first: UIAction | { identifiedBy: string; for: UIControlEvents },
    second?: { for: UIControlEvents },
  ): void {
    const call = 'UIControl.removeAction';
    const hasAction = isAction(first);
    const options = hasAction ? second : first;
    checkLabels(call, options, hasAction ? ['for'] : ['identifiedBy', 'for']);
    const identifier = hasAction
      ? first.identifier
      : coerce(stringType, first?.identifiedBy, `${call}: identifiedBy`);
    this.#remove(readEvents(call, options?.for), (entry) => entry.identifier === identifier);
  }

  /** Calls the actions for some events, in the order in which they were added. */
  sendActions(options: { for: UIControlEvents }): void {
    const call = 'UIControl.sendActions';
    checkLabels(call, options, ['for']);
    for (const event of readEvents(call, options?.for)) this[sendControlEvent](event);
  }

  /** Does what the user's main way of using the control does. */
  performPrimaryAction(): void {
    if (this.isEnabled) this[sendControlEvent]('primaryActionTriggered');
  }

  // Tracking

  /** Whether the control is following a touch. */
  get isTracking(): boolean {
    return !!this.#touch;
  }

  /** Whether that touch is in the control, or within 70 points of it. */
  get isTouchInside(): boolean {
    return this.#isInside;
  }

  /** Override to hear of a touch that lands. Returning false leaves it alone. */
  beginTracking(_touch: UITouch, _event: UIEvent): boolean {
    return true;
  }

  /** Override to hear it move. Returning false stops the tracking. */
  continueTracking(_touch: UITouch, _event: UIEvent): boolean {
    return true;
  }

  /** Override to hear it lift. */
  endTracking(_touch: UITouch | null, _event: UIEvent | null): void {}

  /** Override to hear that it was taken away. Calling it lets go of the touch. */
  cancelTracking(_event?: UIEvent | null): void {
    this.#stopTracking();
  }

  // As in UIKit, a control keeps its touches from the rest of the responder chain.

  override touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    const [touch] = touches;
    if (!touch || !this.isEnabled || this.#touch) return;
    this.#touch = touch;
    this.#isInside = true;
    if (callSafely(this as UIControl, 'beginTracking', touch, event) === false)
      this.#stopTracking();
    if (!this.#touch) return;
    this.isHighlighted = true;
    this.#sendFor(touch, 'touchDown');
    if (touch.tapCount > 1) this.#sendFor(touch, 'touchDownRepeat');
  }

  override touchesMoved(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    const touch = this.#trackedAmong(touches);
    if (!touch) return;
    const isInside = isWithin(this, touch, TRACKING_MARGIN);
    const hasCrossed = isInside !== this.#isInside;
    this.#isInside = isInside;
    if (hasCrossed) this.isHighlighted = isInside;
    if (callSafely(this as UIControl, 'continueTracking', touch, event) === false)
      this.#stopTracking();
    if (hasCrossed) this.#sendFor(touch, isInside ? 'touchDragEnter' : 'touchDragExit');
    this.#sendFor(touch, isInside ? 'touchDragInside' : 'touchDragOutside');
  }

  override touchesEnded(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    const touch = this.#trackedAmong(touches);
    if (!touch) return;
    callSafely(this as UIControl, 'endTracking', touch, event);
    this.#stopTracking(this.#isInside ? 'touchUpInside' : 'touchUpOutside');
  }

  override touchesCancelled(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    if (this.#trackedAmong(touches)) this.#stopTracking('touchCancel', event);
  }

  // For frameworks, and for the library's own controls

  /** @internal A framework that removes its own value removes the control's default too. */
  override removeAttribute(name: string): void {
    const isLost = /^(role|tabindex|aria-label)$/.test(name) && this.hasAttribute(name);
    // Chromium blurs an element that has no `tabindex` for even a moment, so a focused control
    // resets the attribute instead. It does that once per microtask, or a loop that removes all
    // attributes would never end. A disabled control does not, since it removes its own `tabindex`.
    if (
      isLost &&
      name === 'tabindex' &&
      this[controlStateDidChange] &&
      this.isEnabled &&
      this.canBecomeFirstResponder &&
      focusedElement(this.ownerDocument) === this &&
      !this.#didKeepTabStop
    ) {
      this.#didKeepTabStop = true;
      this.tabIndex = 0;
    } else super.removeAttribute(name);
    if (!isLost) return;
    queueMicrotask(() => {
      this.#didKeepTabStop = false;
      this[controlStateDidChange]?.();
    });
  }

  /** @internal */
  [controlStateDidChange]?(): void;

  /** @internal `event` is the last that was sent for the touch, unless the touch was dropped. */
  [touchDidEnd]?(touch: UITouch, event?: UIControlEvent): void;

  /** @internal */
  [sendControlEvent](event: UIControlEvent, cause: Event | null = null): void {
    for (const entry of this.#registeredFor(event)) sendAction(entry, this as never, this, cause);
  }

  /** @internal */
  [cancelIfUnusable](): void {
    if (this.#touch && !(this.isEnabled && this.window)) this.#stopTracking('touchCancel');
  }

  /** The touch that the control follows, if it is among these and the control can still use it. */
  #trackedAmong(touches: ReadonlySet<UITouch>): UITouch | undefined {
    this[cancelIfUnusable]();
    return touches.has(this.#touch!) ? this.#touch : undefined;
  }

  /** Sends an event, unless an earlier action ended the tracking. */
  #sendFor(touch: UITouch, event: UIControlEvent): void {
    if (this.#touch === touch) this[sendControlEvent](event, causeOf(touch));
  }

  /** Lets go of the touch, if there is one. With no `event`, no action hears of that. */
  #stopTracking(event?: UIControlEvent, cause: UIEvent | null = null): void {
    const touch = this.#touch;
    if (!touch) return;
    this.#touch = undefined;
    this.#isInside = false;
    this.isHighlighted = false;
    if (event === 'touchCancel') callSafely(this as UIControl, 'cancelTracking', cause);
    if (event) this[sendControlEvent](event, causeOf(touch));
    this[touchDidEnd]?.(touch, event);
  }

  #registeredFor(event: UIControlEvent): Registration[] {
    return this.#registrations.filter((entry) => entry.event === event);
  }

  #remove(events: UIControlEvent[], matches: (entry: Registration) => boolean): void {
    this.#registrations = this.#registrations.filter(
      (entry) => !(events.includes(entry.event) && matches(entry)),
    );
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIControl: UIControl;
  }
}
