import { didRelocate, shadowOf } from '@uikit-elements/element';
import { isView, setSubviewHost } from '../state.js';
import { subviewsOf } from '../tree/tree.js';
import { UIView } from '../ui-view.js';
import type { UIViewController } from './ui-view-controller.js';

/** Whether an element belongs to a presentation, and so is no part of what it is written in. */
export const isForPresentation = (element: Element): boolean =>
  element.matches('[modal-presentation-style],ui-alert-controller,ui-presentation-view');

/** Whether an element never has a box: the likes of `<script>`, and the items of bars. */
export const isDescriptor = (element: Element): boolean =>
  /^((no)?script|style|template|link|meta|ui-(navigation|bar-button|tab-bar)-item)$/.test(
    element.localName,
  );

/** Children that show in their place: not comments, white space, descriptors or modals. */
export const isContent = (node: Node): boolean =>
  node.nodeType === 1
    ? !isDescriptor(node as Element) && !isForPresentation(node as Element)
    : node.nodeType === 3 && !!node.nodeValue?.trim();

export const contentOf = (controller: Element): Node[] =>
  [...controller.childNodes].filter(isContent);

/** The controller's only child if that is a view, else a new view around its content. */
export function defaultRootView(controller: UIViewController): UIView {
  const [first, second] = contentOf(controller);
  const hasTemplate = 'render' in controller;
  if (isView(first) && !second && !hasTemplate) return first;
  const view = new UIView();
  // An empty controller's view is a real child, where the page's CSS and forms reach its subviews.
  if (!first && !hasTemplate) return view;
  const root = shadowOf(controller);
  setSubviewHost(view, controller);
  view.setAttribute('part', 'view');
  view.append(...root.childNodes);
  root.append(view);
  // Only these views have a new superview. Telling all below them would make nesting quadratic.
  for (const each of [view, ...subviewsOf(view)]) each[didRelocate]();
  return view;
}
