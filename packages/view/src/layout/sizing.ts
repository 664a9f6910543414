import { CGSize, type CGSizeLike } from '@uikit-elements/geometry';
import {
  coerce,
  extend,
  guarded,
  isLibraryClass,
  libraryClassOf,
  setAttribute,
  setStyles,
  sizeType,
} from '@uikit-elements/element';
import { boxOf, setBox } from '../geometry/geometry.js';
import { invalidateLayout } from './layout-pass.js';
import { viewEvents } from '../events.js';
import { viewHooks, viewState } from '../state.js';
import { UIView } from '../ui-view.js';

declare module '../ui-view.js' {
  interface UIView {
    /** The size that the content asks for. Overriding it sizes a view that CSS lays out. */
    get intrinsicContentSize(): CGSize;
    /** Call this when `intrinsicContentSize` has changed. */
    invalidateIntrinsicContentSize(): void;
    /** The best size within the given one. For a plain view, the size that it has. */
    sizeThatFits(size: CGSizeLike): CGSize;
    /** Gives the view the size from `sizeThatFits`, keeping its origin. This assigns its frame. */
    sizeToFit(): void;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add a static
  namespace UIView {
    /** Stands for a dimension in which a view has no intrinsic size. */
    const noIntrinsicMetric: number;
  }
}

/** The library's own classes have styles that size them. */
function overridesIntrinsicSize(view: UIView): boolean {
  if (isLibraryClass(view.constructor)) return Object.hasOwn(view, 'intrinsicContentSize');
  const { prototype } = libraryClassOf(view.constructor);
  let owner: object = view;
  for (; owner !== prototype; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.hasOwn(owner, 'intrinsicContentSize')) return true;
  }
  return false;
}

/** Hands the size to a default rule, which any rule of the page's beats. */
function applyIntrinsicSize(view: UIView): void {
  if (!overridesIntrinsicSize(view) || !view.isConnected) return;
  guarded(() => {
    const size = coerce(sizeType, view.intrinsicContentSize, 'UIView.intrinsicContentSize');
    const axes = (['width', 'height'] as const).filter((axis) => size[axis] >= 0);
    for (const axis of axes) setStyles(view, { [`--ui-intrinsic-${axis}`]: `${size[axis]}px` });
    setAttribute(view, 'ui-intrinsic', axes.join(' '));
  });
}

/** Gives views their intrinsic size and the methods that fit them to it. */
export function addSizing(): void {
  const none = new CGSize(-1, -1);
  Object.defineProperty(UIView, 'noIntrinsicMetric', { value: none.width });
  viewEvents.didMove.subscribe(applyIntrinsicSize);
  viewHooks.didChangeIntrinsicSize = (view) => view.invalidateIntrinsicContentSize();
  extend(UIView.prototype, {
    get intrinsicContentSize(): CGSize {
      return none;
    },
    invalidateIntrinsicContentSize(): void {
      applyIntrinsicSize(this);
      invalidateLayout(this[viewState].superview);
      viewEvents.didChangeIntrinsicSize.send(this);
    },
    sizeThatFits(size: CGSizeLike): CGSize {
      CGSize.from(size, 'UIView.sizeThatFits');
      return this.bounds.size;
    },
    sizeToFit(): void {
      const call = "UIView.sizeToFit: sizeThatFits's result";
      const { width, height } = coerce(sizeType, this.sizeThatFits(this.bounds.size), call);
      // Not through `frame`, which under a transform is another rectangle.
      const { x, y } = boxOf(this);
      setBox(this, { x, y, width, height });
    },
  });
}
