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
/** The view's `LibraryDriver` while the library drives all its drags, else null. */
export const activeDriver = Symbol();
/** Whether the library drives any of the view's drags, and so needs its pan and its content box. */
export const needsPan = Symbol();
/** The `contentSize` that was assigned, or null while the size is measured from the content. */
export const assignedSize = Symbol();
