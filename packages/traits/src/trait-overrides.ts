import {
  UITraitCollection,
  applyColorScheme,
  changeEnvironment,
  controllerOf,
  elementOf,
  isView,
  lineage,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceSizeClass,
  type UIUserInterfaceStyle,
  type UIView,
  type UIViewController,
} from '@uikit-elements/view';
import { coerce, enumType, setAttribute } from '@uikit-elements/element';

const TRAITS = [
  'userInterfaceStyle',
  'horizontalSizeClass',
  'verticalSizeClass',
  'layoutDirection',
  'displayScale',
] as const;

/** A trait, by the name of its property. */
export type UITrait = (typeof TRAITS)[number];

/** The traits that a view or controller sets for itself and all in it. Assign to set one. */
export interface UITraitOverrides {
  /** Light or dark. `overrideUserInterfaceStyle` comes first. */
  userInterfaceStyle: UIUserInterfaceStyle;
  /** Whether the width counts as compact or regular. */
  horizontalSizeClass: UIUserInterfaceSizeClass;
  /** Whether the height counts as compact or regular. */
  verticalSizeClass: UIUserInterfaceSizeClass;
  /** The way that the content runs. `semanticContentAttribute` comes first. */
  layoutDirection: UIUserInterfaceLayoutDirection | 'unspecified';
  /** Pixels to a point, for what `draw` draws; 0 if it is not overridden. */
  displayScale: number;
  /** Whether a trait is overridden here. */
  contains(trait: UITrait): boolean;
  /** Has a trait inherited again. */
  remove(trait: UITrait): void;
}

type Owner = UIView | UIViewController;
type Traits = { [Trait in UITrait]?: UITraitCollection[Trait] };

const assigned = new WeakMap<Owner, Traits>();
const facades = new WeakMap<Owner, UITraitOverrides>();
/** The `dir` that the page wrote, while an override stands in its place. */
const replacedDirections = new WeakMap<Element, string | null>();

/** What a view, or else the controller whose root view it is, overrides. */
export function ownTraitsOf(view: UIView): Traits {
  const controller = controllerOf(view);
  return { ...(controller && assigned.get(controller)), ...assigned.get(view) };
}

function writeDirection(element: Element, direction: Traits['layoutDirection']): void {
  if (!replacedDirections.has(element))
    replacedDirections.set(element, element.getAttribute('dir'));
  const own = direction && (direction === 'rightToLeft' ? 'rtl' : 'ltr');
  setAttribute(element, 'dir', own ?? replacedDirections.get(element)!);
  if (!own) replacedDirections.delete(element);
}

function assign(owner: Owner, trait: UITrait, given: unknown): void {
  const none = new UITraitCollection();
  const value = (given == null ? none : new UITraitCollection({ [trait]: given }))[trait];
  const traits: Traits = { ...assigned.get(owner), [trait]: value };
  if (value === none[trait]) Reflect.deleteProperty(traits, trait);
  const view = isView(owner) ? owner : owner.viewIfLoaded;
  const change = (): void => {
    assigned.set(owner, traits);
    if (trait === 'userInterfaceStyle' && view) applyColorScheme(view);
    if (trait !== 'layoutDirection') return;
    writeDirection(isView(owner) ? elementOf(owner) : owner, traits.layoutDirection);
  };
  if (view) changeEnvironment(view, change);
  else change();
}

function overridesFor(owner: Owner): UITraitOverrides {
  const read = (method: string, trait: UITrait): UITrait =>
    coerce(enumType(...TRAITS), trait, `traitOverrides.${method}'s argument`);
  const facade = {
    contains: (trait) => read('contains', trait) in (assigned.get(owner) ?? {}),
    remove: (trait) => assign(owner, read('remove', trait), null),
  } as UITraitOverrides;
  for (const trait of TRAITS) {
    Object.defineProperty(facade, trait, {
      enumerable: true,
      get: () => new UITraitCollection(assigned.get(owner))[trait],
      set: (value) => assign(owner, trait, value),
    });
  }
  return Object.freeze(facade);
}

/** The object behind `traitOverrides`, which is made on first use. */
export function traitOverridesOf(owner: Owner): UITraitOverrides {
  if (!facades.has(owner)) facades.set(owner, overridesFor(owner));
  return facades.get(owner)!;
}

/** The overrides that reach a view from itself and from above, but for those that CSS passes down. */
export function inheritedTraitsOf(view: UIView): Traits {
  const inherited = [...lineage(view)].map(ownTraitsOf).reduce((a, b) => ({ ...b, ...a }));
  // CSS has these two, and knows of the page's rules between an override and the view.
  delete inherited.userInterfaceStyle;
  if (view.isConnected) delete inherited.layoutDirection;
  return inherited;
}
