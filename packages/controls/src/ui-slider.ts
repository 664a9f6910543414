import type { CSSResultGroup } from '@lit/reactive-element';
import {
  appendPart,
  attachStyledShadow,
  booleanType,
  coerce,
  declareElement,
  isRightToLeft,
  lengthType,
  numberType,
  setStyles,
  type Attributes,
} from '@uikit-elements/element';
import { colorType, type UIColor, type UIColorLike, type UIViewInit } from '@uikit-elements/view';
import { CGSize, checkLabels, clamp } from '@uikit-elements/geometry';
import { touchState, type UIGestureRecognizer, type UITouch } from '@uikit-elements/gestures';
import { causeOf, locateIn } from './touch-queries.js';
import {
  FormControl,
  fire,
  internals,
  redraw,
  redrawControl,
  sendValueChanged,
} from './form-control.js';
import { sliderStyles } from './slider-styles.js';
import { thumbStyles, type Thumbed } from './thumb.js';
import { controlStateDidChange } from './symbols.js';

/** The parts of the range that an arrow key and a page key move, as in a browser's own slider. */
const ARROW_SHARE = 0.01;
const PAGE_SHARE = 0.1;

/** Drops the noise of binary fractions, so that three steps of 0.1 are 0.3. */
const tidy = (value: number): number => +value.toPrecision(15);

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- declareElement adds these */

/** The colours, which read as `UIColor` and take CSS text too. */
export interface UISlider extends Thumbed {
  /** The colour of the track before the thumb. By default, the tint colour. */
  get minimumTrackTintColor(): UIColor | null;
  set minimumTrackTintColor(color: UIColorLike | null);
  /** The colour of the track after the thumb. */
  get maximumTrackTintColor(): UIColor | null;
  set maximumTrackTintColor(color: UIColorLike | null);
}

/**
 * A number within limits. In a form it is a range input.
 *
 * @tag ui-slider
 * @fires input - The user has moved the thumb. Bubbles.
 * @fires change - The user has settled on a value. Bubbles.
 * @csspart track - The whole rail.
 * @csspart fill - The rail from the minimum to the thumb.
 * @csspart thumb - The knob.
 */
export class UISlider extends FormControl {
  static override styles: CSSResultGroup = [thumbStyles, sliderStyles];

  #rail = appendPart(attachStyledShadow(this), 'div');
  #thumb: HTMLElement;
  #value = 0;
  /** Whether it was assigned outside the limits, which markup and frameworks may give after it. */
  #awaitsLimits = false;
  /** The value when the drag began, and how far from the thumb's centre it was gripped. */
  #drag?: { from: number; grip: number };

  /** 0 at first. Raising it past the maximum takes that along. */
  declare minimumValue: number;
  /** 1 at first. Lowering it past the minimum takes that along. */
  declare maximumValue: number;
  /** The gap between values, counted from the minimum; 0 for any value. Not in UIKit. */
  declare step: number;
  /** Whether `valueChanged` is sent all through a drag, or only at its end. */
  declare isContinuous: boolean;

  static {
    declareElement(this, 'UISlider', {
      value: { type: numberType },
      min: { type: numberType },
      max: { type: numberType },
      minimumValue: {
        type: numberType,
        initial: 0,
        didSet(slider, least) {
          slider.maximumValue = Math.max(slider.maximumValue, least);
          slider.#limitsDidChange();
        },
      },
      maximumValue: {
        type: numberType,
        initial: 1,
        didSet(slider, most) {
          slider.minimumValue = Math.min(slider.minimumValue, most);
          slider.#limitsDidChange();
        },
      },
      step: { type: lengthType, initial: 0, didSet: redrawControl },
      isContinuous: { type: booleanType, initial: true },
      minimumTrackTintColor: { type: colorType, didSet: redrawControl },
      maximumTrackTintColor: { type: colorType, didSet: redrawControl },
      thumbTintColor: { type: colorType, didSet: redrawControl },
    });
  }

