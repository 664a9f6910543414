import { defineProperties, type PropertySpecs } from './properties.js';
import { nameLibraryClass, type ClassOf } from './registry.js';
import { willAddMembers } from './shadowed-properties.js';

/** Declares a library element: its name, which also gives its tag, and its properties. */
export function declareElement<Instance extends HTMLElement>(
  Class: ClassOf<Instance> & { prototype: Instance },
  name: string,
  properties: PropertySpecs<Instance> = {},
): void {
  nameLibraryClass(Class, name);
  defineProperties(Class, properties);
}

/** Adds members to a class as a Swift extension does. Descriptors are copied, so getters survive. */
export function extend<Instance extends object, Members>(
  target: Instance,
  members: Members & ThisType<Instance>,
): void {
  willAddMembers.send(target, Object.keys(members as object));
  for (const name of Reflect.ownKeys(members as object)) {
    const descriptor = Object.getOwnPropertyDescriptor(members, name);
    Object.defineProperty(target, name, { ...descriptor, enumerable: false });
  }
}
