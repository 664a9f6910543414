import { screenBoxOf, type ScreenBox } from '@uikit-elements/element';
import { elementOf, pageOf, sizeOf, transformBetween, type UIView } from '@uikit-elements/view';
import { CGAffineTransform, CGRect } from '@uikit-elements/geometry';

/** Views that the debugger shows. Each is measured at every change, so this bounds the pause. */
export const MAX_VIEWS = 1000;
/** Points by which two views may overlap and still share a plane: layout rounds to less. */
const TOUCHING = 0.5;

/** One view, as it was when the hierarchy was read. */
export interface ViewNode {
  readonly view: UIView;
  readonly parent: ViewNode | null;
  readonly children: ViewNode[];
  readonly depth: number;
  /** Null where nothing says where the view would be. */
  readonly box: ScreenBox | null;
  /** The box, and what its ancestors' clipping leaves of the screen, as client rects. */
  readonly rect: CGRect;
  readonly clip: CGRect;
  /** Its opacity times its ancestors'; 0 if it is hidden. */
  readonly alpha: number;
  /** Its plane, counted from the back. */
  level: number;
}

export interface Snapshot {
  readonly root: ViewNode;
  readonly nodes: ReadonlyMap<UIView, ViewNode>;
  readonly isTruncated: boolean;
}

const rectOf = ({ width, height, toClient }: ScreenBox): CGRect =>
  new CGRect(0, 0, width, height).applying(toClient);

/** A view that is not rendered has no client rect, but an assigned frame still places it. */
function unrenderedBox(view: UIView, parent: ViewNode | null): ScreenBox | null {
  const size = sizeOf(view);
  if (!size || (parent && !parent.box)) return null;
  let toClient = CGAffineTransform.identity;
  if (parent?.box) {
    const [inner, outer] = [view.bounds, parent.view.bounds];
    toClient = new CGAffineTransform(1, 0, 0, 1, inner.x, inner.y)
      .concatenating(transformBetween(view, parent.view))
      .concatenating([1, 0, 0, 1, -outer.x, -outer.y])
      .concatenating(parent.box.toClient);
  }
  return { width: size[0], height: size[1], toClient };
}

function readNode(view: UIView, parent: ViewNode | null): ViewNode {
  const isPage = !!pageOf(view);
  const rendered = isPage ? null : screenBoxOf(view);
  const box = rendered ?? unrenderedBox(view, parent);
  const isShown = isPage || (view.isConnected ? !!rendered && !!view.window : !view.isHidden);
  const isClipped = parent?.box && (pageOf(parent.view) ?? parent.view.clipsToBounds);
  return {
    view,
    parent,
    children: [],
    depth: parent ? parent.depth + 1 : 0,
    box,
    rect: box ? rectOf(box) : CGRect.null,
    clip: isClipped ? parent.clip.intersection(parent.rect) : (parent?.clip ?? CGRect.infinite),
    alpha:
      isShown && getComputedStyle(elementOf(view)).visibility !== 'hidden'
        ? view.alpha * (parent?.alpha ?? 1)
        : 0,
    level: 0,
  };
}

/** Puts each view one plane in front of its superview and of all that it is painted over. */
function assignLevels(root: ViewNode): void {
  const painted: { minX: number; minY: number; maxX: number; maxY: number; level: number }[] = [];
  const stack = [root];
  for (let node; (node = stack.pop());) {
    const { minX, minY, maxX, maxY, isEmpty } = node.rect;
    let level = node.parent ? node.parent.level + 1 : 0;
    for (const other of isEmpty ? [] : painted) {
      const overlap = Math.min(
        Math.min(maxX, other.maxX) - Math.max(minX, other.minX),
        Math.min(maxY, other.maxY) - Math.max(minY, other.minY),
      );
      if (overlap > TOUCHING) level = Math.max(level, other.level + 1);
    }
    node.level = level;
    if (!isEmpty) painted.push({ minX, minY, maxX, maxY, level });
    const byPaintOrder = node.children
      .map((child) => ({ child, z: Number(getComputedStyle(child.view).zIndex) || 0 }))
      .sort((a, b) => a.z - b.z);
    for (const { child } of byPaintOrder.reverse()) stack.push(child);
  }
}

/** Reads a hierarchy breadth first, so that what the cap leaves out is the deepest. */
export function takeSnapshot(top: UIView): Snapshot {
  const root = readNode(top, null);
  const nodes = new Map([[top, root]]);
  let isTruncated = false;
  for (const node of nodes.values()) {
    for (const subview of node.view.subviews) {
      if ((isTruncated = nodes.size === MAX_VIEWS)) break;
      const child = readNode(subview, node);
      node.children.push(child);
      nodes.set(subview, child);
    }
    if (isTruncated) break;
  }
  assignLevels(root);
  return { root, nodes, isTruncated };
}
