import { parentMoves, type UIViewController } from '@uikit-elements/view';

/** Screens between a stack's `willMoveToParent` and its `didMoveToParent`. */
export const movingScreens = new WeakMap<Element, 'in' | 'out'>();

/** Whether a controller, or one that it is inside of, is moving that way. */
export function isMoving(controller: UIViewController | null, way: 'in' | 'out'): boolean {
  if (!controller) return false;
  const { parent } = controller;
  // A stack knows better, since a push or a pop can be taken back.
  const moves = parent && 'pushViewController' in parent ? movingScreens : parentMoves;
  return moves.get(controller) === way || isMoving(parent, way);
}
