import type { CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  declareElement,
  isRightToLeft,
  rectType,
  setStyles,
  stringType,
  type Attributes,
} from '@uikit-elements/element';
import {
  colorType,
  initialSize,
  type UIColor,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGRect, CGSize, checkLabels, type CGRectLike } from '@uikit-elements/geometry';
import { touchState, type UIEvent, type UITouch } from '@uikit-elements/gestures';
import { ClickableControl, activate, endsInClick } from './clickable-control.js';
import { locateIn } from './touch-queries.js';
import {
  fire,
  internals,
  missingValueMessage,
  redraw,
  redrawControl,
  sendValueChanged,
} from './form-control.js';
import { switchStyles } from './switch-styles.js';
import { thumbStyles, type Thumbed } from './thumb.js';
import { controlStateDidChange } from './symbols.js';

/** UIKit's width and height, in points. */
const SIZE = [51, 31] as const;
/** Points of drag that carry the thumb across: most of its way. Ours. */
const FLIP_DISTANCE = 14;
/** A framework that renders on a server writes `isOn` as the last. */
const STATE_ATTRIBUTES = ['on', 'checked', 'ison'];

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The colours, which read as `UIColor` and take CSS text too. */
export interface UISwitch extends Thumbed {
  /** The colour of the track when on. Green by default. */
  get onTintColor(): UIColor | null;
  set onTintColor(color: UIColorLike | null);
}

/**
 * On or off. In a form it is a checkbox.
 *
 * @tag ui-switch
 * @fires input - The user has flipped the switch. Bubbles.
 * @fires change - Follows `input`. Bubbles.
 * @csspart track - The rounded background.
 * @csspart thumb - The knob.
 */
export class UISwitch extends ClickableControl {
  static override styles: CSSResultGroup = [thumbStyles, switchStyles];

  #track = appendPart(attachStyledShadow(this), 'div', 'track');
  #thumb = appendPart(this.#track, 'div', 'thumb');
  #isOn = false;
  #isAnimated = false;
  /** Where a drag has carried the thumb; undefined until it has. */
  #draggedOn?: boolean;
  /** The point of the drag that is furthest from the thumb's other end. */
  #anchor = 0;

  /** What a form submits while the switch is on: `'on'` at first. */
  declare value: string;
  /** Whether its form is invalid while the switch is off. */
  declare required: boolean;

