// Finds what shows in content that the page wrote.
import { isElement } from '@uikit-elements/element';
import { clientToLocal, type UIView } from '@uikit-elements/view';
import { CGRect, type CGAffineTransform } from '@uikit-elements/geometry';
import type { Landmark } from './place.js';

/** Siblings that are tried where content is out of order; a design choice. */
const MAX_TRIES = 200;

/** There is only one, since every live range slows the DOM's changes until it is collected. */
let range: Range | undefined;

const childrenOf = (element: Element): ArrayLike<Node> =>
  (element as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ??
  (element.shadowRoot ?? element).childNodes;

function textRect(node: Node): DOMRect {
  (range ??= new Range()).selectNode(node);
  const rect = range.getBoundingClientRect();
  // A range keeps its nodes alive.
  range.selectNodeContents(document);
  return rect;
}

/** Null if the node has no box, or one that does not scroll with the rest. */
function rectOf(node: Node | undefined, toContent: CGAffineTransform | null): CGRect | null {
  if (!node?.isConnected || !toContent) return null;
  const style = isElement(node) ? getComputedStyle(node) : null;
  if (style && /sticky|fixed/.test(style.position)) return null;
  if (style?.display === 'contents') {
    const nodes = Array.from(childrenOf(node as Element));
    const firstRect = (): CGRect | null =>
      nodes.reduce<CGRect | null>((found, each) => found ?? rectOf(each, toContent), null);
    const first = firstRect();
    nodes.reverse();
    return first && first.union(firstRect()!);
  }
  const rect = style ? (node as Element).getBoundingClientRect() : textRect(node);
  return rect.width || rect.height ? CGRect.from(rect).applying(toContent) : null;
}

/** This is made outside the search, so that its closure holds on to no node. */
const locator = (view: UIView, node: WeakRef<Node>) => (): CGRect | null =>
  rectOf(node.deref(), clientToLocal(view));

/** The innermost node that shows and passes the test, and then those around it. */
export function landmarksIn(
  view: UIView,
  isPast: (rect: CGRect) => boolean,
  visible: CGRect,
  parent: Element = view,
  toContent = clientToLocal(view),
): Landmark[] {
  const nodes = childrenOf(parent);
  let first = 0;
  // Content is nearly always in order, and may have thousands of children.
  for (let end = nodes.length; first < end;) {
    const middle = (first + end) >>> 1;
    let [index, rect] = [middle, rectOf(nodes[middle], toContent)];
    while (!rect && ++index < end) rect = rectOf(nodes[index], toContent);
    if (rect && !isPast(rect)) first = index + 1;
    else end = middle;
  }
  for (let step = 0, tries = 0; step < nodes.length && tries < MAX_TRIES; step++) {
    const node = nodes[(first + step) % nodes.length]!;
    const rect = rectOf(node, toContent);
    if (rect) tries++;
    if (!rect || !isPast(rect) || !rect.intersects(visible)) continue;
    const isLeaf =
      !isElement(node) ||
      visible.contains(rect) ||
      /auto|scroll/.test(getComputedStyle(node).overflow);
    const inner = isLeaf ? [] : landmarksIn(view, isPast, visible, node, toContent);
    return [...inner, { rect, locate: locator(view, new WeakRef(node)) }];
  }
  return [];
}
