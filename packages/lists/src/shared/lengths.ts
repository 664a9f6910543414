/** The least visible length in points, under a phone's pixel. UIKit code hides rows with 0.01. */
export const MIN_LENGTH = 0.25;
/** The greatest length of a row, item or gap, in points: as far from the screen as views are placed. */
export const MAX_LENGTH = 1_000_000;

/** Whether a length is too short to be seen. What is given such a length gets no view. */
export const isCollapsed = (length: number): boolean => Math.abs(length) < MIN_LENGTH;
