// The keys of members that the library's own classes call or override, and users do not see.

// What a built-in recognizer overrides.

/** @internal Whether a recognizer wants a movement that the browser could scroll with. */
export const claimsDrag = Symbol();
/** @internal The most fingers that a recognizer takes from the browser; more are a pinch zoom. */
export const fingersNeeded = Symbol();
/** @internal Whether the browser must be kept from cancelling a drag that would scroll nothing. */
export const needsIdleDrags = Symbol();
/** @internal Gives a recognizer's view the listeners and styles that it needs before a touch. */
export const prepareView = Symbol();
/** @internal Called before a recognizer is given a new touch, so that it can fail first. */
export const willAddTouch = Symbol();
/** @internal The touches from which a recognizer takes its location. */
export const latestTouches = Symbol();
/** @internal Called at each state that a recognizer reports, ahead of its actions. */
export const didEnterState = Symbol();
/** @internal The DOM event that a recognizer's actions are given. */
export const causingEvent = Symbol();

// What a scroll view and the back swipe use of a pan.

/** @internal Makes a pan begin with no slop. */
export const beginAtOnce = Symbol();
/** @internal A pan's translation or velocity in its own view, with no checks and no struct. */
export const inOwnView = Symbol();
/** @internal A pan's velocity in client pixels per millisecond. */
export const clientVelocity = Symbol();
/** @internal The view at whose edges an edge pan starts. */
export const edgeView = Symbol();

// What the dispatcher uses of touches, recognizers and views.

/** @internal The record that the dispatcher keeps about a touch. */
export const touchState = Symbol();
/** @internal The view that a recognizer was added to. */
export const attachedView = Symbol();
/** @internal Takes a new touch into a recognizer's attempt. */
export const addTouch = Symbol();
/** @internal Hands a recognizer the latest phase of a touch. */
export const receiveTouch = Symbol();
/** @internal Whether a recognizer has a touch and wants more of it. */
export const isFollowing = Symbol();
/** @internal Whether a recognizer has a touch and has neither recognized nor failed. */
export const isUndecidedAbout = Symbol();
/** @internal Cancels a recognizer's attempt. */
export const cancelAttempt = Symbol();
/** @internal Resets all the recognizers whose attempt is over. */
export const resetFinished = Symbol();
/** @internal True of a view that keeps a landing finger from all that is inside it. */
export const catchesTouches = Symbol();
