import { isKindOf } from '@uikit-elements/element';
import { assignedBoxOf, isView, pageOf, isContentBoxOf, type UIView } from '@uikit-elements/view';
import type { UIStackView } from '../stack/ui-stack-view.js';
import { isSize, type Axis } from './attributes.js';
import { parentOf, linksThrough, viewOf } from './graph.js';

/** The stack that a view is a subview of, if any. */
export function stackAround(view: UIView): UIStackView | undefined {
  const parent = parentOf(view);
  return isKindOf(parent, 'UIStackView') ? parent : undefined;
}

export const axisOfStack = (stack: UIStackView): Axis => (stack.axis === 'vertical' ? 1 : 0);

function isPositioned(view: UIView): boolean {
  for (const { constraint, ancestor } of linksThrough(view)) {
    if (ancestor === view || isSize(constraint.firstAttribute)) continue;
    const { firstItem, secondItem } = constraint;
    if (viewOf(firstItem) === view || viewOf(secondItem!) === view) return true;
  }
  return false;
}

/** Whether constraints set a view's frame. One that they do not place stays where CSS has it. */
export function isFramedByConstraints(view: UIView): boolean {
  const box = assignedBoxOf(view);
  const page = pageOf(view);
  if (view.translatesAutoresizingMaskIntoConstraints || page) return false;
  if (box) return true;
  if (!parentOf(view)) return true;
  return isPositioned(view) && !stackAround(view)?.arrangedSubviews.includes(view);
}

function childNodesOf(element: Element): Node[] {
  if (element.localName === 'slot') {
    return (element as HTMLSlotElement).assignedNodes({ flatten: true });
  }
  return [...((!isKindOf(element, 'UIScrollView') && element.shadowRoot) || element).childNodes];
}

/** Whether CSS has anything to lay out in a view: text, HTML, or subviews that have no frame. */
export function hasFlowContent(view: UIView, parent: Element = view): boolean {
  if (parent === view && !view.firstChild && !view.shadowRoot) return false;
  return childNodesOf(parent).some((node) => {
    if (node.nodeType !== node.ELEMENT_NODE) {
      return node.nodeType === node.TEXT_NODE && /\S/.test(node.nodeValue!);
    }
    // A controller has no box but its view's.
    const child = (isKindOf(node, 'UIViewController') && node.viewIfLoaded) || (node as Element);
    if (isView(child)) return !assignedBoxOf(child) && !isFramedByConstraints(child);
    if (child.localName === 'slot' || isContentBoxOf(view, child)) {
      return hasFlowContent(view, child);
    }
    return !/^(script|style|template)$/.test(child.localName);
  });
}
