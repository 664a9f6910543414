import {
  UITraitCollection,
  UIView,
  UIViewController,
  applyColorScheme,
  changeEnvironment,
  controllerOf,
  elementOf,
  isView,
  lineage,
  viewHooks,
  type UIUserInterfaceLayoutDirection,
  type UIUserInterfaceSizeClass,
  type UIUserInterfaceStyle,
} from '@uikit-elements/view';
import { coerce, enumType, extend, setAttribute } from '@uikit-elements/element';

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

declare module '@uikit-elements/view' {
  interface UIView {
    /** The traits that the view sets for itself and its subviews. */
    readonly traitOverrides: UITraitOverrides;
  }
}

declare module '@uikit-elements/view' {
  interface UIViewController {
    /** The traits that the controller sets for its views and its children's. */
    readonly traitOverrides: UITraitOverrides;
  }
}

type Owner = UIView | UIViewController;
type Traits = Partial<Pick<UITraitCollection, UITrait>>;

const assigned = new WeakMap<Owner, Traits>();
const facades = new WeakMap<Owner, UITraitOverrides>();
/** The `dir` that the page wrote, while an override stands in its place. */
const replacedDirections = new WeakMap<Element, string | null>();

/** What a view, or else the controller whose root view it is, overrides. */
function ownTraitsOf(view: UIView): Traits {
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

export function addTraitOverrides(): void {
  viewHooks.styleOverrideOf = (view) => ownTraitsOf(view).userInterfaceStyle;
  for (const { prototype } of [UIView, UIViewController]) {
    extend<Owner, object>(prototype, {
      get traitOverrides(): UITraitOverrides {
        if (!facades.has(this)) facades.set(this, overridesFor(this));
        return facades.get(this)!;
      },
    });
  }
  const natural = Object.getOwnPropertyDescriptor(UIView.prototype, 'traitCollection')!;
  extend(UIView.prototype, {
    get traitCollection(): UITraitCollection {
      const traits = natural.get!.call(this) as UITraitCollection;
      const inherited = [...lineage(this)].map(ownTraitsOf).reduce((a, b) => ({ ...b, ...a }));
      // CSS has these two, and knows of the page's rules between an override and the view.
      delete (inherited as Record<string, unknown>).userInterfaceStyle;
      if (this.isConnected) delete (inherited as Record<string, unknown>).layoutDirection;
      if (!Object.keys(inherited).length) return traits;
      return new UITraitCollection(Object.assign({}, traits, inherited));
    },
  });
}
