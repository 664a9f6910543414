import { coerce, setStyles, structType } from '@uikit-elements/element';
import { elementOf, type UIView } from '@uikit-elements/view';
import {
  CATransform3D,
  CATransform3DGetAffineTransform,
  CATransform3DIdentity,
  CATransform3DIsAffine,
  CATransform3DMakeAffineTransform,
  type CATransform3DLike,
} from '@uikit-elements/geometry';
import {
  interrupt,
  trackOf,
  transform as flatChannel,
  willChange,
  withoutAnimation,
  type Channel,
} from '@uikit-elements/animation';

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

const transform3DType = /* @__PURE__ */ structType<CATransform3D>(CATransform3D, 'm11 m12 … m44');

/** Whether a view's transform has depth, or is animating from one that had. */
export const isInDepth = (view: UIView): boolean => deep.has(view) || !!trackOf(view, channel);

/** Drops a view's depth before its transform is replaced, and animates that change in 3D. */
export function willReplaceTransform(view: UIView): void {
  willChange(view, channel);
  // Both channels write one CSS property.
  const flatTrack = trackOf(view, flatChannel);
  if (flatTrack) interrupt(flatTrack);
  deep.delete(view);
}

export const transform3DOf = (view: UIView): CATransform3D =>
  deep.get(view) ?? CATransform3DMakeAffineTransform(view.transform);

export function setTransform3D(view: UIView, given: CATransform3DLike | null): void {
  const transform = coerce(transform3DType, given ?? CATransform3DIdentity, 'UIView.transform3D');
  const affine = CATransform3DGetAffineTransform(transform);
  if (CATransform3DIsAffine(transform)) {
    view.transform = affine;
    return;
  }
  willReplaceTransform(view);
  withoutAnimation(() => (view.transform = affine));
  deep.set(view, transform);
  setStyles(view, { transform: `matrix3d(${entriesOf(transform).join()})` });
}
