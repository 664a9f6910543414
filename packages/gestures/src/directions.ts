/** A direction on the screen. */
export type UISwipeGestureRecognizerDirection = 'right' | 'left' | 'up' | 'down';

/** @internal The direction in which a movement mostly goes. */
export function directionOf(dx: number, dy: number): UISwipeGestureRecognizerDirection {
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? 'right' : 'left';
  return dy > 0 ? 'down' : 'up';
}
