import { coerce, guarded, pointType } from '@uikit-elements/element';
import { CGPoint } from '@uikit-elements/geometry';
import type { Vector } from './axes.js';
import type { ScrollEngine } from './engine.js';

/** Offers the landing point to the observers and then the delegate, and returns the one chosen. */
export function offerTarget(engine: ScrollEngine, speed: Vector, proposed: Vector): Vector {
  const { view } = engine;
  for (const observer of engine.observers)
    proposed = observer.retarget?.(proposed, speed) ?? proposed;
  const velocity = new CGPoint(speed);
  const target = new CGPoint(proposed);
  const chosen = guarded(() => {
    const result = view.delegate?.scrollViewWillEndDragging?.(view, velocity, target);
    // An arrow function that only logs may return anything, such as the length of an array.
    return typeof result === 'object' && result
      ? coerce(pointType, result, "scrollViewWillEndDragging's result")
      : null;
  });
  engine.emit('willenddragging', { velocity, target: chosen ?? target });
  return chosen ? [chosen.x, chosen.y] : proposed;
}
