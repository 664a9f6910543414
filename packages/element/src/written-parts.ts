const assigned = new WeakSet<object>();

/**
 * Call it first in the setter of a part that markup can give too. True if the assignment is to do
 * nothing: a framework's undefined takes back what was assigned, and never what the page wrote.
 */
export function sparesMarkup(given: unknown, present: object | null): boolean {
  if (Object(given) === given) assigned.add(given as object);
  return given === undefined && !!present && !assigned.has(present);
}
