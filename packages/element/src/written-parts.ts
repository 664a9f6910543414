/** The parts, such as a refresh control, that were given to a setter rather than written in markup. */
const assigned = new WeakSet<object>();

/**
 * Whether a setter must ignore an assignment, for a part that markup can give too. Frameworks
 * assign undefined, which removes a part that was assigned but never one that the page wrote.
 */
export function sparesMarkup(given: unknown, present: object | null): boolean {
  if (Object(given) === given) assigned.add(given as object);
  return given === undefined && !!present && !assigned.has(present);
}
