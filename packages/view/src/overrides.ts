import { isLibraryClass, memoize } from '@uikit-elements/element';
import { basePrototype } from './state.js';
import type { UIView } from './ui-view.js';

/**
 * Whether a subclass, or the instance, replaces one of `UIView`'s methods. Code that runs for every
 * view compares the methods itself: V8 cannot cache a lookup whose key varies.
 */
export const overrides = (view: UIView, method: keyof UIView): boolean =>
  view[method] !== view[basePrototype][method];

/**
 * The members that the page's own classes define, from `Class` up to the nearest class of ours.
 * This finds an overridden getter, which cannot be compared as a method can.
 */
export const subclassMembersOf = memoize((Class: { prototype: object }): string[] =>
  isLibraryClass(Class)
    ? []
    : [
        ...subclassMembersOf(Object.getPrototypeOf(Class) as typeof Class),
        ...Object.getOwnPropertyNames(Class.prototype),
      ],
);
