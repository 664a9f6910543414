import { defineProperties, type PropertySpecs } from './properties.js';
import { nameLibraryClass, type ClassOf } from './registry.js';
import { definitionsOf, willAddMembers } from './shadowed-properties.js';

/** Declares a library element: its name, which also gives its tag, and its properties. */
export function declareElement<Instance extends HTMLElement>(
  Class: ClassOf<Instance> & { prototype: Instance },
  name: string,
  properties: PropertySpecs<Instance> = {},
): void {
  nameLibraryClass(Class, name);
  defineProperties(Class, properties);
}

/**
 * Adds a category's members to a class or to its prototype, getters and setters included. A
 * category only adds, so that a class's own source says what each of its members does.
 */
export function extend<Instance extends object, Members>(
  target: Instance,
  members: Members & ThisType<Instance>,
): void {
  const descriptors = Object.getOwnPropertyDescriptors(members);
  const names = Reflect.ownKeys(descriptors) as (string & keyof Members)[];
  willAddMembers.send(target, names);
  const taken = names.find((name) => definitionsOf(target, name).length);
  if (taken) {
    const Class = typeof target === 'function' ? target : target.constructor;
    throw new TypeError(
      `extend: ${Class.name} already has ${String(taken)}. A category only adds members: subscribe to an event of the class instead.`,
    );
  }
  for (const name of names) {
    Object.defineProperty(target, name, { ...descriptors[name], enumerable: false });
  }
}
