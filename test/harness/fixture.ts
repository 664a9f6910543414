import { afterTest } from './cleanup.js';

/**
 * Puts markup or an element in the page, inside a plain `<div>` that is removed after the test.
 * Returns the first element that is not a `<style>`.
 */
export function fixture<T extends Element = HTMLElement>(content: string | T): T {
  const container = document.body.appendChild(document.createElement('div'));
  afterTest(() => container.remove());
  if (typeof content !== 'string') return container.appendChild(content);
  container.innerHTML = content;
  const element = container.querySelector<T>(':scope > :not(style)');
  if (!element && !container.firstElementChild) throw new Error('fixture() needs an element.');
  return element ?? (container.firstElementChild as T);
}
