import type { ReactiveElement } from '@lit/reactive-element';
import { adoptShadowStyles } from './default-styles.js';

/** The styles of the element's class and superclasses. */
export const stylesOf = (element: Element): (typeof ReactiveElement)['elementStyles'] =>
  (element.constructor as typeof ReactiveElement).elementStyles;

/** Gives the element an empty, styled shadow root. */
export function attachStyledShadow(
  element: Element,
  options?: Partial<ShadowRootInit>,
): ShadowRoot {
  const root = element.attachShadow({ mode: 'open', ...options });
  adoptShadowStyles(root, stylesOf(element));
  return root;
}

/** The element's shadow root, made on first use with a slot for its children. */
export function shadowOf(element: Element): ShadowRoot {
  if (!element.shadowRoot) appendPart(attachStyledShadow(element), 'slot');
  return element.shadowRoot!;
}

/** Appends a new element to a shadow tree; `part` is the name that `::part()` reaches it by. */
export function appendPart<Tag extends keyof HTMLElementTagNameMap>(
  parent: ParentNode,
  tag: Tag,
  part?: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (part) element.setAttribute('part', part);
  return parent.appendChild(element);
}
