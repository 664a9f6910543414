/** How far the keyboard overlaps a scroll view, in points. Also the brand of one that can inset. */
export const keyboardInset = Symbol();
