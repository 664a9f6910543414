/*
 * A value that is assigned before its setter exists becomes an own property, which then hides the
 * setter. That happens before an element is defined, before a category is imported, and with a
 * subclass's class fields.
 */
import { isAlias } from './aliases.js';
import { Emitter } from './emitter.js';
import { hasDefinitions, isLibraryClass } from './registry.js';
import { guarded } from './reporting.js';

/** Sent before a class or its prototype gains the members of these names. */
export const willAddMembers = new Emitter<[target: object, names: string[]]>();

/** Sent before an own property that a defined element was given goes to the setter that it hides. */
export const willReassignField = new Emitter<[element: Element, name: string]>();

let setterNames = new WeakMap<object, Set<string>>();
let isScanDue = false;

/** Rises whenever a class gains members, so that a detached element can tell that it missed some. */
export let membersVersion = 0;

/** The key under which an element keeps the `membersVersion` that it has caught up with. */
export const knownVersion = Symbol();

willAddMembers.subscribe(() => {
  setterNames = new WeakMap();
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

function settersOf(prototype: object): Set<string> {
  let names = setterNames.get(prototype);
  if (!names) {
    const parent = Object.getPrototypeOf(prototype) as object;
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    names = new Set(parent instanceof HTMLElement ? settersOf(parent) : []);
    for (const [name, descriptor] of own) if (descriptor.set) names.add(name);
    setterNames.set(prototype, names);
  }
  return names;
}

/** Assigns again, through their setters, the own properties that hide them. */
export function reassignShadowedProperties(element: Element, earlyNames?: string[]): void {
  const bag = element as unknown as Record<string, unknown>;
  const setters = settersOf(Object.getPrototypeOf(element) as object);
  // A subclass may well have a field of its own called `selected` or `cornerRadius`.
  const isOwnField = (name: string): boolean =>
    isAlias(element, name) && !isLibraryClass(element.constructor) && !earlyNames?.includes(name);
  const shadowed = Object.keys(bag).filter((name) => setters.has(name) && !isOwnField(name));
  if (!shadowed.length) return;
  for (const name of shadowed)
    if (!earlyNames?.includes(name)) willReassignField.send(element, name);
  const values = shadowed.map((name) => bag[name]);
  // All go first, since one setter may read another property.
  for (const name of shadowed) Reflect.deleteProperty(bag, name);
  shadowed.forEach((name, index) => guarded(() => (bag[name] = values[index])));
}
