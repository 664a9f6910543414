import { setAttribute, setStyles } from '@uikit-elements/element';
import type { UITextField } from '../ui-text-field.js';
import { extraBox, type Place } from './parts.js';

/** Where the border is, for a field whose `borderRect` is not its bounds. */
const borderPlaces = new WeakMap<UITextField, Place | undefined>();

/** Hands the border over to a box of its own, if the field has a picture or a rect for it. */
export function showBorder(field: UITextField): void {
  const { background } = field;
  const image = background && ((!field.isEnabled && field.disabledBackground) || background);
  const place = borderPlaces.get(field);
  const kind = image ? 'image' : place ? 'moved' : null;
  setAttribute(field, 'ui-border-box', kind);
  const box = extraBox(field, 'ui_border', !!kind);
  if (!box) return;
  const picture = image && `url("${CSS.escape(image.element.src)}") 0 0 / 100% 100% no-repeat`;
  const tint =
    image?.renderingMode === 'alwaysTemplate'
      ? 'var(--ui-tint-color, light-dark(#007aff, #0a84ff))'
      : image?.tintColor?.toString();
  const { inset, width, height } = place ?? {};
  setStyles(box, { inset, width, height, background: tint ?? picture, mask: tint && picture });
}

/** Draws the border, or the background, somewhere other than over the whole field. */
export function moveBorder(field: UITextField, place?: Place): void {
  borderPlaces.set(field, place);
  showBorder(field);
}
