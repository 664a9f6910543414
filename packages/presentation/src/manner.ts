/** How a controller, such as an alert, presents itself in its own way. */
export const ownManner = Symbol();

export interface Manner {
  /** The keyframes of its arrival, or of its leaving, and the element that they move. */
  move(isArriving: boolean): [HTMLElement, Keyframe[]];
  /** The user pressed Escape, or tapped outside. */
  cancel(isTap: boolean): void;
  /** What takes the focus, if not the controller. */
  focus(): HTMLElement | undefined;
}
