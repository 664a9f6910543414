import type { UIViewAnimationOptions } from '@uikit-elements/animation';
import { coerce, functionType, guarded, lengthType, typeWhere } from '@uikit-elements/element';
import {
  UIView,
  UIViewController,
  beginAppearance,
  beginShowing,
  endAppearance,
  endShowing,
} from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';

/** What `UIViewController.transition` takes. */
export interface UIChildTransitionLabels {
  from: UIViewController;
  to: UIViewController;
  duration: number;
  options?: UIViewAnimationOptions | UIViewAnimationOptions[number];
  animations?: (() => void) | null;
  completion?: ((finished: boolean) => void) | null;
}

/** The last swap that each child took part in. Only that swap ends the child's appearance. */
const lastSwaps = new WeakMap<UIViewController, symbol>();

export function transitionChildren(
  parent: UIViewController,
  labels: UIChildTransitionLabels,
): Promise<boolean> {
  const call = 'UIViewController.transition';
  checkLabels(call, labels, ['from', 'to', 'duration', 'options', 'animations', 'completion']);
  const childType = typeWhere<UIViewController>(
    'a child of this controller (call addChild first)',
    (value) => value instanceof UIViewController && value.parent === parent,
  );
  const from = coerce(childType, labels?.from, `${call}: from`);
  const to = coerce(childType, labels.to, `${call}: to`);
  const duration = coerce(lengthType, labels.duration, `${call}: duration`);
  const [animations, completion] = (['animations', 'completion'] as const).map(
    (name) => labels[name] && coerce(functionType, labels[name], `${call}: ${name}`),
  );
  const { superview } = from.view;
  if (!superview || from === to) {
    throw new TypeError(`${call}: from must be showing, and differ from to. Add its view first.`);
  }
  const { options = [] } = labels;
  // A flip or a dissolve shows a snapshot of the old view, so the view itself must go at once.
  const usesSnapshot = /transition/i.test(String(options));
  const swap = Symbol();
  return UIView.transition({
    with: superview,
    duration,
    options: usesSnapshot ? options : [options, 'allowAnimatedContent' as const].flat(),
    animations() {
      for (const child of [from, to]) lastSwaps.set(child, swap);
      UIView.performWithoutAnimation(() => {
        beginAppearance(from, false, duration > 0);
        beginShowing(parent, to, duration > 0);
        superview.insertSubview(to.view, { aboveSubview: from.view });
      });
      if (usesSnapshot) from.view.removeFromSuperview();
      guarded(() => animations?.());
    },
    completion(finished) {
      if (lastSwaps.get(from) === swap) {
        from.view.removeFromSuperview();
        endAppearance(from);
      }
      if (lastSwaps.get(to) === swap) endShowing(parent, to);
      completion?.(finished);
    },
  });
}
