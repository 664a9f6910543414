/** Points: less than a pixel of any phone. UIKit code hides rows, headers and items with 0.01. */
export const MIN_LENGTH = 0.25;
/** Points that a row, an item or a gap is at most long: what can be placed beside the screen. */
export const MAX_LENGTH = 1_000_000;

/** Whether a length is too short to be seen. What is given such a length gets no view. */
export const isCollapsed = (length: number): boolean => Math.abs(length) < MIN_LENGTH;
