import type { ClassOf } from '@uikit-elements/element';
import { descriptorOf, warnOnce } from './tripwires.js';

/** The members that one entry point adds to a class. */
export interface Addition {
  Class: ClassOf<object> & { prototype: object };
  entry: string;
  members: string[];
  statics: string[];
  /** Those that the library itself never looks for, so that any reading of one is the page's. */
  watched: string[];
  attributes: string[];
}

export function warnOfImport(what: string, entry: string, ...subjects: unknown[]): void {
  warnOnce(`${what} needs import 'uikit-elements/${entry}'.`, ...subjects);
}

/** Whether the entry point is yet to come. */
export const isAbsent = ({ Class, members, statics }: Addition): boolean =>
  !members.some((name) => descriptorOf(Class.prototype, name)) &&
  !statics.some((name) => descriptorOf(Class, name));

export function warnOfMember(addition: Addition, name: string): void {
  if (isAbsent(addition)) warnOfImport(`${addition.Class.name}.${name}`, addition.entry);
}
