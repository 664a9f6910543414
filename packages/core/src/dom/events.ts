/** Sends a bubbling DOM event. Returns false if it is cancelable and a listener cancelled it. */
export const emit = (
  target: EventTarget,
  type: string,
  detail?: unknown,
  options?: EventInit,
): boolean => target.dispatchEvent(new CustomEvent(type, { bubbles: true, detail, ...options }));
