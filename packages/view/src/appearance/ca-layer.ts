import {
  CGSize,
  clamp,
  type CGPoint,
  type CGPointLike,
  type CGRect,
  type CGRectLike,
  type CGSizeLike,
} from '@uikit-elements/geometry';
import { UIColor, colorType, type UIColorLike } from './ui-color.js';
import {
  coerceOrNull,
  defineProperties,
  lengthType,
  numberType,
  optionSetType,
  pixels,
  setAttribute,
  setStyles,
  sizeType,
  type PropertySpecs,
} from '@uikit-elements/element';
import { cssValue } from './appearance.js';
import { contentRole } from './content-mode.js';
import { viewEvents, type ViewChange } from '../events.js';
import { addressOf } from '../tree/description.js';
import { elementOf, isView, writeBoundsOrigin } from '../state.js';
import type { UIView } from '../ui-view.js';

/** In the order of `border-radius`. */
const CORNERS = [
  'layerMinXMinYCorner',
  'layerMaxXMinYCorner',
  'layerMaxXMaxYCorner',
  'layerMinXMaxYCorner',
] as const;

/** Corners of a layer. */
export type CACornerMask = readonly (typeof CORNERS)[number][];

/** Within the 32 bits of `z-index`, with room for the border above and drawn content below. */
const MAX_Z_INDEX = 2e9;

const announce = (what: ViewChange) => (layer: CALayer) =>
  viewEvents.willChange.send(layer.delegate, what);

const shadowCallbacks = { willSet: announce('shadow'), didSet: writeShadow };

/** The properties that the layer holds itself. A view has an attribute for each. */
export const LAYER_PROPERTIES: PropertySpecs<CALayer> = {
  cornerRadius: { type: lengthType },
  maskedCorners: {
    type: optionSetType(...CORNERS),
    initial: Object.freeze(CORNERS),
    didSet: (layer) =>
      layer.cornerRadius && Object.assign(layer, { cornerRadius: layer.cornerRadius }),
  },
  borderWidth: {
    type: lengthType,
    initial: 0,
    willSet: announce('borderWidth'),
    didSet: writeBorder,
  },
  borderColor: {
    type: colorType,
    initial: UIColor.black,
    willSet: announce('borderColor'),
    didSet: writeBorder,
  },
  shadowColor: { type: colorType, initial: UIColor.black, ...shadowCallbacks },
  shadowOpacity: { type: numberType, initial: 0, ...shadowCallbacks },
  shadowOffset: { type: sizeType, initial: new CGSize(0, -3), ...shadowCallbacks },
  shadowRadius: { type: lengthType, initial: 3, ...shadowCallbacks },
  zPosition: {
    type: numberType,
    initial: 0,
    willSet: announce('zPosition'),
    didSet: ({ delegate }, z) =>
      setStyles(delegate, {
        // The value rounds away from zero, so that 0.1 still lifts a view.
        'z-index': Math.sign(z) * Math.min(Math.ceil(Math.abs(z)), MAX_Z_INDEX) || null,
      }),
  },
};

/** The properties that stand for one of the view's, with that one's name. */
const VIEW_PROPERTIES = {
  frame: 'frame',
  bounds: 'bounds',
  position: 'center',
  anchorPoint: 'anchorPoint',
  opacity: 'alpha',
  isHidden: 'isHidden',
  masksToBounds: 'clipsToBounds',
  backgroundColor: 'backgroundColor',
} as const;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- see the static block */

/** The declared properties that read as one type and take several, which a field cannot express. */
export interface CALayer {
  /** Black at first. */
  get borderColor(): UIColor;
  set borderColor(color: UIColorLike | null);
  /** Black at first. */
  get shadowColor(): UIColor;
  set shadowColor(color: UIColorLike | null);
  /** 3 points upwards at first, as in Core Animation. */
  get shadowOffset(): CGSize;
  set shadowOffset(offset: CGSizeLike | null);
  /** The view's `frame`. */
  get frame(): CGRect;
  set frame(frame: CGRectLike | null);
  /** The view's `bounds`. */
  get bounds(): CGRect;
  set bounds(bounds: CGRectLike | null);
  /** The view's `center`. */
  get position(): CGPoint;
  set position(position: CGPointLike | null);
  /** The view's `anchorPoint`. */
  get anchorPoint(): CGPoint;
  set anchorPoint(anchor: CGPointLike | null);
  /** The view's `backgroundColor`. */
  get backgroundColor(): UIColor | null;
  set backgroundColor(color: UIColorLike | null);
}

