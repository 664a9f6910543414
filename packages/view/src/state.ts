import type { CGAffineTransform, CGPoint, CGRect } from '@uikit-elements/geometry';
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
  /** As last announced to the view; the DOM may be ahead. */
  superview: UIView | null;
  window: UIWindow | null;
  needsLayout: boolean;
  /** The superview that `addSubview` is giving it, while nothing else has moved it. */
  expectedBy?: UIView;
  /** Present while geometry is assigned rather than laid out by CSS. */
  box?: Box;
  /** The containing block's origin that the box was last written against. */
  placedAgainst?: Offset;
  /** Inline styles that assigned geometry replaced. */
  replacedStyles?: Record<string, string>;
  transform?: CGAffineTransform;
  anchorPoint?: CGPoint;
  boundsOrigin?: Offset;
  /** The size that subviews were last arranged for. */
  knownSize?: Extent;
  /** As assigned, if it was. */
  autoresizingMask?: readonly UIViewAutoresizing[] | undefined;
  hasFlexibleSubviews?: boolean;
  /** What follows its size, if anything does. */
  observer?: ResizeObserver | undefined;
  /** The controller whose root view this is. */
  controller?: UIViewController;
  /** The element that subviews are appended to, if not the view. */
  container?: HTMLElement;
  /** The box in the shadow root that holds the content, once it has to be shifted. */
  contentBox?: HTMLElement;
  /** For a document's own window: the root element, which it stands for. */
  page?: HTMLElement;
  isWindow?: boolean;
}

/** With room for what a framed view needs, which the engine would otherwise allocate again. */
export const newViewState = (): ViewState => ({
  superview: null,
  window: null,
  needsLayout: true,
  expectedBy: undefined,
  box: undefined,
  placedAgainst: undefined,
  knownSize: undefined,
});

export const viewState = Symbol();

/** Lets a scroll view be the source of `bounds.origin`. */
export const readBoundsOrigin = Symbol();
export const writeBoundsOrigin = Symbol();
/** Lets a view say where, in its coordinates, its framed children's containing block starts. */
export const containingBlockOrigin = Symbol();
/** A built-in view's own layout, which runs even if a subclass's `layoutSubviews` omits `super`. */
export const layoutContent = Symbol();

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

/** The superview that a view was last told of. It costs no walk, but the DOM may be ahead. */
export const announcedSuperviewOf = (view: UIView): UIView | null => view[viewState].superview;

/** The window that a view was last told of. It costs no walk, but the DOM may be ahead. */
export const announcedWindowOf = (view: UIView): UIWindow | null => view[viewState].window;

/** The two classes that the view modules need at run time but cannot import without a cycle. */
export const viewClasses = {} as { UIView: typeof UIView; UIWindow: typeof UIWindow };

/**
 * Whether a subclass, or the instance, replaces one of `UIView`'s methods. Code that runs for every
 * view compares the methods itself: V8 cannot cache a lookup whose key varies.
 */
export const overrides = (view: UIView, method: keyof UIView): boolean =>
  view[method] !== viewClasses.UIView.prototype[method];

/** Where optional features join in. */
export const viewHooks: {
  /** Before `addSubview` appends an empty view that is nowhere yet. */
  willAppendLeaf?: (parent: UIView, view: UIView) => void;
  /** After a change of size, before the view is marked for layout. */
  didResize?: (view: UIView, before: Extent, after: Extent) => void;
  /** To be called by a view of ours whose intrinsic size may have changed. */
  didChangeIntrinsicSize?: (view: UIView) => void;
  /** Set while views animate: runs `read` with whatever moves those views taken off the screen. */
  atRest?: <Result>(views: UIView[], read: () => Result) => Result;
  /** Before the layout pass starts to watch a view. */
  willTrack?: (view: UIView) => void;
  /** The appearance forced on a view, or on the controller whose root view it is. */
  styleOverrideOf?: (view: UIView) => string | undefined;
  /** The size to report for a view that is not rendered, if it is not to be empty. */
  expectedSizeOf?: (view: UIView) => Extent | undefined;
  /** The fullest name that a warning can give a view. */
  describe?: (view: UIView) => string;
  /** How the layout pass follows what views take from their surroundings. */
  environment?: {
    isObservedBy(view: UIView): boolean;
    notice(view: UIView): void;
  };
} = {};

/** Measures views where their model puts them, wherever an animation shows them. */
export const atRest = <Result>(views: UIView[], read: () => Result): Result =>
  viewHooks.atRest ? viewHooks.atRest(views, read) : read();
