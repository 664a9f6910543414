import { isKindOf } from '@uikit-elements/element';
import { assignedBoxOf, isView, setBox, type Box, type UIView } from '@uikit-elements/view';
import { CGPoint, CGRect } from '@uikit-elements/geometry';
import { SIZE } from './equations.js';
import { guideState, parentOf } from './graph.js';
import type { Problem } from './problem.js';

/** To the nearest device pixel. Halves go up, as in UIKit, also from a rounding error below. */
export const snap = (length: number, scale = devicePixelRatio): number =>
  Math.round(length * scale + 1e-4) / scale + 0;

/** The solved frames. Edges are snapped from the outermost solved view, so those that met still do. */
function boxesOf(problem: Problem): Map<UIView, Box> {
  const origins = new Map<UIView | null, { x: number; y: number }>();
  const boxes = new Map<UIView, Box>();
  const scale = devicePixelRatio;
  const between = (from: number, to: number): number =>
    snap(snap(to, scale) - snap(from, scale), scale);
  for (const start of problem.framed) {
    const unplaced: UIView[] = [];
    let view: UIView | null = start;
    for (; view && problem.framed.has(view) && !origins.has(view); view = parentOf(view)) {
      unplaced.push(view);
    }
    let outer = origins.get(view) ?? CGPoint.zero;
    for (const inner of unplaced.reverse()) {
      const box = assignedBoxOf(inner);
      const origin = {
        x: outer.x + (problem.valueOf(inner, 0) ?? box?.x ?? 0),
        y: outer.y + (problem.valueOf(inner, 1) ?? box?.y ?? 0),
      };
      boxes.set(inner, {
        x: between(outer.x, origin.x),
        y: between(outer.y, origin.y),
        width: between(origin.x, origin.x + (problem.valueOf(inner, SIZE) ?? 0)),
        height: between(origin.y, origin.y + (problem.valueOf(inner, SIZE + 1) ?? 0)),
      });
      origins.set(inner, (outer = origin));
    }
  }
  return boxes;
}

/** Gives views and guides their solved frames, leaving alone those that have them already. */
export function writeFrames(problem: Problem): void {
  for (const [view, box] of boxesOf(problem)) {
    const old = assignedBoxOf(view);
    const isSame =
      old?.x === box.x && old.y === box.y && old.width === box.width && old.height === box.height;
    if (!isSame) setBox(view, box);
  }
  for (const item of problem.equations.variables.keys()) {
    if (isView(item)) continue;
    const state = item[guideState];
    const frame = new CGRect([0, 1, 2, 3].map((part) => snap(problem.valueOf(item, part) ?? 0)));
    if (String(frame) === String(state.frame)) continue;
    state.frame = frame;
    // Of the guides that a view provides, only a scroll view's content guide is solved for.
    if (state.kind && isKindOf(state.owner, 'UIScrollView')) state.owner.contentSize = frame.size;
  }
}
