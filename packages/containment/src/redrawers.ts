/** For a screen, a navigation item or a bar button item, what redraws the bar that shows it. */
export const redrawers = new WeakMap<object, () => void>();

export const didChange = (source: object | null): void => redrawers.get(source!)?.();

/** For a tab bar item, or a screen that has one, what redraws the tab bar that shows it. */
export const tabRedrawers = new WeakMap<Element, () => void>();

export const didChangeTab = (source: Element): void => tabRedrawers.get(source)?.();
