import { coerce, guarded, rectType, setStyles } from '@uikit-elements/element';
import { invalidateLayout } from '@uikit-elements/view';
import { CGRect, CGSize } from '@uikit-elements/geometry';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';
import { moveBorder } from './border.js';
import { SIDES, centerSideView, shownPart, type Side } from './parts.js';
import {
  defaultRect,
  framedSideView,
  overridesRects,
  ownSize,
  sideSizes,
  type RectMethod,
} from './rects.js';
import {
  INPUT_SELECTOR,
  PLACEHOLDER_COPY_SELECTOR,
  adoptInputRules,
  setRules,
  type Declarations,
  type Rules,
} from './rules.js';
import { fitText, fittingSize } from './size.js';

/** Points: a side of bounds far larger than any padding, with which to ask an override for it. */
const PROBE_SIZE = 1000;
/** The height of a line over its font's size: that of iOS's system font, rounded. */
const LEADING = 1.2;

/** The input's placeholder is hidden while a copy shows. It stays there for assistive technology. */
const HIDE_PLACEHOLDER = '[ui-placeholder-copy]>input::placeholder{opacity:0!important}';

let slotObserver: ResizeObserver | undefined;

/** Asks an override. One that fails is reported, and its part stays where it would be without it. */
function rectOf(field: UITextField, method: RectMethod, bounds: CGRect): CGRect {
  const ask = (): CGRect => {
    const rect: unknown = field[method](bounds);
    // Insets too large for the bounds leave no room.
    if (rect instanceof CGRect && rect.isNull) return CGRect.zero;
    const { origin, size } = coerce(rectType, rect, `UITextField.${method}'s result`);
    return new CGRect(origin.x, origin.y, Math.max(0, size.width), Math.max(0, size.height));
  };
  return (
    guarded(ask) ?? defaultRect(field, method === 'placeholderRect' ? 'textRect' : method, bounds)
  );
}

/** What `textRect` takes from its default, on each axis where that is the same at any size. */
function paddingOf(field: UITextField): CGSize {
  const [small, large] = [PROBE_SIZE, 2 * PROBE_SIZE].map((side) => {
    const bounds = new CGRect(0, 0, side, side);
    const [own, given] = [
      defaultRect(field, 'textRect', bounds),
      rectOf(field, 'textRect', bounds),
    ];
    return [own.width - given.width, own.height - given.height];
  });
  const [width = 0, height = 0] = small!.map((length, axis) =>
    Math.abs(length - large![axis]!) < 0.01 ? length : 0,
  );
  return new CGSize(width, height);
}

/** As in UIKit, the padding that a subclass gives its text counts in the intrinsic size. */
export function intrinsicSizeOf(field: UITextField): CGSize {
  const size = fittingSize(field);
  if (!overridesRects(field)) return size;
  const { width, height } = paddingOf(field);
  const line = LEADING * field.font.pointSize;
  return new CGSize(size.width + width, Math.max(size.height, line + height));
}

/** What is in a slot may change size, as a picture does when it loads, and the field is not told. */
function slotsDidResize(entries: ResizeObserverEntry[]): void {
  // A layout now could resize the slot again, which browsers report as an error.
  requestAnimationFrame(() => {
    for (const { target } of entries) {
      invalidateLayout((target.getRootNode() as ShadowRoot).host as UITextField);
    }
  });
}

/** Lets the slots of the side views take their own sizes, and notes them. */
function measureSides(field: UITextField): void {
  setRules(field, 'sides');
  for (const side of SIDES) {
    const slot = shownPart(field, side);
    if (!slot) continue;
    // A framed view is placed against the field, so its slot must be no containing block.
    const isFramed = !!framedSideView(field, side);
    setStyles(slot, {
      position: isFramed ? null : 'absolute',
      inset: '0 auto auto 0',
      width: 'max-content',
      height: null,
    });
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
  const root = field.shadowRoot!;
  let copy = root.querySelector<HTMLElement>(PLACEHOLDER_COPY_SELECTOR);
  field.toggleAttribute('ui-placeholder-copy', !!place);
  if (copy) copy.hidden = !place;
  if (!place) return {};
  adoptInputRules(field, HIDE_PLACEHOLDER);
  if (!copy) {
    copy = Object.assign(document.createElement('span'), { id: 'placeholder', ariaHidden: 'true' });
    // The copy comes first, so that the input is painted over it and takes the clicks.
    root.prepend(copy);
  }
  const { control } = field[textEntry];
  copy.textContent = control.placeholder;
  return {
    [PLACEHOLDER_COPY_SELECTOR]: {
      ...place,
      'align-content': 'center',
      overflow: 'clip',
      'white-space': 'pre',
      'letter-spacing': getComputedStyle(control).letterSpacing,
      color: 'light-dark(#3c3c4399, #ebebf599)',
      opacity: control.disabled ? '0.4' : undefined,
    },
  };
}

/** Puts each part of a field where its override point says. */
function placeParts(field: UITextField): void {
  measureSides(field);
  const { bounds, clientLeft, clientTop } = field;
  if (bounds.isEmpty) return;
  const rect = (method: RectMethod): CGRect => rectOf(field, method, bounds);
  // The parts' containing block starts inside any CSS border.
  const place = ({ x, y, width, height }: CGRect): Declarations => ({
    position: 'absolute',
    inset: `${y - bounds.y - clientTop}px auto auto ${x - bounds.x - clientLeft}px`,
    width: `${width}px`,
    height: `${height}px`,
    margin: '0',
    'box-sizing': 'border-box',
  });

  const text = rect(field.isEditing ? 'editingRect' : 'textRect');
  const placeholder = field[textEntry].control.matches(':placeholder-shown')
    ? rect('placeholderRect')
    : text;
  const rules: Rules = {
    [INPUT_SELECTOR]: place(text),
    // Out of the flow, the input no longer gives a size to a field that shrinks to fit.
    'slot:not([name])': {
      width: '20ch',
      height: `max(44px, 2em, ${LEADING}em + ${paddingOf(field).height}px)`,
    },
    ...placePlaceholder(field, placeholder.equalTo(text) ? undefined : place(placeholder)),
  };
  if (shownPart(field, 'clear-button')) {
    const { midX, midY, width, height } = rect('clearButtonRect');
    // The button is turned to draw its cross, so it must be square.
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

/** A field's own step of layout. CSS places the parts, unless a subclass overrides a rect. */
export function layOutField(field: UITextField): void {
  if (overridesRects(field)) placeParts(field);
  else for (const side of SIDES) centerSideView(field, side);
  fitText(field);
}
