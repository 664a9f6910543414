import { isLibraryClass } from '@uikit-elements/element';
import { basePrototype } from './state.js';
import type { UIView } from './ui-view.js';

/**
 * Whether a subclass, or the instance, replaces one of `UIView`'s methods. Code that runs for every
 * view compares the methods itself: V8 cannot cache a lookup whose key varies.
 */
export const overrides = (view: UIView, method: keyof UIView): boolean =>
  view[method] !== view[basePrototype][method];

const membersByClass = new WeakMap<object, string[]>();

/**
 * The members that the page's own classes define, from `Class` up to the nearest class of ours.
 * This finds an overridden getter, which cannot be compared as a method can.
 */
export function subclassMembersOf(Class: object): string[] {
  let names = membersByClass.get(Class);
  if (!names) {
    const { prototype } = Class as { prototype: object };
    names = isLibraryClass(Class)
      ? []
      : [
          ...subclassMembersOf(Object.getPrototypeOf(Class) as object),
          ...Object.getOwnPropertyNames(prototype),
        ];
    membersByClass.set(Class, names);
  }
  return names;
}
