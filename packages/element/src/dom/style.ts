/** An element's `style` for the library's own use. The public getter also calls `keepOwnStyles`. */
export const unwatchedStyle = Symbol();
/** A method that `keepOwnStyles` calls, for styles that `setStyles` did not write, such as a frame. */
export const restoreStyles = Symbol();
/** The inline styles that stand for an element's properties, such as its alpha. */
const ownValues = Symbol();

/**
 * `none` inside a view that takes no pointers. A part that takes them inside a box that lets them
 * through cannot inherit `pointer-events`, so it reads this.
 */
export const POINTER_EVENTS = '--ui-pointer-events';

type Styled = HTMLElement & {
  [unwatchedStyle]?: CSSStyleDeclaration;
  [restoreStyles]?(): void;
  [ownValues]?: Record<string, string>;
};

const awaitingCheck = new Set<Styled>();

function checkStyles(): void {
  for (const element of awaitingCheck) {
    const style = element[unwatchedStyle]!;
    for (const [name, value] of Object.entries(element[ownValues] ?? {})) {
      if (!style.getPropertyValue(name)) style.setProperty(name, value);
    }
    element[restoreStyles]?.();
  }
  awaitingCheck.clear();
}

/**
 * Puts back, before the next paint, those of its own styles that an element is about to lose. Vue
 * and Lit replace the whole `style` attribute when a binding to it changes.
 */
export function keepOwnStyles(element: Styled): void {
  if (!awaitingCheck.size) queueMicrotask(checkStyles);
  awaitingCheck.add(element);
}

/**
 * Sets inline properties through the CSSOM, which a strict CSP allows. Null removes one. Our own
 * elements restore these values, so a value that belongs to the page goes straight to `style`.
 */
export function setStyles(
  element: Styled,
  styles: Record<string, string | number | null | undefined>,
): void {
  const style = element[unwatchedStyle] ?? element.style;
  const values = (element[ownValues] ??= {});
  for (const [name, value] of Object.entries(styles)) {
    style.setProperty(name, (values[name] = `${value ?? ''}`));
  }
}

/** As `setStyles`, but null removes only a value that the library wrote, never the page's. */
export function keepStylesAt(element: Styled, styles: Record<string, string | null>): void {
  for (const [name, value] of Object.entries(styles)) {
    if (value ?? element[ownValues]?.[name]) setStyles(element, { [name]: value });
  }
}

/** Sets an attribute, or removes it for null; no mutation is made if it is so already. */
export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** A computed length in pixels; 0 where the browser gives none. */
export const pixels = (length: string): number => parseFloat(length) || 0;

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

let reducedMotion: MediaQueryList | undefined;

export const prefersReducedMotion = (): boolean =>
  (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
