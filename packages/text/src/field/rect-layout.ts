import { coerce, guarded, rectType, setStyles } from '@uikit-elements/element';
import { invalidateLayout } from '@uikit-elements/view';
import { CGRect, CGSize } from '@uikit-elements/geometry';
import { textEntry } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';
import { moveBorder } from './border.js';
import { adoptInputRules } from './input-rules.js';
import {
  SIDES,
  centerSideView,
  extraBox,
  inputSlot,
  shownPart,
  type Place,
  type Side,
} from './parts.js';
import {
  defaultRect,
  framedSideView,
  overridesRects,
  ownSize,
  sideSizes,
  type RectMethod,
} from './rects.js';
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
  const takenAt = (side: number): CGSize => {
    const bounds = new CGRect(0, 0, side, side);
    const own = defaultRect(field, 'textRect', bounds);
    const given = rectOf(field, 'textRect', bounds);
    return new CGSize(own.width - given.width, own.height - given.height);
  };
  const [small, large] = [takenAt(PROBE_SIZE), takenAt(2 * PROBE_SIZE)];
  const along = (axis: 'width' | 'height'): number =>
    Math.abs(small[axis] - large[axis]) < 0.01 ? small[axis] : 0;
  return new CGSize(along('width'), along('height'));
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

/** Lets a side's slot take its own size, and notes that. */
function measureSide(field: UITextField, side: Side): void {
  const slot = shownPart(field, side)!;
  slot.className = '';
  // A framed view is placed against the field, so its slot must be no containing block.
  const position = framedSideView(field, side) ? null : 'absolute';
  setStyles(slot, { position, inset: '0 auto auto 0', width: 'max-content', height: null });
  if (!sideSizes.has(slot)) (slotObserver ??= new ResizeObserver(slotsDidResize)).observe(slot);
  sideSizes.set(slot, { own: [slot.offsetWidth, slot.offsetHeight] });
}

/** Gives a side view its rect as a frame, or else moves its slot and stretches what is in it. */
function placeSide(field: UITextField, side: Side, rect: CGRect, place: Place): void {
  const own = ownSize(field, side);
  const view = framedSideView(field, side);
  if (view) {
    sideSizes.set(view, { own, given: [rect.width, rect.height] });
    view.frame = rect;
    return;
  }
  const slot = shownPart(field, side)!;
  const isOwnSize = own[0] === rect.width && own[1] === rect.height;
  setStyles(slot, isOwnSize ? { inset: place.inset } : place);
  slot.className = isOwnSize ? '' : 'stretches';
}

/** An input can show its placeholder only where its text goes, so elsewhere a copy shows it. */
function placePlaceholder(field: UITextField, place?: Place): void {
  field.toggleAttribute('ui-placeholder-copy', !!place);
  const copy = extraBox(field, 'ui_placeholder', !!place);
  if (!copy) return;
  const { control } = field[textEntry];
  adoptInputRules(field, HIDE_PLACEHOLDER);
  copy.textContent = control.placeholder;
  setStyles(copy, {
    ...place,
    'letter-spacing': getComputedStyle(control).letterSpacing,
    opacity: control.disabled ? 0.4 : null,
  });
}

function placeInput(field: UITextField, { inset, width, height }: Place): void {
  const slot = inputSlot(field);
  slot.className = 'placed';
  setStyles(slot, {
    '--ui_inset': inset,
    '--ui_width': width,
    '--ui_height': height,
    // Out of the flow, the input no longer gives a size to a field that shrinks to fit.
    width: '20ch',
    height: `max(44px, 2em, ${LEADING}em + ${paddingOf(field).height}px)`,
  });
}

/** Puts each part of a field where its override point says. */
function placeParts(field: UITextField): void {
  const sides = SIDES.filter((side) => shownPart(field, side));
  for (const side of sides) measureSide(field, side);
  const { bounds, clientLeft, clientTop } = field;
  if (bounds.isEmpty) return;
  const rect = (method: RectMethod): CGRect => rectOf(field, method, bounds);
  // The parts' containing block starts inside any CSS border.
  const place = ({ x, y, width, height }: CGRect): Place => ({
    inset: `${y - bounds.y - clientTop}px auto auto ${x - bounds.x - clientLeft}px`,
    width: `${width}px`,
    height: `${height}px`,
  });

  const text = rect(field.isEditing ? 'editingRect' : 'textRect');
  placeInput(field, place(text));
  const showsPlaceholder = field[textEntry].control.matches(':placeholder-shown');
  const placeholder = showsPlaceholder ? rect('placeholderRect') : text;
  placePlaceholder(field, placeholder.equalTo(text) ? undefined : place(placeholder));
  const button = shownPart(field, 'clear-button');
  if (button) {
    const { midX, midY, width, height } = rect('clearButtonRect');
    // The button is turned to draw its cross, so it must be square.
    const side = Math.min(width, height);
    button.className = 'placed';
    setStyles(button, place(new CGRect(midX - side / 2, midY - side / 2, side, side)));
  }
  const border = rect('borderRect');
  moveBorder(field, border.equalTo(bounds) ? undefined : place(border));
  for (const side of sides) {
    const sideRect = rect(side === 'left-view' ? 'leftViewRect' : 'rightViewRect');
    placeSide(field, side, sideRect, place(sideRect));
  }
}

/** A field's own step of layout. CSS places the parts, unless a subclass overrides a rect. */
export function layOutField(field: UITextField): void {
  if (overridesRects(field)) placeParts(field);
  else for (const side of SIDES) centerSideView(field, side);
  fitText(field);
}
