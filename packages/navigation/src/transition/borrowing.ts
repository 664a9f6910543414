import { moveNode, setStyles, viewState, type UIView } from '@uikit-elements/core';
import { framesByView } from './container-view.js';

/** Lends a screen's view to an animator. Returns the function that puts it back as it was. */
export function lendView(view: UIView): () => void {
  const { box, controller } = view[viewState];
  const { transform, isHidden } = view;
  const { bounds, center } = box ? view : ({} as Partial<UIView>);
  const { opacity } = view.style;
  const carrier = controller ?? view;
  const { parentNode, nextSibling } = carrier;
  const frame = framesByView.get(view);
  // Taking it out of the DOM would lose its state, and its place in the page's markup.
  if (frame) view.removeFromSuperview = () => void (frame.hidden = true);
  return () => {
    Reflect.deleteProperty(view, 'removeFromSuperview');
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
