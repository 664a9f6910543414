import { followInput } from './dom/focus.js';
import { warn } from './reporting.js';

/** Any class, whatever its constructor takes. */
export type ClassOf<Instance> = abstract new (...args: never[]) => Instance;

const libraryClasses = new WeakSet<object>();
const definedClasses = new WeakSet<object>();
const classesByName = new Map<string, ClassOf<HTMLElement>>();
let hasWarnedOfCopy = false;
let hasJustDefined = false;
let hasDefinedAny = false;

/** `UIScrollView` gives `ui-scroll-view`, `isPagingEnabled` gives `is-paging-enabled`. */
export const kebabCase = (name: string): string =>
  name.replace(/([a-z\d]|[A-Z](?=[A-Z][a-z]))(?=[A-Z])/g, '$1-').toLowerCase();

/** Marks a class as one of ours, under a name that no minifier can change. */
export function nameLibraryClass(Class: ClassOf<HTMLElement>, name: string): void {
  Object.defineProperty(Class, 'name', { value: name });
  libraryClasses.add(Class);
  classesByName.set(name, Class);
}

export const isLibraryClass = (Class: object): boolean => libraryClasses.has(Class);

/** The classes that `isKindOf` knows, by name. Each adds itself by module augmentation. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- other packages fill it in
export interface LibraryClasses {}

/** `instanceof` for a class of a higher package, or one that the bundle need not hold. */
export function isKindOf<Name extends keyof LibraryClasses>(
  value: unknown,
  name: Name,
): value is LibraryClasses[Name] {
  const Class = classesByName.get(name);
  return !!Class && isLibraryClass(Class) && value instanceof Class;
}

/** Records that `customElements` is learning of the class, whoever defines it. */
export function noteDefinition(Class: ClassOf<HTMLElement>): void {
  hasJustDefined = hasDefinedAny = true;
  queueMicrotask(() => (hasJustDefined = false));
  if (!classesByName.has(Class.name)) classesByName.set(Class.name, Class);
}

/** Whether a class was defined in this turn, which is when elements are upgraded out of order. */
export const isDefining = (): boolean => hasJustDefined;

/** Whether any element can exist yet. */
export const hasDefinitions = (): boolean => hasDefinedAny;

/** Gives a class a tag if it has none, which the DOM demands before `new`. True the first time. */
export function ensureDefined(Class: ClassOf<HTMLElement>): boolean {
  if (definedClasses.has(Class)) return false;
  if (!customElements.getName(Class as CustomElementConstructor)) defineUnderFreeTag(Class);
  definedClasses.add(Class);
  return true;
}

function defineUnderFreeTag(Class: ClassOf<HTMLElement>): void {
  const name = kebabCase(Class.name).replace(/[^a-z\d-]/g, '');
  // A subclass must never take a tag that the library, or the page, may want later.
  const stem = isLibraryClass(Class) ? name : `ui-subclass-${name}`;
  let tag = stem;
  for (let count = 2; customElements.get(tag); count++) tag = `${stem}-${count}`;
  customElements.define(tag, Class as CustomElementConstructor);
}

/** Registers library classes under their tags. The first definition of a tag wins. */
export function defineElements(...classes: ClassOf<HTMLElement>[]): void {
  if (!globalThis.document) return;
  followInput(document);
  for (const Class of classes) {
    const tag = kebabCase(Class.name);
    const existing = customElements.get(tag);
    if (!existing) {
      ensureDefined(Class);
    } else if (existing !== Class && !hasWarnedOfCopy) {
      hasWarnedOfCopy = true;
      warn(`<${tag}> is already defined and stays as it is. Is the library loaded twice?`);
    }
  }
}

/** The name of a class, such as `'UIScrollView'`. */
export function NSStringFromClass(Class: ClassOf<unknown>): string {
  return Class.name;
}

/** The element class of that name, or null. A subclass is known once it is defined or used. */
export function NSClassFromString(name: string): ClassOf<HTMLElement> | null {
  return classesByName.get(name) ?? null;
}
