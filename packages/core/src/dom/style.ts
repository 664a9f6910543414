/** Sets inline properties through the CSSOM, which a strict CSP allows. Null removes one. */
export function setStyles(
  element: HTMLElement,
  styles: Record<string, string | number | null | undefined>,
): void {
  for (const [name, value] of Object.entries(styles)) {
    element.style.setProperty(name, `${value ?? ''}`);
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

export const prefersReducedMotion = (): boolean =>
  matchMedia('(prefers-reduced-motion: reduce)').matches;
