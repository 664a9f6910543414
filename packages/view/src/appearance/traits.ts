import { checkLabels } from '@uikit-elements/geometry';
import { coerce, enumType, lengthType } from '@uikit-elements/element';

/** Light or dark appearance. */
export type UIUserInterfaceStyle = 'unspecified' | 'light' | 'dark';
/** How much room a window has along one axis. */
export type UIUserInterfaceSizeClass = 'unspecified' | 'compact' | 'regular';
/** The direction in which content runs. */
export type UIUserInterfaceLayoutDirection = 'leftToRight' | 'rightToLeft';

export const userInterfaceStyleType = /* @__PURE__ */ enumType('unspecified', 'light', 'dark');
const sizeClassType = /* @__PURE__ */ enumType('unspecified', 'compact', 'regular');

const TRAIT_TYPES = {
  userInterfaceStyle: userInterfaceStyleType,
  horizontalSizeClass: sizeClassType,
  verticalSizeClass: sizeClassType,
  layoutDirection: /* @__PURE__ */ enumType('unspecified', 'leftToRight', 'rightToLeft'),
  displayScale: lengthType,
};

/** An immutable description of the surroundings that a view shows in. */
export class UITraitCollection {
  /** Light or dark. */
  readonly userInterfaceStyle: UIUserInterfaceStyle = 'unspecified';
  /** Whether the width is compact or regular. */
  readonly horizontalSizeClass: UIUserInterfaceSizeClass = 'unspecified';
  /** Whether the height is compact or regular. */
  readonly verticalSizeClass: UIUserInterfaceSizeClass = 'unspecified';
  /** The way that the text runs. */
  readonly layoutDirection: UIUserInterfaceLayoutDirection | 'unspecified' = 'unspecified';
  /** Device pixels to a point; 0 if unspecified. */
  readonly displayScale: number = 0;

  constructor(traits: Partial<Pick<UITraitCollection, keyof typeof TRAIT_TYPES>> = {}) {
    checkLabels('UITraitCollection', traits, Object.keys(TRAIT_TYPES));
    for (const [name, value] of Object.entries(traits)) {
      const type = TRAIT_TYPES[name as keyof typeof TRAIT_TYPES];
      Object.assign(this, { [name]: coerce<unknown>(type, value, `UITraitCollection: ${name}`) });
    }
    Object.freeze(this);
  }

  /** Whether dynamic colours resolve differently under the other traits. */
  hasDifferentColorAppearance(options: { comparedTo: UITraitCollection | null }): boolean {
    checkLabels('UITraitCollection.hasDifferentColorAppearance', options, ['comparedTo']);
    return this.userInterfaceStyle !== options.comparedTo?.userInterfaceStyle;
  }

  /** The traits, as text for a log. */
  toString(): string {
    return JSON.stringify(this);
  }
}
