import { coerce, isRightToLeft, pixels, rectType } from '@uikit-elements/element';
import { assignedBoxOf, type Size, type UIView } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { isOverridden } from '../text-host.js';
import type { UITextField } from '../ui-text-field.js';
import { shownPart, sideView, type Side } from './parts.js';
import { borderInsetOf } from './size.js';

/** The override points that say where the parts of a field are. */
export type RectMethod = keyof typeof DEFAULTS;

/** Points, as in the styles. */
const CLEAR_BUTTON_SIZE = 36;

/**
 * The size that a side view or its slot had before it was last placed, and the size it was given.
 * An override that insets `super`'s rect would otherwise shrink it at every layout.
 */
export const sideSizes = new WeakMap<Element, { own: Size; given?: Size }>();

/** The view at one side, if it has a frame of its own. */
export const framedSideView = (field: UITextField, side: Side): UIView | null => {
  const view = sideView(field, side);
  return view && assignedBoxOf(view) ? view : null;
};

/** The size that what is at one side asks for. */
export function ownSize(field: UITextField, side: Side): Size {
  const view = framedSideView(field, side);
  const slot = shownPart(field, side);
  if (!view)
    return slot ? (sideSizes.get(slot)?.own ?? [slot.offsetWidth, slot.offsetHeight]) : [0, 0];
  const { width, height } = assignedBoxOf(view)!;
  const { own, given } = sideSizes.get(view) ?? {};
  return own && given?.[0] === width && given[1] === height ? own : [width, height];
}

/** A rect between two distances from the leading and trailing edges of the field's CSS content box. */
function inContentBox(
  field: UITextField,
  bounds: CGRect,
  span: (width: number) => readonly [start: number, end: number],
  height?: number,
): CGRect {
  const style = getComputedStyle(field);
  const [top, left, bottom, right] = ['top', 'left', 'bottom', 'right'].map(
    (edge) =>
      pixels(style.getPropertyValue(`padding-${edge}`)) +
      pixels(style.getPropertyValue(`border-${edge}-width`)),
  ) as [number, number, number, number];
  const room = Math.max(0, bounds.height - top - bottom);
  const [start, end] = span(bounds.width - left - right);
  return new CGRect(
    isRightToLeft(field) ? bounds.maxX - right - end : bounds.x + left + start,
    bounds.y + top + (room - (height ?? room)) / 2,
    Math.max(0, end - start),
    height ?? room,
  );
}

const shownWidth = (field: UITextField, side: Side): number =>
  shownPart(field, side) ? ownSize(field, side)[0] : 0;

function textRect(field: UITextField, bounds: CGRect): CGRect {
  const inset = borderInsetOf(field);
  const before = shownWidth(field, 'left-view') + inset;
  const after =
    shownWidth(field, 'right-view') +
    (shownPart(field, 'clear-button') ? CLEAR_BUTTON_SIZE : inset);
  return inContentBox(field, bounds, (width) => [before, width - after]);
}

/** Each gives the place that the field's own styles give the part. */
const DEFAULTS = {
  textRect,
  editingRect: textRect,
  placeholderRect: (field, bounds): CGRect => field.textRect(bounds),
  borderRect: (_, bounds) => bounds,
  clearButtonRect(field, bounds) {
    const after = shownWidth(field, 'right-view');
    const span = (width: number): Size => [width - after - CLEAR_BUTTON_SIZE, width - after];
    return inContentBox(field, bounds, span, CLEAR_BUTTON_SIZE);
  },
  leftViewRect(field, bounds) {
    const [width, height] = ownSize(field, 'left-view');
    return inContentBox(field, bounds, () => [0, width], height);
  },
  rightViewRect(field, bounds) {
    const [width, height] = ownSize(field, 'right-view');
    return inContentBox(field, bounds, (room) => [room - width, room], height);
  },
} satisfies Record<string, (field: UITextField, bounds: CGRect) => CGRect>;

/** What the field's own method gives, whether or not it is overridden. */
export const defaultRect = (field: UITextField, method: RectMethod, bounds: unknown): CGRect =>
  DEFAULTS[method](field, coerce(rectType, bounds, `UITextField.${method}'s argument`));

export const overridesRects = (field: UITextField): boolean =>
  Object.keys(DEFAULTS).some((method) => isOverridden(field, method as RectMethod));
