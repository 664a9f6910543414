import { setAttribute } from '../dom/style.js';
import { extend } from '../element/declare.js';
import { defineProperties } from '../element/properties.js';
import { booleanType, coerce, optionSetType, stringType } from '../element/value-types.js';
import { focusTarget } from '../responder/first-responder.js';
import { contentRole } from '../full-view/content-mode.js';
import { elementOf } from '../view/state.js';
import { UIView } from '../view/ui-view.js';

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

declare module '../view/ui-view.js' {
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

const assignedIsElement = new WeakMap<UIView, boolean>();
/** For each view, the attributes that are ours now, with what the page had in them. */
const replaced = new WeakMap<UIView, Map<string, string | null>>();

/** The element that assistive technology meets: for a text field, its input. */
const targetOf = (view: UIView): HTMLElement =>
  view[focusTarget] === view ? elementOf(view) : view[focusTarget];

function writeAria(view: UIView): void {
  const target = targetOf(view);
  if (!replaced.has(view)) replaced.set(view, new Map());
  const originals = replaced.get(view)!;
  const { accessibilityTraits: traits, accessibilityValue: value, accessibilityHint: hint } = view;
  const isElement = assignedIsElement.get(view);
  const isModal = view.accessibilityViewIsModal;
  const ownRole = originals.has('role') ? originals.get('role') : target.getAttribute('role');
  const trait = traits.find((name) => name in ROLES) as keyof typeof ROLES | undefined;
  // ARIA lets nothing be named that has no role.
  const needsRole = target === view && (isElement ?? view.accessibilityLabel ?? value ?? hint);
  const role = isModal
    ? 'dialog'
    : ((trait && ROLES[trait]) ??
      ownRole ??
      (needsRole && (view[contentRole] === 'img' ? 'img' : 'group')));
  const isSelected = traits.includes('selected');
  const isSlider = role === 'slider';
  const attributes = {
    role: role !== ownRole && role,
    'aria-level': trait === 'header' && (target.getAttribute('aria-level') ?? '2'),
    'aria-modal': isModal,
    'aria-disabled': traits.includes('notEnabled'),
    'aria-pressed': isSelected && role === 'button',
    'aria-current': isSelected && role !== 'button',
    'aria-valuetext': isSlider && value,
    'aria-valuenow': isSlider && /-?\d+(\.\d+)?/.exec(value ?? '')?.[0],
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

/** Gives views UIKit's accessibility properties. Calling it again changes nothing. */
export function installAccessibility(): void {
  if (Object.hasOwn(UIView.prototype, 'accessibilityLabel')) return;
  const write = (view: UIView, property: string, name: string, text: string | null): void => {
    const value = text == null ? null : coerce(stringType, text, `UIView.${property}`);
    setAttribute(targetOf(view), name, value || null);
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
      writeAria(this);
    },
    get accessibilityLabel(): string | null {
      return targetOf(this).getAttribute('aria-label');
    },
    set accessibilityLabel(label: string | null) {
      write(this, 'accessibilityLabel', 'aria-label', label);
      writeAria(this);
    },
    get accessibilityIdentifier(): string | null {
      return targetOf(this).getAttribute('data-testid');
    },
    set accessibilityIdentifier(identifier: string | null) {
      write(this, 'accessibilityIdentifier', 'data-testid', identifier);
    },
  });
  // Markup has ARIA itself, and tags defined before this runs could observe no more attributes.
  const common = { attribute: false, didSet: writeAria } as const;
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
}
