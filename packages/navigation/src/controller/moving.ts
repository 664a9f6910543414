import type { UIViewController } from '@uikit-elements/core';

/** Screens between a container's `willMoveToParent` and its `didMoveToParent`. */
export const movingScreens = new WeakMap<Element, 'in' | 'out'>();

/** Whether a controller, or one that it is inside of, is moving that way. */
export const isMoving = (controller: UIViewController | null, way: 'in' | 'out'): boolean =>
  !!controller && (movingScreens.get(controller) === way || isMoving(controller.parent, way));
