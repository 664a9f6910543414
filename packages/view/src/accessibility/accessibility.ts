import {
  booleanType,
  coerce,
  guarded,
  libraryClassOf,
  memoize,
  optionSetType,
  setAttribute,
  stringType,
  type PropertySpecs,
} from '@uikit-elements/element';
import { focusTarget } from '../responder/first-responder.js';
import { contentRole } from '../appearance/content-mode.js';
import { subclassMembersOf } from '../overrides.js';
import { basePrototype, elementOf, viewState } from '../state.js';
import type { UIView } from '../ui-view.js';
import { makeRefresher, overridesAccessibility } from './accessibility-overrides.js';

/** The traits that are ARIA roles. Of several, the first here wins. */
const ROLES = {
  adjustable: 'slider',
  searchField: 'searchbox',
  link: 'link',
  button: 'button',
  header: 'heading',
  tabBar: 'tablist',
  image: 'img',
  staticText: 'paragraph',
};

/** What kind of thing a view is to assistive technology, and its state. */
export type UIAccessibilityTraits = readonly (keyof typeof ROLES | 'selected' | 'notEnabled')[];

const unreflected = { attribute: false, didSet: accessibilityDidChange } as const;

/** The properties that a view stores. They have no attributes, since markup has ARIA itself. */
export const ACCESSIBILITY_PROPERTIES: PropertySpecs<UIView> = {
  accessibilityHint: { type: stringType, ...unreflected },
  accessibilityValue: { type: stringType, ...unreflected },
  accessibilityTraits: {
    type: optionSetType(
      ...(Object.keys(ROLES) as (keyof typeof ROLES)[]),
      'selected',
      'notEnabled',
    ),
    initial: Object.freeze([]),
    ...unreflected,
  },
  accessibilityElementsHidden: { type: booleanType, initial: false, ...unreflected },
  accessibilityViewIsModal: { type: booleanType, initial: false, ...unreflected },
};

/** Views that were given accessibility properties before they could set a role of their own. */
const awaitingRole = new WeakSet<UIView>();
/** For each view, the attributes that we have overwritten, with the values that the page gave them. */
const originalsOf = memoize((_view: UIView) => new Map<string, string | null>());

/** The element that assistive technology meets: for a text field, its input. */
export const targetOf = (view: UIView): HTMLElement =>
  view[focusTarget] === view ? elementOf(view) : view[focusTarget];

/** The value that the page gave an attribute, even while one of ours stands in its place. */
export function authoredAttribute(view: UIView, name: string): string | null {
  const originals = originalsOf(view);
  return originals.has(name) ? originals.get(name)! : targetOf(view).getAttribute(name);
}

/** Writes soon, when a view that gives itself a role on connection has done so. */
function writeOnceConnected(view: UIView): void {
  awaitingRole.add(view);
  queueMicrotask(() => {
    if (elementOf(view).isConnected && awaitingRole.delete(view)) writeAria(view, true);
  });
}

function writeAria(view: UIView, isSettled = false): void {
  const target = targetOf(view);
  const overridden = subclassMembersOf(view.constructor);
  const originals = originalsOf(view);
  const { accessibilityTraits: traits, accessibilityValue: value, accessibilityHint: hint } = view;
  const isElement = overridden.includes('isAccessibilityElement')
    ? view.isAccessibilityElement
    : view[viewState].isAccessibilityElement;
  const isModal = view.accessibilityViewIsModal;
  const ownRole = authoredAttribute(view, 'role');
  const isPlain =
    !!view[contentRole] || libraryClassOf(view.constructor).prototype === view[basePrototype];
  const mayGetRole = !isSettled && !ownRole && !isPlain;
  if (mayGetRole) writeOnceConnected(view);
  const trait = traits.find((name) => name in ROLES) as keyof typeof ROLES | undefined;
  // ARIA lets nothing be named that has no role.
  const needsRole =
    target === view && !mayGetRole && (isElement ?? view.accessibilityLabel ?? value ?? hint);
  const role = isModal
    ? 'dialog'
    : ((trait && ROLES[trait]) ??
      ownRole ??
      (needsRole && (view[contentRole] === 'img' ? 'img' : 'group')));
  const isSelected = traits.includes('selected');
  const isSlider = role === 'slider';
  const attributes = {
    role: role !== ownRole && role,
    'aria-label': overridden.includes('accessibilityLabel') && view.accessibilityLabel,
    'data-testid': overridden.includes('accessibilityIdentifier') && view.accessibilityIdentifier,
    'aria-level': trait === 'header' && (target.getAttribute('aria-level') ?? '2'),
    'aria-modal': isModal,
    'aria-disabled': traits.includes('notEnabled'),
    'aria-pressed': isSelected && role === 'button',
    'aria-current': isSelected && role !== 'button',
    'aria-valuetext': isSlider && value,
    'aria-valuenow': isSlider && ownRole !== 'slider' && /-?\d+(\.\d+)?/.exec(value ?? '')?.[0],
    'aria-description': [!isSlider && value, hint].filter(Boolean).join(', '),
    'aria-hidden':
      view.accessibilityElementsHidden ||
      (isElement === false && (!!view[contentRole] || !!role) && !view.subviews.length),
  };
  for (const [name, text] of Object.entries(attributes)) {
    if (text) {
      if (!originals.has(name)) originals.set(name, target.getAttribute(name));
      setAttribute(target, name, `${text}`);
    } else if (originals.has(name)) {
      setAttribute(target, name, originals.get(name) ?? null);
      originals.delete(name);
    }
  }
}

const refresherOf = memoize((view: UIView) =>
  makeRefresher(elementOf(view), () => guarded(() => writeAria(view, true))),
);

/** An override is never read at once, since its class's constructor may not have finished. */
export function accessibilityDidChange(view: UIView): void {
  if (overridesAccessibility(view)) refresherOf(view)();
  else writeAria(view);
}

/** After a move: reads a subclass's overrides again, and writes what waited for a connection. */
export function refreshAccessibility(view: UIView): void {
  if (overridesAccessibility(view)) accessibilityDidChange(view);
  else if (awaitingRole.has(view)) writeOnceConnected(view);
}

/** Assigns a property that lives in an attribute. */
export function assignAttribute(
  view: UIView,
  property: string,
  attribute: string,
  given: string | null,
): void {
  const text = coerce(stringType, given ?? '', `UIView.${property}`) || null;
  const originals = originalsOf(view);
  if (originals.has(attribute)) originals.set(attribute, text);
  else setAttribute(targetOf(view), attribute, text);
  accessibilityDidChange(view);
}
