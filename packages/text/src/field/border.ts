import type { UIImage } from '@uikit-elements/content';
import type { UITextField } from '../ui-text-field.js';
import { setRules, type Declarations, type Rules } from './rules.js';

/** Where the border is, for a field whose `borderRect` is not its bounds. */
const borderPlaces = new WeakMap<UITextField, Declarations | undefined>();

/** This selector is as specific as the field's own, and leaves alone the outline of `layer.borderWidth`. */
const HOST = ':host(:not([ui-layer-border=outline]))';
const LAYER: Declarations = { content: "''", position: 'absolute', inset: '0', 'z-index': '-1' };

function imageRules(image: UIImage, place?: Declarations): Rules {
  const picture = `url("${CSS.escape(image.element.src)}") 0 0 / 100% 100% no-repeat`;
  const tint =
    image.renderingMode === 'alwaysTemplate'
      ? 'var(--ui-tint-color, light-dark(#007aff, #0a84ff))'
      : image.tintColor?.toString();
  return {
    // Forced colours keep the outline, since the picture may not show against them.
    [HOST]: { 'outline-color': '#0000' },
    ':host(:defined)': { 'border-radius': '0', 'background-color': '#0000', 'box-shadow': 'none' },
    ':host::before': {
      ...LAYER,
      ...place,
      'border-radius': 'inherit',
      background: tint ?? picture,
      mask: tint && picture,
    },
  };
}

/** Hands the border over to a box at another rect. */
function movedBorderRules(place: Declarations): Rules {
  const BORDERED = ':host(:not([ui-border=none]))::before';
  return {
    [HOST]: { 'outline-style': 'none' },
    ':host(:defined)': { 'box-shadow': 'none' },
    [BORDERED]: {
      ...LAYER,
      ...place,
      outline: '1px solid',
      'outline-color': 'inherit',
      'outline-offset': '-1px',
      'border-radius': 'inherit',
    },
    ':host([ui-border=bezel])::before': { 'box-shadow': 'inset 1px 1px 2px #0004' },
    // A rounded border holds the fill. The host keeps the colour to pass on, and paints none of it.
    ':host(:not([ui-border]))': { 'background-clip': 'text' },
    ':host(:not([ui-border]))::before': { 'background-color': 'inherit' },
  };
}

/** Draws the background picture, or the moved border, if the field has either. */
export function showBorder(field: UITextField): void {
  const { background } = field;
  const image =
    background && !field.isEnabled ? (field.disabledBackground ?? background) : background;
  const place = borderPlaces.get(field);
  setRules(field, 'border', image ? imageRules(image, place) : place && movedBorderRules(place));
}

/** Draws the border, or the background, somewhere other than over the whole field. */
export function moveBorder(field: UITextField, place?: Declarations): void {
  borderPlaces.set(field, place);
  showBorder(field);
}
