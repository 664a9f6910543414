import type {
  CGAffineTransform,
  CGPoint,
  CGRect,
  NSDirectionalEdgeInsets,
  UIEdgeInsets,
} from '@uikit-elements/geometry';
import type { CALayer } from './appearance/ca-layer.js';
import type { UIColor } from './appearance/ui-color.js';
import type { UIViewController } from './controller/ui-view-controller.js';
import type { UIViewAutoresizing } from './geometry/autoresizing.js';
import type { UIView } from './ui-view.js';
import type { UIWindow } from './ui-window.js';

/** A size that hot paths can afford to make. */
export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** A view's untransformed rectangle in its superview. */
export interface Box extends Extent {
  x: number;
  y: number;
  /** The struct last assigned, so that it reads back without rounding. */
  frame?: CGRect;
  center?: CGPoint;
}

/** A point that hot paths can afford to make. */
export interface Offset {
  readonly x: number;
  readonly y: number;
}

export type Size = readonly [width: number, height: number];

/** What the modules of a view share. An optional field is set on first use. */
export interface ViewState {
  /** The superview and window that were last announced to the view. The DOM may be ahead. */
  superview: UIView | null;
  window: UIWindow | null;
  needsLayout: boolean;
  /** Present while geometry is assigned rather than laid out by CSS. */
  box?: Box;
  /** The containing block's origin that the box was last written against. */
  placedAgainst?: Offset;
  /** Inline styles that assigned geometry replaced. */
  replacedStyles?: Record<string, string>;
  layer?: CALayer;
  transform?: CGAffineTransform;
  anchorPoint?: CGPoint;
  boundsOrigin?: Offset;
  /** The size that subviews were last arranged for. */
  knownSize?: Extent;
  /** The next six are as they were assigned, if they were. */
  alpha?: number | null;
  backgroundColor?: UIColor | null;
  tintColor?: UIColor | null;
  layoutMargins?: UIEdgeInsets | NSDirectionalEdgeInsets | null;
  isAccessibilityElement?: boolean | null;
  autoresizingMask?: readonly UIViewAutoresizing[] | null;
  /** How the style spelled the background colour, to tell when the page has written another. */
  writtenBackground?: string;
  hasFlexibleSubviews?: boolean;
  /** The steps that `addContentLayout` gave it. */
  layoutSteps?: (() => void)[];
  /** The observer of its size, if it has one. */
  observer?: ResizeObserver | undefined;
  /** The controller whose root view this is. */
  controller?: UIViewController;
  /** The element that subviews are appended to, if not the view. */
  subviewHost?: HTMLElement;
  /** The box in the shadow root that holds the content, once it has to be shifted. */
  contentBox?: HTMLElement;
  /** For a document's own window: the root element, which it stands for. */
  page?: HTMLElement;
  isWindow?: boolean;
}

/** The fields of a framed view are there from the start, so that V8 need not grow the object. */
export const newViewState = (): ViewState => ({
  superview: null,
  window: null,
  needsLayout: true,
  box: undefined,
  placedAgainst: undefined,
  knownSize: undefined,
});

/** The key of a view's {@link ViewState}, which is private to this package. */
export const viewState = Symbol();
/** Gives `UIView.prototype` to the modules that the class imports, and which so cannot import it. */
export const basePrototype = Symbol();

/** Lets a scroll view be the source of `bounds.origin`. */
export const readBoundsOrigin = Symbol();
/** Lets a scroll view take an assignment to `bounds.origin`. */
export const writeBoundsOrigin = Symbol();
/** Lets a view say where, in its coordinates, its framed children's containing block starts. */
export const containingBlockOrigin = Symbol();
/** A built-in view's own layout, which runs even if a subclass's `layoutSubviews` omits `super`. */
export const layoutContent = Symbol();

/** Called on a controller before each layout of its view. */
export const willLayOutView = Symbol();
/** Called on a controller when its view has a new size, before the subviews are resized. */
export const didResizeView = Symbol();

/** Added by animation: runs a measurement without the animations that move some views. */
export const measureAtRest = Symbol();
/** Added by traits: the appearance that a view's or its controller's `traitOverrides` force. */
export const overriddenStyle = Symbol();
/** Added by traits: the other traits that `traitOverrides` force on a view, its own or inherited. */
export const overriddenTraits = Symbol();
/** Added by traits: gives a tint as the view shows it, which is grey while it is dimmed. */
export const adjustTintColor = Symbol();

export const isView = (value: unknown): value is UIView =>
  !!(value as Partial<UIView> | null | undefined)?.[viewState];

/** The element that carries a view's styles and box. */
export const elementOf = (view: UIView): HTMLElement => view[viewState].page ?? view;

/** A view's box while its geometry is assigned. A view that CSS lays out has none. */
export const assignedBoxOf = (view: UIView): Readonly<Box> | undefined => view[viewState].box;

/** The controller whose root view this is. */
export const controllerOf = (view: UIView): UIViewController | undefined =>
  view[viewState].controller;

/** For a document's own window, the root element that it stands for. */
export const pageOf = (view: UIView): HTMLElement | undefined => view[viewState].page;

/** Has `host` hold the subviews of its view, which lies in its shadow root. */
export function setSubviewHost(view: UIView, host: UIViewController): void {
  view[viewState].subviewHost = host;
}

/** The superview that a view was last told of. It costs no walk, but the DOM may be ahead. */
export const announcedSuperviewOf = (view: UIView): UIView | null => view[viewState].superview;

/** The window that a view was last told of. It costs no walk, but the DOM may be ahead. */
export const announcedWindowOf = (view: UIView): UIWindow | null => view[viewState].window;

/** Measures views where their model puts them, wherever an animation shows them. */
export function atRest<Result>(views: UIView[], read: () => Result): Result {
  const measure = views[0]![measureAtRest];
  return measure ? measure(views, read) : read();
}
