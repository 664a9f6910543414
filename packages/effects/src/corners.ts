import { willChange, type Channel } from '@uikit-elements/animation';
import {
  coerce,
  instanceType,
  lengthType,
  optionSetType,
  setStyles,
} from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';
import { elementOf, sizeOf, type UIView } from '@uikit-elements/view';

/** In the order of `border-radius`. */
const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const;

/** Corners of a rectangle. */
export type UIRectCorner = readonly ((typeof CORNERS)[number] | 'allCorners')[];

/** Points: beyond half of any view's side, to which the browser cuts a radius down. */
const UNLIMITED = 1e5;

/** The key of a configuration's four radii, in the order of `CORNERS`. */
const cornerRadii = Symbol();

/** The shape of a view's corners. */
export class UICornerConfiguration {
  /** @internal */
  readonly [cornerRadii]: readonly number[];

  /** @internal */
  constructor(radii: readonly number[]) {
    if (!Array.isArray(radii)) {
      throw new TypeError('Make a UICornerConfiguration with its corners() or capsule().');
    }
    this[cornerRadii] = radii;
  }

  /** One radius for all the corners, or one for each. A corner that is left out is square. */
  static corners(
    options:
      | { radius: number }
      | {
          topLeftRadius?: number | null;
          topRightRadius?: number | null;
          bottomLeftRadius?: number | null;
          bottomRightRadius?: number | null;
        },
  ): UICornerConfiguration {
    const call = 'UICornerConfiguration.corners';
    const given = Object(options) as Record<string, unknown>;
    const labels = CORNERS.map((corner) => ('radius' in given ? 'radius' : `${corner}Radius`));
    checkLabels(call, options ?? null, [...new Set(['radius', ...labels])]);
    return new UICornerConfiguration(
      labels.map((label) => coerce(lengthType, given[label] ?? 0, `${call}: ${label}`)),
    );
  }

  /** Ends that are half circles at any size, or as near as `maximumRadius` allows. */
  static capsule(options?: { maximumRadius?: number | null }): UICornerConfiguration {
    const call = 'UICornerConfiguration.capsule';
    checkLabels(call, options, ['maximumRadius']);
    const radius = options?.maximumRadius ?? UNLIMITED;
    return this.corners({ radius: coerce(lengthType, radius, `${call}: maximumRadius`) });
  }
}

/** The radii that the view's style asks for. A percentage is taken of the width. */
export function statedRadiiOf(view: UIView): number[] {
  const element = elementOf(view);
  const isInline = element.style.borderTopLeftRadius.endsWith('px') || !element.isConnected;
  const style = isInline ? element.style : getComputedStyle(element);
  return ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
    const [radius = ''] = style.getPropertyValue(`border-${corner}-radius`).split(' ');
    const unit = radius.endsWith('%') ? view.bounds.width / 100 : 1;
    return unit * (parseFloat(radius) || 0);
  });
}

/** The radii as they are drawn: CSS shrinks all alike until no two on a side overlap. */
export function effectiveRadiiOf(view: UIView, size = sizeOf(view) ?? [0, 0]): number[] {
  const radii = statedRadiiOf(view);
  const room = radii.map((radius, at) => {
    const both = radius + radii[(at + 1) % 4]!;
    return both ? size[at % 2]! / both : 1;
  });
  return radii.map((radius) => Math.round(radius * Math.min(1, ...room) * 1e4) / 1e4);
}

const styleOf = (radii: readonly number[]): string =>
  radii.map((radius) => `${Math.max(radius, 0)}px`).join(' ');

const write = (view: UIView, style: string | null | undefined): void =>
  setStyles(elementOf(view), { 'border-radius': style });

/** Animates the radii that are drawn. By the stated ones a capsule would be complete at once. */
export const cornersChannel: Channel<readonly number[]> = {
  read: (view) => effectiveRadiiOf(view),
  write: (view, radii) => write(view, styleOf(radii)),
  save(view) {
    const saved = elementOf(view).style.borderRadius;
    return () => write(view, saved);
  },
  keyframes: () => (radii) => ({ borderRadius: styleOf(radii) }),
};

const configurationType = /* @__PURE__ */ instanceType(
  UICornerConfiguration,
  'made by UICornerConfiguration.corners() or .capsule()',
);

export function setCornerConfiguration(view: UIView, given: UICornerConfiguration | null): void {
  const call = 'UIView.cornerConfiguration';
  const radii = given == null ? null : coerce(configurationType, given, call)[cornerRadii];
  willChange(view, cornersChannel);
  write(view, radii && styleOf(radii));
}

/** The largest radius that is drawn at the corners that `options` names. */
export function effectiveRadius(this: UIView, options: { corner: unknown }): number {
  const call = 'UIView.effectiveRadius';
  checkLabels(call, options, ['corner']);
  const type = optionSetType(...CORNERS, 'allCorners');
  const chosen = coerce(type, options?.corner, `${call}: corner`);
  const isChosen = (_: number, at: number): boolean =>
    chosen.includes('allCorners') || chosen.includes(CORNERS[at]!);
  return Math.max(0, ...effectiveRadiiOf(this).filter(isChosen));
}
