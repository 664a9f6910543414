/** The inline styles that stand for an element's properties, such as its frame. */
interface OwnStyles {
  /** Kept, because to read an element's `style` is to ask for a check. */
  style: CSSStyleDeclaration;
  values: Record<string, string>;
  isCheckDue?: boolean;
}

const ownStyles = Symbol();

type Styled = HTMLElement & { [ownStyles]?: OwnStyles };

export const ownStylesOf = (element: Styled): OwnStyles =>
  (element[ownStyles] ??= { style: element.style, values: {} });

/**
 * Puts back, before the next paint, those of its own styles that an element is about to lose. Vue
 * and Lit replace the whole `style` attribute when a binding to it changes.
 */
export function keepOwnStyles({ [ownStyles]: own }: Styled): void {
  if (!own || own.isCheckDue) return;
  own.isCheckDue = true;
  queueMicrotask(() => {
    own.isCheckDue = false;
    for (const [name, value] of Object.entries(own.values)) {
      if (!own.style.getPropertyValue(name)) own.style.setProperty(name, value);
    }
  });
}

/**
 * Sets inline properties through the CSSOM, which a strict CSP allows. Null removes one. Our own
 * elements keep them until then, so write a value that is the page's straight to `style`.
 */
export function setStyles(
  element: HTMLElement,
  styles: Record<string, string | number | null | undefined>,
): void {
  const own = ownStylesOf(element);
  for (const [name, value] of Object.entries(styles)) {
    own.style.setProperty(name, (own.values[name] = `${value ?? ''}`));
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