/** The box that a view draws in. */
export class CALayer {
  /** The view that this layer belongs to. */
  readonly delegate: UIView;
  #cornerRadius?: number | null;

  /** The corners that `cornerRadius` rounds; all at first. */
  declare maskedCorners: CACornerMask;
  /** A border inside the bounds and over the subviews, which takes no room. */
  declare borderWidth: number;
  /** From 0 to 1. There is no shadow until it is above 0. */
  declare shadowOpacity: number;
  /** The shadow's blur; 3 at first. */
  declare shadowRadius: number;
  /** Paints the view above siblings with a lower value. */
  declare zPosition: number;
  /** The view's `alpha`. */
  declare opacity: number;
  /** The view's `isHidden`. */
  declare isHidden: boolean;
  /** The view's `clipsToBounds`. */
  declare masksToBounds: boolean;

  static {
    defineProperties(this, LAYER_PROPERTIES);
    for (const [name, viewName] of Object.entries(VIEW_PROPERTIES)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: CALayer): unknown {
          return this.delegate[viewName];
        },
        set(this: CALayer, value: unknown) {
          Object.assign(this.delegate, { [viewName]: value });
        },
      });
    }
  }

  /** @internal */
  constructor(view: UIView) {
    if (!isView(view)) {
      throw new TypeError('A CALayer cannot be made by itself. Add a UIView, and use its layer.');
    }
    this.delegate = view;
  }

  /** The radius of the corners, assigned or from CSS. `null` hands it back to CSS. */
  get cornerRadius(): number {
    return this.#cornerRadius ?? pixels(cssValue(this.delegate, 'border-top-left-radius'));
  }
  set cornerRadius(given: number | null) {
    const radius = coerceOrNull(lengthType, given, 'CALayer.cornerRadius');
    viewEvents.willChange.send(this.delegate, 'cornerRadius');
    this.#cornerRadius = radius;
    setStyles(elementOf(this.delegate), {
      'border-radius': radius == null ? null : cornerStyle(this, radius),
    });
  }

  /** The superview's layer. */
  get superlayer(): CALayer | null {
    return this.delegate.superview?.layer ?? null;
  }

  /** The subviews' layers; null if there are none, as in Core Animation. */
  get sublayers(): CALayer[] | null {
    const { subviews } = this.delegate;
    return subviews.length ? subviews.map((view) => view.layer) : null;
  }

  /** The class and address, as UIKit prints them. */
  get description(): string {
    return `<CALayer: ${addressOf(this)}>`;
  }
}

/** The `border-radius` that rounds a layer's masked corners. */
export const cornerStyle = ({ maskedCorners }: CALayer, radius: number): string =>
  CORNERS.map((corner) => `${maskedCorners.includes(corner) ? radius : 0}px`).join(' ');

/** How a border is drawn. A box laid over a scroller's content would scroll away with it. */
export const borderKind = (view: UIView): string =>
  view[writeBoundsOrigin] ? 'outline' : 'overlay';

function writeBorder({ delegate: view, borderWidth, borderColor }: CALayer): void {
  setStyles(view, {
    '--ui-border-width': `${borderWidth}px`,
    '--ui-border-color': borderColor.toString(),
  });
  setAttribute(view, 'ui-layer-border', borderWidth ? borderKind(view) : null);
}

/** The CSS property that shows a view's shadow, and its value. */
export function shadowStyle(
  view: UIView,
  layer: Pick<CALayer, 'shadowOpacity' | 'shadowRadius'> & {
    shadowColor: UIColor | string;
    shadowOffset: Pick<CGSize, 'width' | 'height'>;
  },
): [name: string, value: string] {
  const { shadowOffset: offset, shadowOpacity, shadowRadius } = layer;
  const color = `color-mix(in srgb,${layer.shadowColor.toString()} ${clamp(shadowOpacity, 0, 1) * 100}%,#0000)`;
  const shadow = (blur: number): string =>
    `${offset.width}px ${offset.height}px ${blur}px ${color}`;
  // The radius is a standard deviation, as a filter takes it; `box-shadow` takes twice that.
  return view[contentRole]
    ? ['filter', `drop-shadow(${shadow(shadowRadius)})`]
    : ['box-shadow', shadow(2 * shadowRadius)];
}

function writeShadow(layer: CALayer): void {
  const [name, value] = shadowStyle(layer.delegate, layer);
  setStyles(elementOf(layer.delegate), { [name]: layer.shadowOpacity > 0 ? value : null });
}
