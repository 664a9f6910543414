import { defineProperties, distortionOf, optionSetType } from '@uikit-elements/element';
import type { TargetAction, UIView } from '@uikit-elements/view';
import { CGAffineTransform, CGPoint } from '@uikit-elements/geometry';
import { directionOf } from './directions.js';
import { outranksScrolling } from './requirements.js';
import { claimsDrag, edgeView } from './symbols.js';
import type { UIEvent } from './ui-event.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UIPanGestureRecognizer } from './ui-pan-gesture-recognizer.js';
import type { UITouch } from './ui-touch.js';

/** An edge of a rectangle, or all four. */
export type UIRectEdge = 'top' | 'left' | 'bottom' | 'right' | 'all';

/** Points from an edge within which the touch must land. Ours: UIKit does not publish it. */
const EDGE_WIDTH = 20;

/** The edge that a drag in each direction comes from. */
const EDGE_BEHIND = { right: 'left', left: 'right', down: 'top', up: 'bottom' } as const;

/** Recognizes a pan inwards from an edge of its view's window, which may be a `<ui-window>`. */
export class UIScreenEdgePanGestureRecognizer extends UIPanGestureRecognizer {
  /** Those of `edges` at which the first touch landed. */
  #touched: UIRectEdge[] = [];
  /** From client vectors to the window's, whose edges turn with it. */
  #toWindow = CGAffineTransform.identity;

  /** The edges that it may start from: none at first. One may be assigned without the array. */
  declare edges: UIRectEdge | readonly UIRectEdge[];

  static {
    defineProperties<UIScreenEdgePanGestureRecognizer>(this, {
      edges: {
        type: optionSetType('top', 'left', 'bottom', 'right', 'all'),
        initial: Object.freeze([]),
      },
    });
  }

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UIScreenEdgePanGestureRecognizer>) {
    super(options as TargetAction<UIPanGestureRecognizer> | undefined);
  }

  override touchesBegan(touches: ReadonlySet<UITouch>, event: UIEvent): void {
    super.touchesBegan(touches, event);
    const window = this[edgeView];
    if (!window || this.#touched.length) return;
    const { x, y } = this.location({ in: window });
    const { minX, minY, maxX, maxY } = window.bounds;
    const gaps = { left: x - minX, right: maxX - x, top: y - minY, bottom: maxY - y };
    this.#touched = Object.values(EDGE_BEHIND).filter(
      (edge) =>
        gaps[edge] <= EDGE_WIDTH && (this.edges.includes(edge) || this.edges.includes('all')),
    );
    if (this.#touched.length) this.#toWindow = distortionOf(window).inverted();
    else this.state = 'failed';
  }

  override reset(): void {
    super.reset();
    this.#touched = [];
  }

  /** A pager or scroll view, around the view or in it, waits for the edge pan to fail. */
  override shouldBeRequiredToFail(other: UIGestureRecognizer): boolean {
    return outranksScrolling(this, other);
  }

  /** @internal */
  get [edgeView](): UIView | null | undefined {
    return this.view?.window;
  }

  /** @internal */
  override [claimsDrag](dx: number, dy: number): boolean {
    const { x, y } = new CGPoint(dx, dy).applying(this.#toWindow);
    return this.#touched.includes(EDGE_BEHIND[directionOf(x, y)]);
  }
}
