/** Gives an alert controller's `AlertBehavior`. */
export const alertBehavior = Symbol();

/** How an alert's presentation differs from that of any other screen. */
export interface AlertBehavior {
  /** The keyframes of its arrival, or of its leaving, and the element that they move. */
  move(isArriving: boolean): [HTMLElement, Keyframe[]];
  /** The user pressed Escape, or tapped outside. */
  cancel(isTap: boolean): void;
  /** What takes the focus, if not the controller. */
  focus(): HTMLElement | undefined;
}
