// A subclass's own `observedAttributes` replaces the list that it inherits, unless it repeats that.
// The library's attributes must work all the same.
import { applyAttribute, spellingsOf } from './properties.js';

const missedByClass = new WeakMap<object, string[]>();
const followed = new WeakSet<Element>();

/** Applies the attributes of ours that an element's class does not observe, now and as they change. */
export function followUnobservedAttributes(element: Element, earlyNames?: string[]): void {
  const Class = element.constructor as { prototype: object; observedAttributes?: string[] };
  let missed = missedByClass.get(Class);
  if (!missed) {
    const observed = new Set(Class.observedAttributes);
    missed = spellingsOf(Class.prototype).filter((name) => !observed.has(name));
    missedByClass.set(Class, missed);
  }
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
