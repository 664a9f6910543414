import { appendPart, coerce, extend, guarded, rectType, setStyles } from '@uikit-elements/element';
import { invalidateLayout } from '@uikit-elements/view';
import { CGRect, CGSize } from '@uikit-elements/geometry';
import { SIDES, shownPart, type Side } from '../field-parts.js';
import { fittingSize } from '../field-size.js';
import { textEntry } from '../text-host.js';
import { UITextField } from '../ui-text-field.js';
import { moveBorder } from './background.js';
import { INPUT, placedAt, setRules, type Declarations, type Rules } from './field-rules.js';
import { hidePlaceholder } from './native-placeholder.js';
import { framedSideView, overridesRects, ownSize, sideSizes, type RectMethod } from './rects.js';
import { placeholderStyle } from './text-attributes.js';

/** Points: a side of bounds far larger than any padding, with which to ask an override for it. */
const PROBE_SIZE = 1000;
/** The height of a line over its font's size: that of iOS's system font, rounded. */
const LEADING = 1.2;

const placeholderCopies = new WeakMap<UITextField, HTMLElement>();
let slotObserver: ResizeObserver | undefined;

const ownRect = (field: UITextField, method: RectMethod, bounds: CGRect): CGRect =>
  UITextField.prototype[method].call(field, bounds);

/** Asks an override. One that fails is reported, and its part stays where it would be without it. */
function rectOf(field: UITextField, method: RectMethod, bounds: CGRect): CGRect {
  const ask = (): CGRect => {
    const rect: unknown = field[method](bounds);
    // Insets too large for the bounds leave no room.
    if (rect instanceof CGRect && rect.isNull) return CGRect.zero;
    const { origin, size } = coerce(rectType, rect, `UITextField.${method}'s result`);
    return new CGRect(origin.x, origin.y, Math.max(0, size.width), Math.max(0, size.height));
  };
  return guarded(ask) ?? ownRect(field, method === 'placeholderRect' ? 'textRect' : method, bounds);
}

/** What `textRect` takes from its default, on each axis where that is the same at any size. */
function paddingOf(field: UITextField): CGSize {
  const [small, large] = [PROBE_SIZE, 2 * PROBE_SIZE].map((side) => {
    const bounds = new CGRect(0, 0, side, side);
    const [own, given] = [ownRect(field, 'textRect', bounds), rectOf(field, 'textRect', bounds)];
    return [own.width - given.width, own.height - given.height];
  });
  const [width = 0, height = 0] = small!.map((length, axis) =>
    Math.abs(length - large![axis]!) < 0.01 ? length : 0,
  );
  return new CGSize(width, height);
}

/** As in UIKit, the padding that a subclass gives its text counts in the intrinsic size. */
export function addRoomForPadding(): void {
  extend(UITextField.prototype, {
    get intrinsicContentSize(): CGSize {
      const size = fittingSize(this, this.borderStyle !== 'none');
      if (!overridesRects(this)) return size;
      const { width, height } = paddingOf(this);
      const line = LEADING * this.font.pointSize;
      return new CGSize(size.width + width, Math.max(size.height, line + height));
    },
  });
}

/** What is in a slot may change size, as a picture does when it loads, with no word to the field. */
function slotsDidResize(entries: ResizeObserverEntry[]): void {
  // A layout now could resize the slot again, which browsers report as an error.
  requestAnimationFrame(() => {
    for (const { target } of entries) {
      invalidateLayout((target.getRootNode() as ShadowRoot).host as UITextField);
    }
  });
}

const UNPLACED = {
  position: 'absolute',
  inset: '0 auto auto 0',
  width: 'max-content',
  height: null,
};

/** Lets the slots of the side views take their own sizes, and notes them. */
function measureSides(field: UITextField): void {
  setRules(field, 'sides');
  for (const side of SIDES) {
    const slot = shownPart(field, side);
    if (!slot) continue;
    // A framed view is placed against the field, so its slot must be no containing block.
    const isFramed = !!framedSideView(field, side);
    setStyles(slot, { ...UNPLACED, position: isFramed ? null : 'absolute' });
    if (!sideSizes.has(slot)) (slotObserver ??= new ResizeObserver(slotsDidResize)).observe(slot);
    sideSizes.set(slot, { own: [slot.offsetWidth, slot.offsetHeight] });
  }
}