  constructor(init?: UIViewInit) {
    super(init);
    this.#rail.className = 'rail';
    appendPart(this.#rail, 'div', 'track');
    appendPart(this.#rail, 'div', 'fill');
    this.#thumb = appendPart(this.#rail, 'div', 'thumb');
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Held within the limits and on a step. Assigning sends no event. */
  get value(): number {
    const { minimumValue: least, maximumValue: most, step } = this;
    const value = clamp(this.#value, least, most);
    if (!step) return value;
    const lastStep = Math.floor(tidy((most - least) / step));
    return tidy(least + tidy(step * Math.min(Math.round((value - least) / step), lastStep)));
  }
  set value(value: number | null) {
    // Vue's `v-model` assigns an empty string for a model that is null.
    const given = (value as unknown) === '' ? null : value;
    this.#set(coerce(numberType, given ?? 0, 'UISlider.value'), false);
  }

  /** `minimumValue`, under the name that an `<input>` has for it. */
  get min(): number {
    return this.minimumValue;
  }
  set min(least: number | null) {
    this.minimumValue = least ?? 0;
  }

  /** `maximumValue`, under the name that an `<input>` has for it. */
  get max(): number {
    return this.maximumValue;
  }
  set max(most: number | null) {
    this.maximumValue = most ?? 1;
  }

  override get intrinsicContentSize(): CGSize {
    return new CGSize(-1, 32);
  }

  /** Sets `value`, sliding the thumb if `animated`. Sends no event. */
  setValue(value: number, options?: { animated?: boolean }): void {
    const call = 'UISlider.setValue';
    checkLabels(call, options, ['animated']);
    this.#set(coerce(numberType, value, `${call}'s first argument`), !!options?.animated);
  }

  /** Keeps the recognizers of the views around the slider from taking its drag. */
  override gestureRecognizerShouldBegin(recognizer: UIGestureRecognizer): boolean {
    return !this.isTracking || recognizer.view === this;
  }

  /** As on iOS, a finger must land on the thumb. The mouse may press the track too. */
  override beginTracking(touch: UITouch): boolean {
    const isOnThumb = touch.path[0] === this.#thumb;
    if (!isOnThumb && touch.type !== 'indirectPointer') return false;
    const from = this.value;
    this.#drag = { from, grip: isOnThumb ? this.#valueAt(touch) - from : 0 };
    return isOnThumb || this.continueTracking(touch);
  }

  override continueTracking(touch: UITouch): boolean {
    const value = this.#valueAt(touch) - (this.#drag?.grip ?? 0);
    if (this.#move(value) && this.isContinuous) sendValueChanged(this, causeOf(touch));
    return true;
  }

  override endTracking(touch: UITouch | null): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (!drag || drag.from === this.value) return;
    if (!this.isContinuous) sendValueChanged(this, causeOf(touch));
    fire(this, 'change');
  }

  /** The thumb stays where it is, and so its value is reported. */
  override cancelTracking(): void {
    super.cancelTracking();
    UISlider.prototype.endTracking.call(this, null);
  }

  /** @internal */
  formResetCallback(): void {
    this.value = numberType.read(this.getAttribute('value'), '') ?? 0;
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.value = +state;
  }

  /** @internal */
  override [redraw](): Attributes {
    const { value, minimumValue: least, maximumValue: most } = this;
    setStyles(this.#rail, {
      '--ui_at': `${(100 * (value - least)) / (most - least) || 0}%`,
      '--ui_minimum': this.minimumTrackTintColor?.toString(),
      '--ui_maximum': this.maximumTrackTintColor?.toString(),
      '--ui_thumb': this.thumbTintColor?.toString(),
    });
    this[internals]?.setFormValue(`${value}`);
    return {
      role: 'slider',
      'aria-valuemin': `${least}`,
      'aria-valuemax': `${most}`,
      'aria-valuenow': `${value}`,
    };
  }

  #set(value: number, isAnimated: boolean): void {
    this.#value = value;
    this.#awaitsLimits = value < this.minimumValue || value > this.maximumValue;
    this.#rail.classList.toggle('animated', isAnimated);
    this[controlStateDidChange]();
  }

  /** As in UIKit, a limit pushes the value along, and does not bring it back. */
  #limitsDidChange(): void {
    const held = clamp(this.#value, this.minimumValue, this.maximumValue);
    this.#awaitsLimits &&= held !== this.#value;
    if (!this.#awaitsLimits) this.#value = held;
    this[controlStateDidChange]();
  }

  /** Takes a value from the user. Returns whether that changed it. */
  #move(value: number): boolean {
    const previous = this.value;
    this.#set(clamp(tidy(value), this.minimumValue, this.maximumValue), false);
    return this.value !== previous && fire(this, 'input');
  }

  /** The value that a touch is over, which may be beyond the limits. */
  #valueAt(touch: UITouch): number {
    const at = locateIn(this.#rail, touch[touchState].point);
    if (!at?.width) return this.value;
    const share = isRightToLeft(this) ? 1 - at.x / at.width : at.x / at.width;
    return this.minimumValue + share * (this.maximumValue - this.minimumValue);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const range = this.maximumValue - this.minimumValue;
    const small = this.step || range * ARROW_SHARE;
    const large = Math.max(small, range * PAGE_SHARE);
    const rightward = isRightToLeft(this) ? -small : small;
    const change = {
      ArrowLeft: -rightward,
      ArrowRight: rightward,
      ArrowDown: -small,
      ArrowUp: small,
      PageDown: -large,
      PageUp: large,
      Home: -range,
      End: range,
    }[event.key];
    if (!change || event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    event.preventDefault();
    if (!this.isEnabled || !this.#move(this.value + change)) return;
    sendValueChanged(this, event);
    fire(this, 'change');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-slider': UISlider;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UISlider: UISlider;
  }
}
