import { warn, type ClassOf } from '@uikit-elements/element';

/** The members that one entry point adds to a class. */
export interface Addition {
  Class: ClassOf<object> & { prototype: object };
  entry: string;
  members: string[];
  statics: string[];
  /** Those that the library itself never looks for, so that any use of one is the page's. */
  watched: string[];
  attributes: string[];
}

const said = new Set<string>();

/** Warns, unless the same has been said before. */
export function warnOnce(message: string, ...subjects: unknown[]): void {
  if (!said.has(message)) warn(message, ...subjects);
  said.add(message);
}

export function warnOfImport(what: string, entry: string, ...subjects: unknown[]): void {
  warnOnce(`${what} needs import 'uikit-elements/${entry}'.`, ...subjects);
}

/** The getters that only warn. */
export const tripwires = new WeakSet<object>();

/** The nearest definition of a name along a prototype chain, tripwires apart. */
export function descriptorOf(owner: object | null, name: string): PropertyDescriptor | undefined {
  if (!owner) return undefined;
  const own = Object.getOwnPropertyDescriptor(owner, name);
  if (own && !tripwires.has((own as { get?: object }).get!)) return own;
  return descriptorOf(Object.getPrototypeOf(owner) as object | null, name);
}

/** Whether the entry point is yet to come, and has no stand-ins, which give their own warnings. */
export const isAbsent = ({ Class, members, statics }: Addition): boolean =>
  !members.some((name) => descriptorOf(Class.prototype, name)) &&
  !statics.some((name) => descriptorOf(Class, name));

export function warnOfMember(addition: Addition, name: string): void {
  if (isAbsent(addition)) warnOfImport(`${addition.Class.name}.${name}`, addition.entry);
}
