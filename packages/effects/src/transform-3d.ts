import { coerce, extend, setStyles, structType, transformType } from '@uikit-elements/element';
import { CALayer, UIView, elementOf } from '@uikit-elements/view';
import {
  CATransform3D,
  CATransform3DGetAffineTransform,
  CATransform3DIdentity,
  CATransform3DIsAffine,
  CATransform3DMakeAffineTransform,
  CGAffineTransform,
  type CATransform3DLike,
  type CGAffineTransformLike,
} from '@uikit-elements/geometry';
import {
  interrupt,
  trackOf,
  transform as flatChannel,
  willChange,
  withoutAnimation,
  type Channel,
} from '@uikit-elements/animation';

declare module '@uikit-elements/view' {
  interface UIView {
    /** `transform` with depth and perspective. Assigning either replaces both. It animates. */
    get transform3D(): CATransform3D;
    set transform3D(transform: CATransform3DLike | null);
  }
  interface CALayer {
    /** The view's `transform3D`. */
    get transform(): CATransform3D;
    set transform(transform: CATransform3DLike | null);
  }
}

/** The index of the move towards the eye, and points of it that are too few to see. */
const M43 = 14;
const UNSEEN_DEPTH = 0.001;

/** Only the transforms that `transform` cannot hold. */
const deep = new WeakMap<UIView, CATransform3D>();

const entriesOf = (transform: CATransform3DLike): number[] =>
  Object.values(CATransform3D.from(transform)) as number[];

/** The browser takes two matrices apart to go from one to the other, as Core Animation does. */
const channel: Channel<readonly number[]> = {
  isSpatial: true,
  read: (view) => entriesOf(view.transform3D),
  write: (view, entries) => (view.transform3D = entries),
  shown: (view) => entriesOf(new DOMMatrix(getComputedStyle(elementOf(view)).transform)),
  keyframes: () => (entries) => {
    // WebKit blends entry by entry if either matrix is flat, so a turning view would shrink.
    const lifted = entries.map((entry, at) => (at === M43 ? entry || UNSEEN_DEPTH : entry));
    return { transform: `matrix3d(${lifted.join()})` };
  },
};

export function addTransform3D(): void {
  const type = structType<CATransform3D>(CATransform3D, 'm11 m12 … m44');
  const flat = Object.getOwnPropertyDescriptor(UIView.prototype, 'transform')!;

  function assign(view: UIView, transform: CATransform3D): void {
    const isAffine = CATransform3DIsAffine(transform);
    const affine = CATransform3DGetAffineTransform(transform);
    if (isAffine && !deep.has(view) && !trackOf(view, channel)) return flat.set!.call(view, affine);
    willChange(view, channel);
    // Both channels write one CSS property.
    const rival = trackOf(view, flatChannel);
    if (rival) interrupt(rival);
    withoutAnimation(() => flat.set!.call(view, affine));
    if (isAffine) return void deep.delete(view);
    deep.set(view, transform);
    setStyles(view, { transform: `matrix3d(${entriesOf(transform).join()})` });
  }

  Object.defineProperty(UIView.prototype, 'transform', {
    set(this: UIView, given: CGAffineTransformLike | null) {
      if (!deep.has(this) && !trackOf(this, channel)) return flat.set!.call(this, given);
      const affine = coerce(transformType, given ?? CGAffineTransform.identity, 'UIView.transform');
      assign(this, CATransform3DMakeAffineTransform(affine));
    },
  });
  extend(UIView.prototype, {
    get transform3D(): CATransform3D {
      return deep.get(this) ?? CATransform3DMakeAffineTransform(this.transform);
    },
    set transform3D(given: CATransform3DLike | null) {
      assign(this, coerce(type, given ?? CATransform3DIdentity, 'UIView.transform3D'));
    },
  });
  extend(CALayer.prototype, {
    get transform(): CATransform3D {
      return this.delegate.transform3D;
    },
    set transform(given: CATransform3DLike | null) {
      this.delegate.transform3D = given;
    },
  });
}
