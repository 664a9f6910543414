import type {
  CSSResultGroup,
  CSSResultOrNative,
  PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import type { render as renderTemplate, RootPart } from 'lit/html.js';
import { flatSubtree } from './dom/flat-tree.js';
import { whenParsed } from './dom/parsing.js';
import { noteRoots } from './dom/roots.js';
import { keepOwnStyles, unwatchedStyle } from './dom/style.js';
import { callSafely } from './reporting.js';
import { adoptLightStyles, adoptShadowStyles } from './default-styles.js';
import { LitOnDemand, PlainElement } from './lit-on-demand.js';
import { applyAttribute, spellingsOf } from './properties.js';
import { react } from './reactions.js';
import {
  ensureDefined,
  isDefining,
  isLibraryClass,
  noteDefinition,
  type ClassOf,
} from './registry.js';
import { knownVersion, membersVersion, reassignShadowedProperties } from './shadowed-properties.js';
import { shadowOf, stylesOf } from './shadow.js';
import { followUnobservedAttributes } from './unobserved-attributes.js';
import { classType, readLabel } from './value-types.js';

/** Called on an element whose place in the rendered tree may have changed. */
export const didRelocate = Symbol();

interface Arrival {
  /** Properties assigned before the upgrade. They win over the markup; class fields do not. */
  earlyNames: string[];
  /** Upgraded by its class's definition, so elements inside may have settled without it. */
  isLate: boolean;
}

const arrivalOf = Symbol();
const templateOf = Symbol();
const awakened = new WeakSet<UIElement>();

const overridesAwake = (element: UIElement): boolean =>
  element.awakeFromNib !== UIElement.prototype.awakeFromNib;

function awake(element: UIElement): void {
  if (awakened.has(element)) return;
  awakened.add(element);
  react(() => {
    // Under `innerHTML` the children would be upgraded only after their parent.
    customElements.upgrade(element);
    callSafely(element, 'awakeFromNib');
  });
}

/** lit-html is loaded only for a subclass that has a template, and so has imported it already. */
let render: typeof renderTemplate | undefined;

/** The nearest class that is ours, starting from `Class` itself. */
export function libraryClassOf(Class: object): typeof UIElement {
  while (!isLibraryClass(Class)) Class = Object.getPrototypeOf(Class) as object;
  return Class as typeof UIElement;
}

/** What every element of the library has from Lit and from `NSObject`. */
export abstract class UIElement extends LitOnDemand {
  // Not private fields, which every view would pay to initialise.

  /** @internal Until the first connection, for an element that was upgraded or is a user's. */
  declare [arrivalOf]: Arrival | undefined;
  /** @internal */
  declare [knownVersion]: number;
  /** @internal */
  declare [templateOf]: RootPart | undefined;

  static override get observedAttributes(): string[] {
    // `customElements.define` is what reads this.
    noteDefinition(this);
    return [...(super.observedAttributes ?? []), ...spellingsOf(this.prototype)];
  }

  /** @internal TypeScript can compile a subclass's static field to an assignment. */
  static override set observedAttributes(value: string[]) {
    Object.defineProperty(this, 'observedAttributes', { value, configurable: true });
  }

  /** A subclass's styles add to those of its superclass instead of replacing them. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const inherited = (Object.getPrototypeOf(this) as typeof UIElement).elementStyles;
    return [...new Set([...inherited, ...super.finalizeStyles(styles)])];
  }

  /** @internal Only `new` can pass arguments, so an element that gets some is not being upgraded. */
  constructor(hasArguments?: boolean) {
    // Our `observedAttributes` getter prepares a class, but `define` skips it if a subclass has its own.
    if (ensureDefined(new.target) && !isLibraryClass(new.target)) {
      Reflect.get(UIElement, 'observedAttributes', new.target);
    }
    super();
    this[knownVersion] = membersVersion;
    if (!hasArguments || !isLibraryClass(new.target)) {
      const earlyNames = Object.keys(this);
      const isLate = isDefining() && this.isConnected;
      if (earlyNames.length || isLate) this[arrivalOf] = { earlyNames, isLate };
    }
    // The parser runs microtasks before it checks that a new element is empty, so there we wait.
    if (overridesAwake(this) && document.readyState !== 'loading') {
      queueMicrotask(() => awake(this));
    }
  }

  /** Override to set the element up. Runs once, however it was made, after its markup is parsed. */
  awakeFromNib(): void {}

  /** Whether this is an instance of the class or of one of its subclasses. */
  isKind(options: { of: ClassOf<unknown> }): boolean {
    return this instanceof readLabel('isKind', options, 'of', classType);
  }

  /** Whether this is an instance of exactly that class. */
  isMember(options: { of: ClassOf<unknown> }): boolean {
    return this.constructor === readLabel('isMember', options, 'of', classType);
  }

  /** Define this in a subclass to show a Lit template, before its children unless it has a slot. */
  protected render?(): unknown;

  /** @internal */
  [didRelocate]?(): void;

  /** @internal */
  declare readonly [unwatchedStyle]: CSSStyleDeclaration;

  static {
    // The browser's own getter: V8 reaches `super.style` by a slower way.
    const style = Object.getOwnPropertyDescriptor(PlainElement.prototype, 'style');
    Object.defineProperty(this.prototype, unwatchedStyle, { ...style });
  }

  // These four are the ways to replace the inline style, so each has our own styles restored. A
  // MutationObserver would do the same, but it doubles the cost of assigning a frame.

  /** @internal */
  override get style(): CSSStyleDeclaration {
    keepOwnStyles(this);
    return super.style;
  }
  /** @internal */
  override set style(text: string) {
    this.style.cssText = text;
  }

  /** @internal */
  override setAttribute(name: string, text: string): void {
    if (name === 'style') keepOwnStyles(this);
    super.setAttribute(name, text);
  }

  /** @internal Idiomorph, and so Turbo and htmx, write attributes this way. */
  override setAttributeNode(attribute: Attr): Attr | null {
    keepOwnStyles(this);
    return super.setAttributeNode(attribute);
  }

  /** @internal */
  override removeAttribute(name: string): void {
    if (name === 'style') keepOwnStyles(this);
    super.removeAttribute(name);
  }

  override connectedCallback(): void {
    const arrival = this[arrivalOf];
    if (arrival) this[arrivalOf] = undefined;
    super.connectedCallback();
    // In Chromium `getRootNode` costs several times what `contains` does.
    const root = document.contains(this) ? document : this.getRootNode();
    if (root !== document) noteRoots(this);
    // A callback that came earlier in the same move may have removed the element again.
    if (root === document || this.isConnected) adoptLightStyles(this, stylesOf(this), root);
    this[templateOf]?.setConnected(true);
    if (!isLibraryClass(this.constructor)) followUnobservedAttributes(this, arrival?.earlyNames);
    if (arrival || this[knownVersion] !== membersVersion) {
      this[knownVersion] = membersVersion;
      reassignShadowedProperties(this, arrival?.earlyNames);
    }
    if (overridesAwake(this)) whenParsed(this, () => awake(this));
    this[didRelocate]?.();
    if (!arrival?.isLate) return;
    for (const child of [...this.children]) {
      for (const inner of [...flatSubtree(child)]) (inner as Partial<UIElement>)[didRelocate]?.();
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[templateOf]?.setConnected(false);
    this[didRelocate]?.();
  }

  /** Lets `moveBefore` move the element without disconnecting it. */
  connectedMoveCallback(): void {
    adoptLightStyles(this, stylesOf(this));
    this[didRelocate]?.();
  }

  /** Restores the styles, which a shadow root loses when it moves to another document. */
  adoptedCallback(): void {
    if (this.shadowRoot) adoptShadowStyles(this.shadowRoot, stylesOf(this));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    applyAttribute(this, name, text, this[arrivalOf]?.earlyNames);
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    // Our own classes have nothing to render, so they skip the cost of an update.
    if (!isLibraryClass(this.constructor)) super.requestUpdate(...args);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    return isLibraryClass(this.constructor) || super.getUpdateComplete();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const Class = libraryClassOf(this.constructor);
    if (Class === this.constructor) return this;
    const hasOwnStyles = stylesOf(this).length > Class.elementStyles.length;
    return this.render || hasOwnStyles ? shadowOf(this) : (this.shadowRoot ?? this);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    if (render || !this.render) return super.scheduleUpdate();
    return import('lit/html.js').then((module) => {
      render = module.render;
      return super.scheduleUpdate();
    });
  }

  protected override update(changed: PropertyValues): void {
    const template = this.render?.();
    super.update(changed);
    if (!this.render) return;
    const root = shadowOf(this);
    const anchor =
      this[templateOf]?.options?.renderBefore ?? root.querySelector('slot:not([name])');
    this[templateOf] = render?.(template, (anchor?.parentNode ?? root) as ShadowRoot, {
      host: this,
      renderBefore: anchor,
      isConnected: this.isConnected,
    });
  }
}
