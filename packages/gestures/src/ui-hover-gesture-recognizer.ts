import { elementOf, type TargetAction, type UIView } from '@uikit-elements/view';
import { takesTouches } from './dispatcher.js';
import { isUnderWay } from './states.js';
import { latestTouches, prepareView, causingEvent } from './symbols.js';
import type { UIEvent } from './ui-event.js';
import { UIGestureRecognizer } from './ui-gesture-recognizer.js';
import { UITouch } from './ui-touch.js';

/** Follows the mouse or a pen over its view: it begins on entering, and ends on leaving. */
export class UIHoverGestureRecognizer extends UIGestureRecognizer {
  /** Stands for the pointer, which touches nothing. */
  #pointer: UITouch[] = [];

  // This constructor only gives the action's sender its type.
  constructor(options?: TargetAction<UIHoverGestureRecognizer>) {
    super(options);
  }

  override reset(): void {
    this.#pointer = [];
  }

  override shouldReceive(_event: UIEvent): boolean {
    return false;
  }

  override canPrevent(_other: UIGestureRecognizer): boolean {
    return false;
  }

  override canBePrevented(_other: UIGestureRecognizer): boolean {
    return false;
  }

  /** @internal */
  override get [latestTouches](): UITouch[] {
    return this.#pointer;
  }

  /** @internal */
  override [prepareView](view: UIView, signal: AbortSignal): void {
    for (const type of ['pointerenter', 'pointermove', 'pointerleave'] as const) {
      elementOf(view).addEventListener(type, (event) => this.#follow(view, event), { signal });
    }
  }

  #follow(view: UIView, event: PointerEvent): void {
    const pointer = new UITouch(event);
    const isAllowed = pointer.type !== 'direct' && this.allowedTouchTypes.includes(pointer.type);
    // The pointer that began the gesture must be able to end it.
    if (!isAllowed && pointer.type !== this.#pointer[0]?.type) return;
    const isOver = isAllowed && event.type !== 'pointerleave' && takesTouches(view);
    if (!isOver && !isUnderWay(this)) return;
    this[causingEvent] = event;
    this.#pointer = [pointer];
    this.state = isOver ? 'changed' : 'ended';
  }
}
