import {
  booleanType,
  coerce,
  declareElement,
  focusedElement,
  optionSetType,
} from '@uikit-elements/element';
import {
  UIView,
  isSameAction,
  matchesAction,
  readAction,
  sendAction,
  type TargetAction,
} from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';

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

/** @internal Called after `isEnabled`, `isSelected` or `isHighlighted` changed. */
export const controlStateDidChange = Symbol();
/** @internal Sends the actions for one event, with the DOM event that caused it. */
export const sendControlEvent = Symbol();

/** @internal */
export function readEvents(call: string, given: unknown): UIControlEvent[] {
  const groups: Partial<Record<string, string>> = GROUPS;
  const names = coerce(optionSetType(...EVENTS, ...Object.keys(groups)), given, `${call}: for`);
  return EVENTS.filter((event) =>
    names.some((name) => name === event || event.startsWith(groups[name] ?? '-')),
  );
}

const LABELS = ['target', 'action', 'for'];

/** A view that tells its targets when the user acts on it. */
export class UIControl extends UIView {
  #targets: (TargetAction<never> & { event: UIControlEvent })[] = [];
  #didKeepTabStop = false;

  /** When false, the control ignores the user. */
  declare isEnabled: boolean;
  /** Whether the control is in its selected state. */
  declare isSelected: boolean;
  /** Whether the control is in its highlighted state. */
  declare isHighlighted: boolean;

  static {
    const flag = {
      type: booleanType,
      initial: false,
      didSet: (control: UIControl): void => control[controlStateDidChange]?.(),
    };
    declareElement(this, 'UIControl', {
      isEnabled: { ...flag, initial: true },
      isSelected: flag,
      isHighlighted: flag,
    });
  }

  /** The states that the control is in; empty when it is normal. */
  get state(): UIControlState[] {
    return [
      this.isHighlighted && 'highlighted',
      !this.isEnabled && 'disabled',
      this.isSelected && 'selected',
    ].filter(Boolean) as UIControlState[];
  }

  /** The events that have an action. */
  get allControlEvents(): UIControlEvent[] {
    return EVENTS.filter((event) => this.#targets.some((entry) => entry.event === event));
  }

  /** Has an action called for some events. Adding the same one again changes nothing. */
  addTarget(options: TargetAction<this> & { for: UIControlEvents }): void {
    const call = 'UIControl.addTarget';
    checkLabels(call, options, LABELS);
    const added = readAction<never>(call, options);
    for (const event of readEvents(call, options.for)) {
      if (!this.#targets.some((entry) => entry.event === event && isSameAction(entry, added))) {
        this.#targets.push({ ...added, event });
      }
    }
  }

  /** Removes the actions that match. A label that is left out matches all. */
  removeTarget(options?: Partial<TargetAction<this>> & { for?: UIControlEvents }): void {
    const call = 'UIControl.removeTarget';
    checkLabels(call, options, LABELS);
    const events = readEvents(call, options?.for ?? EVENTS);
    this.#targets = this.#targets.filter(
      (entry) => !(events.includes(entry.event) && matchesAction(entry, options)),
    );
  }

  /** Calls the actions for some events, in the order in which they were added. */
  sendActions(options: { for: UIControlEvents }): void {
    const call = 'UIControl.sendActions';
    checkLabels(call, options, ['for']);
    for (const event of readEvents(call, options?.for)) this[sendControlEvent](event);
  }

  /** @internal A framework that takes off its own value takes off the control's default too. */
  override removeAttribute(name: string): void {
    const isLost = /^(role|tabindex|aria-label)$/.test(name) && this.hasAttribute(name);
    // Chromium blurs what has no `tabindex` for even a moment, so a control that would give itself
    // one does so at once. Only once in a turn, or a loop over its attributes would never end. Never
    // while disabled, when the control may be taking it off itself, and would try again for ever.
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

  /** @internal */
  [sendControlEvent](event: UIControlEvent, cause: Event | null = null): void {
    for (const entry of this.#targets.filter((entry) => entry.event === event)) {
      sendAction(entry, this as never, this, cause);
    }
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIControl: UIControl;
  }
}
