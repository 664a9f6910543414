import { willAddMembers } from './shadowed-properties.js';
import { warn } from './reporting.js';
import { aliasProperty } from './aliases.js';
import { kebabCase } from './registry.js';
import { booleanType, coerce, type ValueType } from './value-types.js';

/** Declares a property and its attribute. */
export interface PropertySpec<Host, Value> {
  type: ValueType<NonNullable<Value>>;
  /** The value at first, after `null` or `undefined` is assigned, and once the attribute goes. */
  initial?: Value;
  /** Called before the value changes. Not for properties that the class gives accessors itself. */
  willSet?(host: Host): void;
  /** Called after the value changed. Not for properties that the class gives accessors itself. */
  didSet?(host: Host, value: Value, previous: Value): void;
  /** The attribute, if not the property's name in kebab case without `is`; false for none. */
  attribute?: string | false;
}

export type PropertySpecs<Host> = { [Name in keyof Host]?: PropertySpec<Host, Host[Name]> };

type Bag = Record<string, unknown>;
type AnySpec = PropertySpec<object, unknown>;
/** The property behind an attribute. One that is only reserved has no spec yet. */
type Declaration = [property: string, spec?: AnySpec];
/** Inherits from the superclass's table, so that what a category adds there later is seen. */
type AttributeTable = Record<string, Declaration>;

const storedValues = Symbol();
const attributeTable = Symbol();

/** Reserved attributes that elements have, and whose category has not come yet. */
const waiting: [element: WeakRef<Element>, attribute: string][] = [];

interface Host {
  [storedValues]?: Bag;
  [attributeTable]?: AttributeTable;
}

const attributeFor = (property: string): string => kebabCase(property).replace(/^is-|.*\./, '');

function declareAttribute(prototype: Host, attribute: string, declaration: Declaration): void {
  if (!Object.hasOwn(prototype, attributeTable)) {
    prototype[attributeTable] = Object.create(prototype[attributeTable] ?? null) as AttributeTable;
  }
  const table = prototype[attributeTable]!;
  const [name] = declaration;
  table[attribute] = declaration;
  // On a server, or before the tag is defined, React and Vue write a property as an attribute.
  if (/[A-Z]/.test(name)) {
    Object.defineProperty(table, name.toLowerCase(), { value: declaration, configurable: true });
  }
}

/**
 * Gives `Class` attributes for its properties, and checked accessors for those it has none for.
 * Unlike Lit's reactive properties these take effect at once: UIKit code reads straight back.
 */
export function defineProperties<Instance extends object>(
  Class: { prototype: Instance; name: string },
  specs: PropertySpecs<Instance>,
): void {
  const prototype: Host = Class.prototype;
  willAddMembers.send(prototype, Object.keys(specs));
  for (const [name, spec] of Object.entries(specs as Record<string, AnySpec>)) {
    const { initial = null, attribute = attributeFor(name) } = spec;
    const call = `${Class.name}.${name}`;
    if (attribute) {
      declareAttribute(prototype, attribute, [name, spec]);
      aliasProperty(prototype, attribute, name, spec.type);
    }
    if (Object.hasOwn(prototype, name)) continue;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host): unknown {
        return this[storedValues]?.[name] ?? initial;
      },
      set(this: Host, given: unknown) {
        const previous = this[storedValues]?.[name] ?? initial;
        const value = given == null ? initial : coerce(spec.type, given, call);
        if (value === previous) return;
        spec.willSet?.(this);
        (this[storedValues] ??= {})[name] = value;
        spec.didSet?.(this, value, previous);
      },
    });
  }
  // A property that was assigned meanwhile wins. Those still undeclared go back to waiting.
  for (const [reference, attribute] of waiting.splice(0)) {
    const element = reference.deref();
    const text = element?.getAttribute(attribute);
    if (text != null) applyAttribute(element!, attribute, text, Object.keys(element!));
  }
}

/**
 * Has `Class` observe the attributes of properties that its categories add. The DOM asks for
 * the list when the tag is defined, which may be before a category is imported.
 */
export function reserveAttributes(Class: { prototype: object }, properties: string[]): void {
  for (const name of properties) declareAttribute(Class.prototype, attributeFor(name), [name]);
}

/** The attributes declared for a class and its superclasses. */
export function* attributesOf(prototype: object): Iterable<string> {
  for (const attribute in (prototype as Host)[attributeTable]) yield attribute;
}

/** The same, each with its property's name in lower case, which stands for it. */
export const spellingsOf = (prototype: object): string[] =>
  [...attributesOf(prototype)].flatMap((attribute) => [
    attribute,
    declarationOf(prototype, attribute)![0].toLowerCase(),
  ]);

/** The property behind a declared attribute, from which the API reference is generated. */
export const declarationOf = (prototype: Host, attribute: string): Declaration | undefined =>
  prototype[attributeTable]?.[attribute];

/** Passes an attribute on to its property. Text that cannot be read is ignored with a warning. */
export function applyAttribute(
  element: Element,
  attribute: string,
  text: string | null,
  earlyNames?: string[],
): void {
  const [name, spec] = declarationOf(element as Host, attribute) ?? [];
  if (!name) return;
  if (!spec) return void waiting.push([new WeakRef(element), attribute]);
  // A property assigned before the element was defined wins over the markup.
  if (earlyNames?.includes(name) && Object.hasOwn(element, name)) return;
  let value: unknown = spec.initial ?? null;
  if (text !== null) {
    try {
      const isBareFlag = spec.type === booleanType && text.toLowerCase() === attribute;
      value = isBareFlag || coerce(spec.type, text, attribute);
    } catch {
      const markup = `<${element.localName} ${attribute}="${text.slice(0, 80)}">`;
      return warn(`${markup} is ignored: the value must be ${spec.type.expected}.`, element);
    }
  }
  try {
    (element as unknown as Bag)[name] = value;
  } catch (error) {
    warn(`<${element.localName} ${attribute}> is ignored. ${(error as Error).message}`, element);
  }
}
