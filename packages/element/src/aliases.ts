// Solid assigns `paging-enabled` to `pagingEnabled`, and people write that name in React and Angular.
import { setAttribute } from './dom/style.js';
import { isLibraryClass } from './registry.js';
import type { ValueType } from './value-types.js';

type Host = HTMLElement & Record<string, unknown>;

interface Alias {
  read(host: Host): unknown;
  write(host: Host, value: unknown): void;
  /** Whether a value is of the attribute's kind. It may throw instead of saying no. */
  takes(value: unknown): boolean;
}

const camelCase = (name: string): string => name.replace(/-./g, (pair) => pair[1]!.toUpperCase());

/** The setters of the properties that only stand for an attribute. */
export const aliasSetters = new WeakSet<object>();

/** A subclass may have a use of its own for a name such as `selected` or `command`. */
function isForAttribute(host: Host, alias: Alias, value: unknown): boolean {
  try {
    return value == null || isLibraryClass(host.constructor) || alias.takes(value);
  } catch {
    return false;
  }
}

/** Defines a property that only stands for an attribute, unless there is one that can be assigned. */
export function defineAlias(prototype: object, name: string, alias: Alias): void {
  const taken = Object.getOwnPropertyDescriptor(prototype, name);
  if (taken?.set) return;
  function set(this: Host, value: unknown): void {
    if (isForAttribute(this, alias, value)) return alias.write(this, value);
    const own = { value, writable: true, configurable: true, enumerable: true };
    Object.defineProperty(this, name, own);
  }
  aliasSetters.add(set);
  Object.defineProperty(prototype, name, {
    configurable: true,
    // The pager's `pageControl` reads as the control, and is assigned as the attribute.
    get(this: Host): unknown {
      return taken?.get ? taken.get.call(this) : alias.read(this);
    },
    set,
  });
}

/** Has an attribute's name in camel case stand for its property, if the two differ. */
export function aliasProperty(
  prototype: object,
  attribute: string,
  property: string,
  type: ValueType<unknown>,
): void {
  if (camelCase(attribute) === property) return;
  defineAlias(prototype, camelCase(attribute), {
    read: (host) => host[property],
    write: (host, value) => (host[property] = value),
    takes: (value) => type.read(value, property) !== undefined,
  });
}

/** Gives attributes that have no property one in camel case, which holds their text. */
export function reflectAttributes(Class: { prototype: Element }, attributes: string[]): void {
  for (const attribute of attributes) {
    defineAlias(Class.prototype, camelCase(attribute), {
      read: (host) => host.getAttribute(attribute),
      write(host, value) {
        // As React writes a flag.
        const isOff = value == null || value === false;
        setAttribute(host, attribute, isOff ? null : value === true ? '' : `${value as string}`);
      },
      takes: (value) => Object(value) !== value,
    });
  }
}
