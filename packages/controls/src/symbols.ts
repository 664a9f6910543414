// The keys of members that the library's own controls call or override, and users do not see.

/** @internal Called after the control's `state` or an alignment changed. */
export const controlStateDidChange = Symbol();
/** @internal Sends the actions for one event, with the DOM event that caused it. */
export const sendControlEvent = Symbol();
/** @internal Called after the events of a touch that the control no longer follows. */
export const touchDidEnd = Symbol();
/** @internal Cancels the touch of a control that is disabled or has left its window. */
export const cancelIfUnusable = Symbol();
/** @internal Runs a `UIAction`'s handler for a sender. */
export const performAction = Symbol();
