import { warn, willAddMembers } from '@uikit-elements/element';

/*
 * A tripwire is an accessor in the place of a member that a class does not have. It reads as
 * undefined and keeps what is assigned, as an absent member does, but it reports the use.
 */

const warnings = new Set<string>();

/** Warns, unless the same has been said before. */
export function warnOnce(message: string, ...subjects: unknown[]): void {
  if (!warnings.has(message)) warn(message, ...subjects);
  warnings.add(message);
}

/** The classes and prototypes that have a tripwire, by its name. */
const owners = new Map<string, Set<object>>();

export function addTripwire(
  owner: object,
  name: string,
  { didRead, didAssign }: { didRead?: () => void; didAssign: () => void },
): void {
  owners.set(name, (owners.get(name) ?? new Set()).add(owner));
  Object.defineProperty(owner, name, {
    configurable: true,
    get: () => void didRead?.(),
    set(this: object, value: unknown) {
      const plain = { value, configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, name, plain);
      didAssign();
    },
  });
}

/** The nearest definition of a name along a prototype chain, tripwires apart. */
export function descriptorOf(owner: object | null, name: string): PropertyDescriptor | undefined {
  if (!owner) return undefined;
  const own = Object.getOwnPropertyDescriptor(owner, name);
  if (own && !owners.get(name)?.has(owner)) return own;
  return descriptorOf(Object.getPrototypeOf(owner) as object | null, name);
}

// A tripwire makes way for the real member, which a category may also put on a superclass.
willAddMembers.subscribe((target, names) => {
  for (const name of names) {
    for (const owner of owners.get(name) ?? []) {
      if (owner !== target && !Object.prototype.isPrototypeOf.call(target, owner)) continue;
      owners.get(name)!.delete(owner);
      Reflect.deleteProperty(owner, name);
    }
  }
});
