import { declarationOf, isLibraryClass, type UIElement } from '@uikit-elements/element';
import { allAttributes } from './catalog.js';
import { descriptorOf, warnOnce } from './tripwires.js';

/** Letters that a name needs before a slip in it counts: `name` is no misspelling of `frame`. */
const SHORTEST = 7;

/** What is left of a name however it is cased and hyphenated, with or without its `is`. */
const fold = (name: string): string =>
  name
    .replaceAll('-', '')
    .toLowerCase()
    .replace(/^(is|ui)/, '');

/** Whether one letter added, dropped or changed, or two swapped, turns `a` into `b`. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2);
  return isSwap || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
}

/** Whether `written` looks like a try at `name`. */
export function resembles(written: string, name: string): boolean {
  const [a, b] = [fold(written), fold(name)];
  return a === b || (b.length >= SHORTEST && isOneSlipFrom(a, b));
}

const observedBy = (Class: object): string[] =>
  (Class as typeof UIElement).observedAttributes.filter((name) => allAttributes.has(name));

/** Warns of attributes that are nearly one of the element's own. */
export function inspectAttributeNames(element: Element): void {
  // A subclass may have attributes of its own.
  if (!isLibraryClass(element.constructor)) return;
  const prototype = Object.getPrototypeOf(element) as object;
  for (const name of element.getAttributeNames()) {
    const isKnown =
      !!declarationOf(prototype, name) ||
      allAttributes.has(name) ||
      name in HTMLElement.prototype ||
      /^(ui|data|aria)-/.test(name);
    if (isKnown) continue;
    const meant = observedBy(element.constructor).find(
      (attribute) =>
        resembles(name, attribute) ||
        resembles(name, declarationOf(prototype, attribute)?.[0] ?? '') ||
        (name.length >= SHORTEST && attribute.endsWith(`-${name}`)) ||
        (name === 'src' && attribute === 'image'),
    );
    if (meant)
      warnOnce(`<${element.localName} ${name}> is ignored. Did you mean ${meant}?`, element);
  }
}

/** Warns of a property assigned without its `is`, as Objective-C spells it, that has no attribute. */
export function inspectPropertyNames(element: Element): void {
  if (!isLibraryClass(element.constructor)) return;
  for (const name of Object.keys(element)) {
    const meant = `is${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    if (descriptorOf(element, meant)?.set)
      warnOnce(`${element.constructor.name}.${name} is ignored. Did you mean ${meant}?`, element);
  }
}
