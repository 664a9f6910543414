// The members of a scroll view that the classes built on it may use.

/** The view's `ScrollEngine`. */
export const scrollEngine = Symbol();
/** The view's `LibraryDriver`. */
export const libraryDriver = Symbol();
/** The view's `ContentFitter`. Only a real scroller has one, so a pager's scroll view has none. */
export const contentFitter = Symbol();
/** Lets a subclass show its offset some other way than by scrolling the element. */
export const createSurface = Symbol();
/** To be called after an observer was added or removed, or its needs changed. */
export const configure = Symbol();
/** Whether the library has to drive every drag of the view. */
export const needsLibrary = Symbol();
/** The `contentSize` that was assigned, or null while the size is measured from the content. */
export const assignedSize = Symbol();
