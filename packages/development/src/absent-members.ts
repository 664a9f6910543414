import { isAbsent, warnOfMember, type Addition } from './addition.js';
import { additions } from './catalog.js';
import { addTripwire } from './tripwires.js';

/** Names the import to whoever reads or assigns a member of a category that is absent. */
export function watchIfAbsent(addition: Addition): void {
  if (!isAbsent(addition)) return;
  const { Class, members, statics, watched } = addition;
  for (const name of [...members, ...statics]) {
    const warn = (): void => warnOfMember(addition, name);
    const didRead = watched.includes(name) ? warn : undefined;
    // The entry point may be the very next import.
    const didAssign = (): void => queueMicrotask(warn);
    addTripwire(statics.includes(name) ? Class : Class.prototype, name, { didRead, didAssign });
  }
}

/** Names the import after a call to an absent method has failed. All engines word that alike. */
export function explainFailure(error: unknown): void {
  const [, receiver, name = ''] = /(\w*)\.(\w+) is not a function/.exec(String(error)) ?? [];
  for (const addition of additions) {
    const names = receiver === addition.Class.name ? addition.statics : addition.members;
    if (names.includes(name)) warnOfMember(addition, name);
  }
}
