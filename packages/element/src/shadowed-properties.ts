/*
 * A value that is assigned before its setter exists becomes an own property, which then hides the
 * setter. That happens before an element is defined, before a category is imported, and with a
 * subclass's class fields.
 */
import { aliasSetters } from './aliases.js';
import { Emitter } from './emitter.js';
import { PlainElement } from './lit-on-demand.js';
import { hasDefinitions, isLibraryClass } from './registry.js';
import { guarded } from './reporting.js';

/** Sent before a class or its prototype gains the members of these names. */
export const willAddMembers = new Emitter<[target: object, names: string[]]>();

/** Sent before an own property that a defined element was given goes to the setter that it hides. */
export const willReassignField = new Emitter<[element: Element, name: string]>();

let isScanDue = false;

/** Rises whenever a class gains members, so that a detached element can tell that it missed some. */
export let membersVersion = 0;

/** The key under which an element keeps the `membersVersion` that it has caught up with. */
export const knownVersion = Symbol();

willAddMembers.subscribe(() => {
  membersVersion++;
  if (isScanDue || !hasDefinitions()) return;
  isScanDue = true;
  queueMicrotask(() => {
    isScanDue = false;
    reassignUnder(document);
  });
});

function reassignUnder(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) {
    if (knownVersion in element) reassignShadowedProperties(element);
    if (element.shadowRoot) reassignUnder(element.shadowRoot);
  }
}

/** A property's descriptor, whose setter is only looked at. */
interface Definition {
  set?: object;
}

/** The definitions of a name along a prototype chain. The DOM's classes do not count: browsers add to them. */
export function definitionsOf(owner: object | null, name: string): Definition[] {
  const isOurs = owner && owner !== PlainElement && owner !== PlainElement.prototype;
  if (!isOurs || !(name in owner)) return [];
  const own = Object.getOwnPropertyDescriptor(owner, name);
  const inherited = definitionsOf(Object.getPrototypeOf(owner) as object, name);
  return own ? [own, ...inherited] : inherited;
}

/** Assigns again, through their setters, the own properties that hide them. */
export function reassignShadowedProperties(element: Element, earlyNames?: string[]): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const shadowed = Object.keys(element).filter((name) => {
    const set = definitionsOf(prototype, name).find((each) => each.set)?.set;
    if (!set || earlyNames?.includes(name)) return set;
    // A subclass may well have a field of its own called `selected` or `cornerRadius`.
    if (aliasSetters.has(set) && !isLibraryClass(element.constructor)) return false;
    willReassignField.send(element, name);
    return true;
  });
  const bag = element as unknown as Record<string, unknown>;
  const values = shadowed.map((name) => bag[name]);
  // All go first, since one setter may read another property.
  for (const name of shadowed) Reflect.deleteProperty(bag, name);
  shadowed.forEach((name, index) => guarded(() => (bag[name] = values[index])));
}
