import { guarded, setStyles } from '@uikit-elements/element';
import { assignedBoxOf, controllerOf, moveNode, type UIView } from '@uikit-elements/view';
import { framesByView } from './container-view.js';

/** Lent views outside any stage that their animator has removed, which only hides them. */
const setAside = new WeakSet<UIView>();

/** Shows a lent view again, if its animator had removed it. */
export function unhideLentView(view: UIView): void {
  if (setAside.delete(view)) view.isHidden = false;
}

/** Lends a screen's view to an animator. Returns the function that puts it back as it was. */
function lendView(view: UIView): () => void {
  const box = assignedBoxOf(view);
  const controller = controllerOf(view);
  const { transform, isHidden } = view;
  const { bounds, center } = box ? view : ({} as Partial<UIView>);
  const { opacity } = view.style;
  const carrier = controller ?? view;
  const { parentNode, nextSibling } = carrier;
  const frame = framesByView.get(view);
  // A view that left the DOM would lose its state and its place in the markup, so it is only hidden.
  view.removeFromSuperview = () => {
    (frame ?? view).hidden = true;
    if (!frame) setAside.add(view);
  };
  return () => {
    Reflect.deleteProperty(view, 'removeFromSuperview');
    setAside.delete(view);
    if (frame) frame.hidden = false;
    if (parentNode && carrier.parentNode && carrier.parentNode !== parentNode) {
      moveNode(parentNode, carrier, nextSibling?.parentNode === parentNode ? nextSibling : null);
    }
    view.layer.removeAllAnimations?.();
    view.transform = transform;
    view.isHidden = isHidden;
    if (box) Object.assign(view, { bounds, center });
    else view.frame = null;
    setStyles(view, { opacity });
  };
}

/** Lends both sides. The function returned also removes what the animator added, unless told not to. */
export function lendViews(
  containerView: UIView,
  views: (UIView | null)[],
): (keepsSubviews: boolean) => void {
  const before = [...containerView.children];
  const restorers = views.filter((view) => !!view).map(lendView);
  return (keepsSubviews) => {
    for (const restore of restorers) guarded(restore);
    if (keepsSubviews) return;
    for (const child of [...containerView.children]) if (!before.includes(child)) child.remove();
  };
}
