/** For a screen, a navigation item or a bar button item, what redraws the bar that shows it. */
export const redrawers = new WeakMap<object, () => void>();

export const didChange = (source: object | null): void => redrawers.get(source!)?.();
