import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  flatSubtree,
  guarded,
  libraryClassOf,
  optionSetType,
  setAttribute,
  stringType,
} from '@uikit-elements/element';
import { focusTarget } from '../responder/first-responder.js';
import { contentRole } from '../appearance/content-mode.js';
import { viewEvents } from '../events.js';
import { elementOf, isView } from '../state.js';
import { UIView } from '../ui-view.js';
import { followOverrides, overriddenIn } from './accessibility-overrides.js';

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

declare module '../ui-view.js' {
  /** These need the `accessibility` entry. */
  interface UIView {
    /** Whether the view is announced as a thing of its own. False hides a label or a picture. */
    isAccessibilityElement: boolean;
    /** The name that is read out: `aria-label`. */
    accessibilityLabel: string | null;
    /** What using the view does: `aria-description`. */
    accessibilityHint: string | null;
    /** A slider's `aria-valuetext`; for any other view, read out before the hint. */
    accessibilityValue: string | null;
    /** The view's `role` and states. */
    accessibilityTraits: UIAccessibilityTraits;
    /** A name for tests to find the view by: `data-testid`. */
    accessibilityIdentifier: string | null;
    /** Hides the view and all in it from assistive technology: `aria-hidden`. */
    accessibilityElementsHidden: boolean;
    /** Tells assistive technology to stay inside the view: a `dialog` with `aria-modal`. */
    accessibilityViewIsModal: boolean;
  }
}

/** The views that were described before they had the chance to give themselves a role. */
const awaitingRole = new WeakSet<UIView>();
const assignedIsElement = new WeakMap<UIView, boolean>();
/** For each view, the attributes that are ours now, with what the page had in them. */
const replaced = new WeakMap<UIView, Map<string, string | null>>();

/** The element that assistive technology meets: for a text field, its input. */
const targetOf = (view: UIView): HTMLElement =>
  view[focusTarget] === view ? elementOf(view) : view[focusTarget];

/** What the page has in an attribute, which may be under one of ours. */
function pagesOwn(view: UIView, name: string): string | null {
  const originals = replaced.get(view);
  return originals?.has(name) ? originals.get(name)! : targetOf(view).getAttribute(name);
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
  const overridden = overriddenIn(view.constructor);
  if (!replaced.has(view)) replaced.set(view, new Map());
  const originals = replaced.get(view)!;
  const { accessibilityTraits: traits, accessibilityValue: value, accessibilityHint: hint } = view;
  const isElement = overridden.includes('isAccessibilityElement')
    ? view.isAccessibilityElement
    : assignedIsElement.get(view);
  const isModal = view.accessibilityViewIsModal;
  const ownRole = pagesOwn(view, 'role');
  const isPlain = !!view[contentRole] || libraryClassOf(view.constructor) === UIView;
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

const writeOverrides = (view: UIView): void => guarded(() => writeAria(view, true));

/** An override is never read at once, since its class's constructor may not have finished. */
function didChange(view: UIView): void {
  if (overriddenIn(view.constructor).length) followOverrides(view, writeOverrides);
  else writeAria(view);
}

function didMove(view: UIView): void {
  if (overriddenIn(view.constructor).length) didChange(view);
  else if (awaitingRole.has(view)) writeOnceConnected(view);
}

/** Gives views UIKit's accessibility properties. Calling it again changes nothing. */
export function installAccessibility(): void {
  if (Object.hasOwn(UIView.prototype, 'accessibilityLabel')) return;
  const write = (view: UIView, property: string, name: string, text: string | null): void => {
    const value = text == null ? null : coerce(stringType, text, `UIView.${property}`);
    const originals = replaced.get(view);
    if (originals?.has(name)) originals.set(name, value || null);
    else setAttribute(targetOf(view), name, value || null);
    didChange(view);
  };
  extend(UIView.prototype, {
    get isAccessibilityElement(): boolean {
      const target = targetOf(this);
      const isByNature = this[contentRole] === 'text' || target.matches('input,[role]');
      return assignedIsElement.get(this) ?? isByNature;
    },
    set isAccessibilityElement(given: boolean | null) {
      const call = 'UIView.isAccessibilityElement';
      if (given == null) assignedIsElement.delete(this);
      else assignedIsElement.set(this, coerce(booleanType, given, call));
      didChange(this);
    },
    get accessibilityLabel(): string | null {
      return pagesOwn(this, 'aria-label');
    },
    set accessibilityLabel(label: string | null) {
      write(this, 'accessibilityLabel', 'aria-label', label);
    },
    get accessibilityIdentifier(): string | null {
      return pagesOwn(this, 'data-testid');
    },
    set accessibilityIdentifier(identifier: string | null) {
      write(this, 'accessibilityIdentifier', 'data-testid', identifier);
    },
  });
  // Markup has ARIA itself, and tags defined before this runs could observe no more attributes.
  const common = { attribute: false, didSet: didChange } as const;
  const roleTraits = Object.keys(ROLES) as (keyof typeof ROLES)[];
  defineProperties(UIView, {
    accessibilityHint: { ...common, type: stringType },
    accessibilityValue: { ...common, type: stringType },
    accessibilityTraits: {
      ...common,
      type: optionSetType(...roleTraits, 'selected', 'notEnabled'),
      initial: Object.freeze([]),
    },
    accessibilityElementsHidden: { ...common, type: booleanType, initial: false },
    accessibilityViewIsModal: { ...common, type: booleanType, initial: false },
  });
  viewEvents.didMove.subscribe(didMove);
  const root = (globalThis.document as Document | undefined)?.documentElement;
  for (const element of root ? flatSubtree(root) : []) if (isView(element)) didMove(element);
}
