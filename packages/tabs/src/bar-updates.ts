/** For a tab bar item, or a screen that has one, the function that redraws the bar that shows it. */
export const barRedraws = new WeakMap<Element, () => void>();

/** Redraws the tab bar that shows `source`, if one does. */
export const redrawBarOf = (source: Element): void => barRedraws.get(source)?.();
