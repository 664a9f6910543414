/** For a bar, or a screen or an item that one shows, the function that redraws that bar. */
export const barRedraws = new WeakMap<object, () => void>();

/** Redraws the navigation bar that shows `source`, if one does. */
export const redrawBarOf = (source: object | null): void => barRedraws.get(source!)?.();
