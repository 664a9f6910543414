import type { CGPoint } from '@uikit-elements/geometry';
import { claimsDrag } from './symbols.js';
import { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
import type { InView } from './ui-touch.js';

/** A pan that begins only sideways, and has no `y`. Drags up and down still scroll the page. */
export class UIHorizontalPanGestureRecognizer extends UIPanGestureRecognizer {
  override translation(options: InView): CGPoint {
    return super.translation(options).with({ y: 0 });
  }

  override velocity(options: InView): CGPoint {
    return super.velocity(options).with({ y: 0 });
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number): boolean {
    return Math.abs(dx) > Math.abs(dy);
  }
}

/** A pan that begins only up or down, and has no `x`. Sideways drags still scroll the page. */
export class UIVerticalPanGestureRecognizer extends UIPanGestureRecognizer {
  override translation(options: InView): CGPoint {
    return super.translation(options).with({ x: 0 });
  }

  override velocity(options: InView): CGPoint {
    return super.velocity(options).with({ x: 0 });
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number): boolean {
    return Math.abs(dx) <= Math.abs(dy);
  }
}
