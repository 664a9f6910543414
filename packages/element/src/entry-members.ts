import { guarded, warn } from './reporting.js';
import { defineProperties } from './properties.js';
import { absentMembers } from './registry.js';
import { stringType } from './value-types.js';

/*
 * A member that comes with an entry point is absent until that is imported. A stand-in names the
 * import to whoever uses it, and keeps what is assigned, since entries may load in any order.
 */

type Task = () => unknown;

/** What to do before and after each entry installs its members; null once it has. */
const waiting: Record<string, [before: Task[], after: WeakRef<Task>[]] | null> = {};
/** A task lives only as long as its owner, since its entry may never be imported. */
const tasksByOwner = new WeakMap<object, Task[]>();

/** Runs `task` once `entry`, which is not there yet, has installed its members. */
export function afterEntry(entry: string, owner: object, task: Task): void {
  if (!tasksByOwner.get(owner)?.push(task)) tasksByOwner.set(owner, [task]);
  (waiting[entry] ??= [[], []])[1].push(new WeakRef(task));
}

/**
 * Puts stand-ins on `Class` for the members that `entry` gives. Names are separated by spaces, and
 * one that has an attribute ends in `=`.
 */
export function requireEntry(
  Class: { prototype: object; name: string },
  entry: string,
  names: string,
): void {
  if (waiting[entry] === null) return;
  const [before] = (waiting[entry] ??= [[], []]);
  const { prototype } = Class;
  for (const word of names.split(' ')) {
    const name = word.replace('=', '');
    let hasWarned = false;
    const get = (): void => {
      if (!waiting[entry] || hasWarned) return;
      hasWarned = true;
      warn(`${Class.name}.${name} needs import 'uikit-elements/${entry}'.`);
    };
    absentMembers.push([prototype, name, get]);
    Object.defineProperty(prototype, name, {
      configurable: true,
      get,
      set(this: object, value: unknown) {
        afterEntry(entry, this, () => Reflect.set(this, name, value));
        queueMicrotask(get);
      },
    });
    before.push(() => Reflect.deleteProperty(prototype, name));
    if (word !== name) defineProperties(Class, { [name]: { type: stringType } });
  }
}

/** Runs `install` once, in place of the entry's stand-ins, and makes the assignments that waited. */
export function provideEntry(entry: string, install: () => void): void {
  if (waiting[entry] === null) return;
  const [before = [], after = []] = waiting[entry] ?? [];
  waiting[entry] = null;
  for (const task of before) task();
  install();
  for (const task of after) guarded(() => task.deref()?.());
}
