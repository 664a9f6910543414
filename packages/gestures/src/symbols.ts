/** @internal Asks a recognizer whether it wants a movement that the browser could scroll with. */
export const claimsDrag = Symbol();
/** @internal Makes a pan begin with no slop. */
export const beginAtOnce = Symbol();
/** @internal The most fingers that a recognizer takes from the browser; more are a pinch zoom. */
export const fingersNeeded = Symbol();
/** @internal The view at whose edges an edge pan starts. */
export const edgeView = Symbol();

/** @internal Does what a built-in recognizer is for, ahead of its actions. */
export const act = Symbol();
/** @internal A pan's translation or velocity in its own view, with no checks and no struct. */
export const inOwnView = Symbol();
/** @internal */
export const clientVelocity = Symbol();
/** @internal The DOM event that a recognizer's actions are given. */
export const cause = Symbol();

// Between the dispatcher, a touch and a recognizer.

/** @internal */
export const touchState = Symbol();
/** @internal */
export const attachedView = Symbol();
/** @internal */
export const enrol = Symbol();
/** @internal */
export const isListening = Symbol();
/** @internal */
export const latestTouches = Symbol();
/** @internal */
export const abandon = Symbol();
/** @internal */
export const updateView = Symbol();
/** @internal */
export const willEnrol = Symbol();
/** @internal */
export const receive = Symbol();
/** @internal */
export const ownTouches = Symbol();
/** @internal */
export const prepareView = Symbol();
/** True of a view that keeps a landing finger from all that is inside it. */
export const catchesTouches = Symbol();