/** Gives the rules that stretch the content of the slot, where its rect is of another size. */
function placeSide(
  field: UITextField,
  side: Side,
  rect: CGRect,
  place: (rect: CGRect) => Declarations,
): Rules {
  const own = ownSize(field, side);
  const view = framedSideView(field, side);
  if (view) {
    sideSizes.set(view, { own, given: [rect.width, rect.height] });
    view.frame = rect;
    return {};
  }
  const isOwnSize = own[0] === rect.width && own[1] === rect.height;
  const { inset, width, height } = place(rect);
  setStyles(shownPart(field, side)!, isOwnSize ? { inset } : { inset, width, height });
  return isOwnSize ? {} : { [`::slotted([slot=${side}])`]: { width: '100%', height: '100%' } };
}

/** An input can show its placeholder only where its text goes, so elsewhere a copy shows it. */
function placePlaceholder(field: UITextField, place?: Declarations): Rules {
  hidePlaceholder(field, !!place);
  let copy = placeholderCopies.get(field);
  if (!copy && !place) return {};
  if (!copy) {
    placeholderCopies.set(field, (copy = appendPart(field.shadowRoot!, 'span')));
    copy.ariaHidden = 'true';
    copy.id = 'placeholder';
    // First, so that the input is painted over it and takes the clicks.
    field.shadowRoot!.prepend(copy);
  }
  copy.hidden = !place;
  if (!place) return {};
  const { control } = field[textEntry];
  copy.textContent = control.placeholder;
  return {
    '#placeholder': {
      ...place,
      'align-content': 'center',
      overflow: 'clip',
      'white-space': 'pre',
      'letter-spacing': getComputedStyle(control).letterSpacing,
      color: 'light-dark(#3c3c4399, #ebebf599)',
      opacity: control.disabled ? '0.4' : undefined,
    },
    'span#placeholder': placeholderStyle(field) ?? {},
  };
}

/** Puts each part of a field where its override point says. */
export function placeParts(field: UITextField): void {
  measureSides(field);
  const { bounds, clientLeft, clientTop } = field;
  if (bounds.isEmpty) return;
  const rect = (method: RectMethod): CGRect => rectOf(field, method, bounds);
  // The parts' containing block starts inside any CSS border.
  const place = (rect: CGRect): Declarations =>
    placedAt(rect.offsetBy({ dx: -bounds.x - clientLeft, dy: -bounds.y - clientTop }));

  const text = rect(field.isEditing ? 'editingRect' : 'textRect');
  const placeholder = field[textEntry].control.matches(':placeholder-shown')
    ? rect('placeholderRect')
    : text;
  const rules: Rules = {
    [INPUT]: place(text),
    // Out of the flow, the input no longer gives a size to a field that shrinks to fit.
    'slot:not([name])': {
      width: '20ch',
      height: `max(44px, 2em, ${LEADING}em + ${paddingOf(field).height}px)`,
    },
    ...placePlaceholder(field, placeholder.equalTo(text) ? undefined : place(placeholder)),
  };
  if (shownPart(field, 'clear-button')) {
    const { midX, midY, width, height } = rect('clearButtonRect');
    // It is turned to draw its cross, so it must be square.
    const side = Math.min(width, height);
    const square = new CGRect(midX - side / 2, midY - side / 2, side, side);
    rules['[part=clear-button]'] = { ...place(square), padding: '0', 'z-index': '1' };
  }
  const border = rect('borderRect');
  moveBorder(field, border.equalTo(bounds) ? undefined : place(border));
  const sideRules: Rules = {};
  for (const side of SIDES.filter((side) => shownPart(field, side))) {
    const method = side === 'left-view' ? 'leftViewRect' : 'rightViewRect';
    Object.assign(sideRules, placeSide(field, side, rect(method), place));
  }
  setRules(field, 'sides', sideRules);
  setRules(field, 'rects', rules);
}
