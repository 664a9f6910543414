// A subclass's own `observedAttributes` replaces the list that it inherits, unless it repeats that.
// The library's attributes must work all the same.
import { memoize } from './memoize.js';
import { applyAttribute, spellingsOf } from './properties.js';

const missedBy = memoize((Class: { prototype: object; observedAttributes?: string[] }) => {
  const observed = new Set(Class.observedAttributes);
  return spellingsOf(Class.prototype).filter((name) => !observed.has(name));
});
const followed = new WeakSet<Element>();

/** Applies the attributes of ours that an element's class does not observe, now and as they change. */
export function followUnobservedAttributes(element: Element, earlyNames?: string[]): void {
  const missed = missedBy(element.constructor);
  if (!missed.length || followed.has(element)) return;
  followed.add(element);
  for (const { name, value } of [...element.attributes]) {
    if (missed.includes(name)) applyAttribute(element, name, value, earlyNames);
  }
  new MutationObserver((records) => {
    for (const { attributeName: name } of records) {
      applyAttribute(element, name!, element.getAttribute(name!));
    }
  }).observe(element, { attributeFilter: missed });
}
