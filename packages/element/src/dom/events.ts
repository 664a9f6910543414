/**
 * Sends a bubbling DOM event. Returns false if it is cancelable and a listener cancelled it.
 * The event and its detail must be declared, so that no listener goes without types.
 */
export const emit = <Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  detail?: HTMLElementEventMap[Type] extends CustomEvent<infer Detail> ? Detail : null,
  options?: EventInit,
): boolean => target.dispatchEvent(new CustomEvent(type, { bubbles: true, detail, ...options }));
