import {
  booleanType,
  coerce,
  defineProperties,
  functionType,
  kebabCase,
  lengthType,
  setAttribute,
  stringType,
  type ValueType,
} from '@uikit-elements/element';
import {
  UISheetPresentationControllerDetent,
  detentsType,
  type UISheetDetentLike,
} from './detents.js';
import type { UISheetPresentationControllerDelegate } from './protocols.js';
import { presentationOf } from './registry.js';
import { readAttribute, styleOf } from './settings.js';
import { UIPresentationController } from './ui-presentation-controller.js';

/** The sheet's properties that are attributes of its screen too. */
export const SHEET_PROPERTIES: Record<string, [ValueType<unknown>, initial?: unknown]> = {
  detents: [detentsType, /* @__PURE__ */ detentsType.read('large', '')],
  selectedDetentIdentifier: [stringType],
  largestUndimmedDetentIdentifier: [stringType],
  prefersGrabberVisible: [booleanType, false],
  prefersScrollingExpandsWhenScrolledToEdge: [booleanType, true],
  preferredCornerRadius: [lengthType],
};

/** Declared apart, since `detents` takes more kinds of value than it gives. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `detents` is a declared property
export interface UISheetPresentationController {
  /** The heights at which the sheet rests; the large one alone at first. */
  get detents(): readonly UISheetPresentationControllerDetent[];
  set detents(detents: readonly UISheetDetentLike[] | string | null);
}

/** Sizes a page sheet or a form sheet. Get it from `sheetPresentationController`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `detents` is a declared property
export class UISheetPresentationController extends UIPresentationController {
  /** Makes detents: `Detent.medium()`, `Detent.large()` and `Detent.custom()`. */
  static readonly Detent = UISheetPresentationControllerDetent;

  declare delegate: UISheetPresentationControllerDelegate | null;
  /** The detent that the sheet rests at; with null, the smallest. */
  declare selectedDetentIdentifier: string | null;
  /** Up to this detent, what lies behind is undimmed and can be used. */
  declare largestUndimmedDetentIdentifier: string | null;
  /** Shows a handle, which the keyboard can work too. */
  declare prefersGrabberVisible: boolean;
  /** Whether dragging content up from its top grows the sheet before it scrolls; true at first. */
  declare prefersScrollingExpandsWhenScrolledToEdge: boolean;
  /** In points; null for the system's. */
  declare preferredCornerRadius: number | null;

  #isBatching = false;
  /** The detent that was selected before the user chose another. */
  #given: string | null = null;
  readonly #attributes = new Map<string, string>();

  static {
    Object.defineProperty(this, 'name', { value: 'UISheetPresentationController' });
    for (const [name, [type, initial]] of Object.entries(SHEET_PROPERTIES)) {
      const didSet = (sheet: UISheetPresentationController): void => {
        if (name === 'selectedDetentIdentifier') sheet.#given = sheet.selectedDetentIdentifier;
        sheet.invalidateDetents();
      };
      defineProperties(this, { [name]: { type, initial, didSet } });
    }
  }

  /** Animates the sheet to where `changes` puts it. */
  animateChanges(changes: () => void): void {
    coerce(functionType, changes, "UISheetPresentationController.animateChanges's argument");
    const wasBatching = this.#isBatching;
    this.#isBatching = true;
    try {
      changes();
    } finally {
      this.#isBatching = wasBatching;
      if (!wasBatching) presentationOf(this.presentedViewController)?.update(true);
    }
  }

  /** Asks the custom detents' resolvers again. */
  invalidateDetents(): void {
    if (!this.#isBatching) presentationOf(this.presentedViewController)?.update();
  }

  /** @internal */
  selectForUser(identifier: string): void {
    const given = this.#given;
    this.selectedDetentIdentifier = identifier;
    this.#given = given;
  }

  /** @internal Goes back to the detent that the markup names, or else that code last gave. */
  resetSelection(): void {
    const name = 'selectedDetentIdentifier';
    this[name] = readAttribute(this.presentedViewController, name, stringType) ?? this.#given;
  }

  /** @internal Applies the attributes that changed since the last call, and that of the property `also`. */
  readAttributes(also?: string): void {
    const screen = this.presentedViewController;
    const changes: Record<string, unknown> = {};
    for (const [name, [type]] of Object.entries(SHEET_PROPERTIES)) {
      const value = readAttribute(screen, name, type);
      const text = JSON.stringify(value) ?? '';
      if (name === also || text !== (this.#attributes.get(name) ?? '')) changes[name] = value;
      this.#attributes.set(name, text);
    }
    if (Object.keys(changes).length) this.animateChanges(() => Object.assign(this, changes));
  }
}

const sheets = new WeakMap<Element, UISheetPresentationController>();
const controllers = new WeakMap<Element, UIPresentationController>();

/** A screen's sheet, whatever its style: a framework may assign that after the detents. */
export function sheetFor(screen: HTMLElement): UISheetPresentationController {
  if (!sheets.has(screen)) sheets.set(screen, new UISheetPresentationController(screen));
  const sheet = sheets.get(screen)!;
  sheet.readAttributes();
  return sheet;
}

/**
 * Assigns a property of a screen's sheet by writing its attribute, so that a value which cannot be
 * read gives a warning and does not break a framework's render.
 */
export function assignSheetAttribute(screen: HTMLElement, name: string, value: unknown): void {
  const sheet = sheetFor(screen);
  // A detent's resolver cannot be written as text.
  const hasDetents =
    Array.isArray(value) &&
    value.some((each) => each instanceof UISheetPresentationControllerDetent);
  if (hasDetents) return void Object.assign(sheet, { [name]: value });
  setAttribute(screen, kebabCase(name), value == null ? null : `${value as string}`);
  sheet.readAttributes(name);
}

/** The presentation controller that suits a screen's style, made on first use. */
export function controllerFor(screen: HTMLElement): UIPresentationController {
  const isSheet = /Sheet/.test(presentationOf(screen)?.style ?? styleOf(screen));
  const last = controllers.get(screen);
  const plain = last instanceof UISheetPresentationController ? undefined : last;
  const controller = isSheet ? sheetFor(screen) : (plain ?? new UIPresentationController(screen));
  if (last) controller.delegate = last.delegate;
  controllers.set(screen, controller);
  return controller;
}
