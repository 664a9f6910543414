import { coerce, extend, isRightToLeft, pixels, rectType } from '@uikit-elements/element';
import { assignedBoxOf, type Size, type UIView } from '@uikit-elements/view';
import { CGRect, type CGRectLike } from '@uikit-elements/geometry';
import { shownPart, sideView, type Side } from '../field-parts.js';
import { BORDER_INSET } from '../field-size.js';
import { UITextField } from '../ui-text-field.js';

/** Where the parts of a field are, in its bounds. Override one to move its part. */
export interface UITextFieldRects {
  /** Where the text is while it is not being edited. */
  textRect(bounds: CGRect): CGRect;
  /** Where the text is while it is being edited. */
  editingRect(bounds: CGRect): CGRect;
  /** Where the placeholder is: at `textRect`, unless overridden. */
  placeholderRect(bounds: CGRect): CGRect;
  /** Where the border or the `background` is drawn. */
  borderRect(bounds: CGRect): CGRect;
  /** Where the clear button is centred. */
  clearButtonRect(bounds: CGRect): CGRect;
  /** The frame of the `leftView`. */
  leftViewRect(bounds: CGRect): CGRect;
  /** The frame of the `rightView`. */
  rightViewRect(bounds: CGRect): CGRect;
}

declare module '../ui-text-field.js' {
  interface UITextField extends UITextFieldRects {}
}

export type RectMethod = keyof UITextFieldRects;

/** Points, as in the styles. */
const CLEAR_BUTTON_SIZE = 36;

/**
 * The size that a side view or its slot had before it was last placed, and the size it was given.
 * An override that insets `super`'s rect would otherwise shrink it at every layout.
 */
export const sideSizes = new WeakMap<Element, { own: Size; given?: Size }>();

export const framedSideView = (field: UITextField, side: Side): UIView | null => {
  const view = sideView(field, side);
  return (view ? assignedBoxOf(view) : undefined) ? view : null;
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
  const inset = field.borderStyle === 'none' ? 0 : BORDER_INSET;
  const before = shownWidth(field, 'left-view') + inset;
  const after =
    shownWidth(field, 'right-view') +
    (shownPart(field, 'clear-button') ? CLEAR_BUTTON_SIZE : inset);
  return inContentBox(field, bounds, (width) => [before, width - after]);
}

/** Each gives the place that the field's own styles give the part. */
const DEFAULTS: Record<RectMethod, (field: UITextField, bounds: CGRect) => CGRect> = {
  textRect,
  editingRect: textRect,
  placeholderRect: (field, bounds) => field.textRect(bounds),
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
};

const METHODS = /* @__PURE__ */ Object.keys(DEFAULTS) as RectMethod[];

export const overridesRects = (field: UITextField): boolean =>
  METHODS.some((method) => field[method] !== UITextField.prototype[method]);

export function addRects(): void {
  for (const method of METHODS) {
    extend(UITextField.prototype, {
      [method](bounds: CGRectLike): CGRect {
        return DEFAULTS[method](this, coerce(rectType, bounds, `UITextField.${method}'s argument`));
      },
    });
  }
}