  static {
    declareElement(this, 'UISwitch', {
      isOn: { type: booleanType },
      checked: { type: booleanType },
      value: { type: stringType, initial: 'on', didSet: redrawControl },
      required: { type: booleanType, initial: false, didSet: redrawControl },
      onTintColor: { type: colorType, didSet: redrawControl },
      thumbTintColor: { type: colorType, didSet: redrawControl },
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    if (init?.frame) this.frame = init.frame;
  }

  /** As in UIKit, an assigned frame gives only its place: the size is the switch's own. */
  override get frame(): CGRect {
    return super.frame;
  }
  override set frame(given: CGRectLike | null) {
    const frame = given == null ? null : coerce(rectType, given, 'UIView.frame');
    const { size } = new CGRect(0, 0, ...SIZE).applying(this.transform);
    super.frame = frame && frame.with({ size });
  }

  /** @internal */
  get [initialSize](): CGSize {
    return this.intrinsicContentSize;
  }

  /** Assigning sends no event. The attribute, `on`, also gives the state after a form's reset. */
  get isOn(): boolean {
    return this.#isOn;
  }
  set isOn(isOn: boolean | null) {
    this.#set(coerce(booleanType, isOn ?? false, 'UISwitch.isOn'), false);
  }

  /** `isOn`, under the name that forms and frameworks know. */
  get checked(): boolean {
    return this.isOn;
  }
  set checked(isOn: boolean | null) {
    this.isOn = isOn;
  }

  /** `isOn`. Assigning it also writes the attribute, and so gives the state after a form's reset. */
  get on(): boolean {
    return this.isOn;
  }
  set on(isOn: boolean | null) {
    this.isOn = isOn;
    this.toggleAttribute('on', this.isOn);
  }

  /** `'checkbox'`, which tells form libraries to read `checked`. */
  get type(): string {
    return 'checkbox';
  }
  set type(type: string) {
    // Vue's `v-model` needs the attribute, and assigns it through the property.
    this.setAttribute('type', type);
  }

  override get intrinsicContentSize(): CGSize {
    return new CGSize(...SIZE);
  }

  override sizeThatFits(): CGSize {
    return this.intrinsicContentSize;
  }

  /** Sets `isOn`, sliding the thumb if `animated`. Sends no event. */
  setOn(isOn: boolean, options?: { animated?: boolean }): void {
    const call = 'UISwitch.setOn';
    checkLabels(call, options, ['animated']);
    this.#set(coerce(booleanType, isOn, `${call}'s first argument`), !!options?.animated);
  }

  override beginTracking(touch: UITouch): boolean {
    this.#draggedOn = undefined;
    this.#anchor = this.#along(touch);
    this.#isAnimated = true;
    return true;
  }

  override continueTracking(touch: UITouch, event?: UIEvent): boolean {
    const position = this.#along(touch);
    const showsOn = this.#draggedOn ?? this.#isOn;
    const progress = (position - this.#anchor) * (showsOn ? -1 : 1);
    if (progress < 0 || progress > FLIP_DISTANCE) this.#anchor = position;
    if (progress > FLIP_DISTANCE) {
      this.#draggedOn = !showsOn;
      this[controlStateDidChange]();
    }
    return super.continueTracking(touch, event);
  }

  /** @internal */
  formResetCallback(): void {
    const name = STATE_ATTRIBUTES.find((each) => this.hasAttribute(each));
    this.isOn = !!name && booleanType.read(this.getAttribute(name), '') !== false;
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.isOn = state === 'true';
  }

  /** @internal */
  override [endsInClick](isInside: boolean): boolean {
    return this.#draggedOn === undefined ? isInside : this.#draggedOn !== this.#isOn;
  }

  /** @internal As with a checkbox, a click's listeners see the new state and can refuse it. */
  override [activate](click: MouseEvent): () => void {
    const wasOn = this.#isOn;
    this.#set(!wasOn, true);
    return () => {
      if (click.defaultPrevented) return this.#set(wasOn, true);
      sendValueChanged(this, click);
      fire(this, 'input');
      fire(this, 'change');
    };
  }

  /** @internal */
  override [redraw](): Attributes {
    const isOn = this.#isOn;
    const { classList } = this.#track;
    classList.toggle('on', (this.isTracking ? this.#draggedOn : undefined) ?? isOn);
    classList.toggle('held', this.isTracking || this.isHighlighted);
    classList.toggle('animated', this.#isAnimated);
    setStyles(this.#track, { '--ui_on': this.onTintColor?.toString() });
    setStyles(this.#thumb, { '--ui_thumb': this.thumbTintColor?.toString() });
    this[internals]?.setFormValue(isOn ? this.value : null, `${isOn}`);
    return { role: 'switch', 'aria-checked': `${isOn}`, 'aria-required': this.required && 'true' };
  }

  /** @internal The browser's own words, in the user's language. */
  override [missingValueMessage](): string {
    if (!this.required || this.#isOn) return '';
    const checkbox = { type: 'checkbox', required: true };
    return Object.assign(document.createElement('input'), checkbox).validationMessage;
  }

  #set(isOn: boolean, isAnimated: boolean): void {
    // Writing back what is there, as a two-way binding does, would cut the slide short.
    if (isOn === this.#isOn) return;
    this.#isOn = isOn;
    this.#isAnimated = isAnimated;
    this[controlStateDidChange]();
  }

  /** A touch's position, growing towards the end that is on. */
  #along(touch: UITouch): number {
    return (locateIn(this, touch[touchState].point)?.x ?? 0) * (isRightToLeft(this) ? -1 : 1);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-switch': UISwitch;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UISwitch: UISwitch;
  }
}
