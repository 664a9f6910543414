import { isInAnimationBlock } from '@uikit-elements/animation';
import { css, type CSSResultGroup } from '@lit/reactive-element';
import {
  booleanType,
  coerce,
  countType,
  declareElement,
  enumType,
  numberType,
  shadowOf,
  typeWhere,
} from '@uikit-elements/element';
import {
  UIView,
  assignedBoxOf,
  invalidateLayout,
  isContent,
  isView,
  layoutContent,
  measureContent,
  moveNode,
  viewEvents,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { readItems, viewFor } from './items.js';
import { childFor, lengthAlong } from './priorities.js';
import {
  USE_DEFAULT,
  USE_SYSTEM,
  childRule,
  containerRules,
  inPoints,
  itemRules,
} from './rules.js';
import { watchStack } from './watching.js';

/** How a stack shares its length among the arranged views. */
export type UIStackViewDistribution =
  'fill' | 'fillEqually' | 'fillProportionally' | 'equalSpacing' | 'equalCentering';

/** Where the arranged views lie across the axis. */
export type UIStackViewAlignment =
  'fill' | 'leading' | 'top' | 'center' | 'trailing' | 'bottom' | 'firstBaseline' | 'lastBaseline';

/** The labels of a stack view's initialisers. */
export interface UIStackViewInit extends UIViewInit {
  arrangedSubviews?: readonly HTMLElement[];
}

const elementType = /* @__PURE__ */ typeWhere<HTMLElement>(
  'a view or another element',
  (value) => (value as Node | null)?.nodeType === Node.ELEMENT_NODE,
);
const listType = /* @__PURE__ */ typeWhere<unknown[]>('an array of views', Array.isArray);

/** Leaves a view's frame to the stack, and its size open to constraints where there are any. */
function releaseFrame(view: UIView): void {
  if (assignedBoxOf(view)) view.frame = null;
  // The flag comes with Auto Layout, which may not be imported.
  const flag = 'translatesAutoresizingMaskIntoConstraints';
  if (flag in view) view[flag] = false;
}

/**
 * Lines its children up in a row or a column.
 *
 * @tag ui-stack-view
 */
export class UIStackView extends UIView {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
    }
  `;

  /** As a custom spacing: use the stack's `spacing`. */
  static readonly spacingUseDefault: number = USE_DEFAULT;
  /** As any spacing: the system's 8 points. */
  static readonly spacingUseSystem: number = USE_SYSTEM;

  /** The direction of the line. `'horizontal'` at first. */
  declare axis: 'horizontal' | 'vertical';
  /** How the length is shared. `'fill'` at first. */
  declare distribution: UIStackViewDistribution;
  /** Where views lie across the axis. `'fill'` at first. */
  declare alignment: UIStackViewAlignment;
  /** Points between views, or the least that the two `equal` distributions leave. May be negative. */
  declare spacing: number;
  /** Whether the views keep within `layoutMargins`. */
  declare isLayoutMarginsRelativeArrangement: boolean;
  /** Whether a vertical stack's spacing runs from one last baseline to the next first baseline. */
  declare isBaselineRelativeArrangement: boolean;

  /** The children that are subviews but are not arranged. */
  readonly #unarranged = new Set<Element>();
  readonly #customSpacings = new Map<Element, number>();
  /** The arrangement, once views were brought to the front or back: that must not change it. */
  #order?: HTMLElement[];
  #sheet?: CSSStyleSheet;
  #sheetText = '';
  #childRules = '';
  /** The items' priorities at the last layout, from which the stack's own follow. */
  #priorities = '';
  /** Whether an animation block has been told of a change since the last layout. */
  #hasToldBlock = false;

  static {
    const didSet = (stack: UIStackView): void => {
      stack.#willRearrange();
      stack.#write(stack.#childRules);
      stack.invalidateIntrinsicContentSize();
      stack.setNeedsLayout();
    };
    declareElement(this, 'UIStackView', {
      axis: { type: enumType('horizontal', 'vertical'), initial: 'horizontal', didSet },
      distribution: {
        type: enumType(
          'fill',
          'fillEqually',
          'fillProportionally',
          'equalSpacing',
          'equalCentering',
        ),
        initial: 'fill',
        didSet,
      },
      alignment: {
        type: enumType(
          'fill',
          'leading',
          'top',
          'center',
          'trailing',
          'bottom',
          'firstBaseline',
          'lastBaseline',
        ),
        initial: 'fill',
        didSet,
      },
      spacing: { type: numberType, initial: 0, didSet },
      isLayoutMarginsRelativeArrangement: { type: booleanType, initial: false, didSet },
      isBaselineRelativeArrangement: { type: booleanType, initial: false, didSet },
    });
  }

  constructor(init?: UIStackViewInit) {
    const call = 'new UIStackView';
    checkLabels(call, init, ['frame', 'arrangedSubviews']);
    const views = coerce(listType, init?.arrangedSubviews ?? [], `${call}: arrangedSubviews`).map(
      (view) => coerce(elementType, view, `${call}: each of arrangedSubviews`),
    );
    super({ frame: init?.frame });
    shadowOf(this);
    watchStack(this);
    for (const view of views) this.#arrange(call, view);
  }

  /** The views and plain elements that the stack lines up, hidden ones too: a snapshot. */
  get arrangedSubviews(): readonly HTMLElement[] {
    return Object.freeze(this.#arranged().map(viewFor));
  }

  /** Puts a view at the end of the line, and makes it a subview if it is not one. */
  addArrangedSubview(view: HTMLElement): void {
    this.#arrange('UIStackView.addArrangedSubview', view);
  }

  /** Puts a view in the line, or moves it there. */
  insertArrangedSubview(view: HTMLElement, position: { at: number }): void {
    const call = 'UIStackView.insertArrangedSubview';
    checkLabels(call, position, ['at']);
    const index = coerce(countType, position?.at, `${call}: at`);
    const count = this.#arranged().length;
    if (index > count) {
      throw new RangeError(`${call}: index ${index} is past the ${count} arranged subviews.`);
    }
    this.#arrange(call, view, index);
  }

  /** Takes a view out of the line. It stays a subview until `removeFromSuperview`. */
  removeArrangedSubview(view: HTMLElement): void {
    const call = "UIStackView.removeArrangedSubview's argument";
    const child = childFor(coerce(elementType, view, call));
    if (child.parentNode !== this) return;
    this.#willRearrange();
    if (isView(view) && view.getClientRects().length) view.center = view.center.with({});
    this.#unarranged.add(child);
    this.#customSpacings.delete(child);
    this.setNeedsLayout();
  }

  /** The spacing that was set after a view, else `UIStackView.spacingUseDefault`. */
  customSpacing(position: { after: HTMLElement }): number {
    const child = this.#childAfter('UIStackView.customSpacing', position);
    return this.#customSpacings.get(child) ?? USE_DEFAULT;
  }

  /** Replaces `spacing` after one arranged view, for as long as that is arranged. */
  setCustomSpacing(spacing: number, position: { after: HTMLElement }): void {
    const call = 'UIStackView.setCustomSpacing';
    const child = this.#childAfter(call, position);
    const value = coerce(numberType, spacing, `${call}'s spacing`);
    if (child.parentNode !== this || this.#unarranged.has(child)) {
      throw new RangeError(`${call}: the view is not arranged. Call addArrangedSubview first.`);
    }
    if (value === USE_DEFAULT) this.#customSpacings.delete(child);
    else this.#customSpacings.set(child, value);
    this.setNeedsLayout();
  }

  /** The size that the arranged views need, no wider than the given width. */
  override sizeThatFits(size: CGSizeLike): CGSize {
    const { width } = CGSize.from(size, 'UIStackView.sizeThatFits');
    this.layoutIfNeeded();
    return measureContent(this, width || Infinity);
  }

  /** Adds a subview that the stack does not arrange, such as a background. */
  override addSubview(view: UIView): void {
    this.#restack(() => super.addSubview(view), view);
  }

  override insertSubview(...args: Parameters<UIView['insertSubview']>): void {
    this.#restack(() => super.insertSubview(...args), args[0]);
  }

  override exchangeSubview(indices: { at: number; withSubviewAt: number }): void {
    this.#restack(() => super.exchangeSubview(indices));
  }

  override bringSubviewToFront(view: UIView): void {
    this.#restack(() => super.bringSubviewToFront(view));
  }

  override sendSubviewToBack(view: UIView): void {
    this.#restack(() => super.sendSubviewToBack(view));
  }

  override adoptedCallback(): void {
    super.adoptedCallback();
    this.#sheet = undefined;
    this.#write(this.#childRules);
  }

  /** @internal */
  override [layoutContent](): void {
    this.#hasToldBlock = false;
    const arranged = this.#arranged();
    // As in UIKit, the next layout takes back a frame that an arranged view was given.
    arranged.map(viewFor).filter(isView).forEach(releaseFrame);
    const items = readItems(this, arranged, lengthAlong(this));
    for (const item of items) {
      item.spacing = inPoints(this.#customSpacings.get(item.child) ?? this.spacing);
    }
    const places = [...this.children]
      .map((child, index) => childRule(index, this.#placeOf(child as HTMLElement, index, arranged)))
      .join('');
    const previous = this.#sheetText;
    this.#childRules = places + itemRules(this, items, (rules) => this.#write(places + rules));
    this.#write(this.#childRules);
    const priorities = items.map(({ hugging, resistance }) => [hugging, resistance]).join();
    if (this.#sheetText === previous && this.#priorities === priorities) return;
    this.#priorities = priorities;
    this.invalidateIntrinsicContentSize();
  }

  /** CSS moves the views at once, so an animation block has to learn first where they were. */
  #willRearrange(): void {
    if (this.#hasToldBlock || !isInAnimationBlock() || !this.isConnected) return;
    this.#hasToldBlock = true;
    viewEvents.willChange.send(this, 'layout');
  }

  #placeOf(child: HTMLElement, index: number, arranged: HTMLElement[]): string {
    return (
      (this.#unarranged.has(child) ? 'position:absolute!important;' : '') +
      (child !== viewFor(child) && viewFor(child).hidden ? 'position:absolute!important;' : '') +
      // `order` alone would change what paints on top as well.
      (this.#order ? `order:${arranged.indexOf(child)};z-index:${index}` : '')
    );
  }

  #write(childRules: string): void {
    const text = containerRules(this) + childRules;
    if (!this.#sheet) {
      this.#sheet = new (this.ownerDocument.defaultView ?? globalThis).CSSStyleSheet();
      // A template's document has no window, and so takes no sheet.
      if (this.ownerDocument.defaultView) this.shadowRoot!.adoptedStyleSheets.push(this.#sheet);
    } else if (text === this.#sheetText) return;
    this.#sheet.replaceSync((this.#sheetText = text));
  }

  #childAfter(call: string, position: { after: HTMLElement }): HTMLElement {
    checkLabels(call, position, ['after']);
    this.#forgetDeparted();
    return childFor(coerce(elementType, position?.after, `${call}: after`));
  }

  #forgetDeparted(): void {
    for (const known of [this.#unarranged, this.#customSpacings]) {
      for (const child of known.keys()) if (child.parentNode !== this) known.delete(child);
    }
  }

  /** The arranged children, in the order of the line. */
  #arranged(): HTMLElement[] {
    this.#forgetDeparted();
    // A transition lays a picture of a view's old content beside it.
    const children = ([...this.children] as HTMLElement[]).filter(
      (child) =>
        isContent(child) && child.localName !== 'ui-snapshot' && !this.#unarranged.has(child),
    );
    const order = this.#order?.filter((child) => children.includes(child)) ?? [];
    let next = 0;
    const line = children.map((child) => (order.includes(child) ? order[next++]! : child));
    if (line.every((child, index) => child === children[index])) this.#order = undefined;
    return line;
  }

  #arrange(call: string, view: HTMLElement, index = Infinity): void {
    const child = childFor(coerce(elementType, view, `${call}'s argument`));
    if (child.contains(this)) {
      throw new DOMException(
        `${call}: a stack cannot arrange itself or a view around it. Remove the stack from its superview first.`,
        'HierarchyRequestError',
      );
    }
    this.#willRearrange();
    this.#forgetDeparted();
    // Appending needs no list, which keeps filling a long stack linear.
    const line =
      index < Infinity || this.#order ? this.#arranged().filter((other) => other !== child) : [];
    const before = line[index] ?? null;
    if (isView(view)) {
      if (child.parentNode !== this) super.addSubview(view);
      releaseFrame(view);
    }
    this.#unarranged.delete(child);
    if (child.parentNode !== this || child.nextSibling !== before) moveNode(this, child, before);
    line.splice(index, 0, child);
    this.#order &&= line;
    this.setNeedsLayout();
  }

  /** Makes a change to `subviews` that leaves the line as it is. */
  #restack(change: () => void, added?: UIView): void {
    const line = this.#arranged();
    change();
    if (added && !line.includes(childFor(added))) this.#unarranged.add(childFor(added));
    this.#order = line;
    invalidateLayout(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-stack-view': UIStackView;
  }
}

declare module '@uikit-elements/element' {
  interface LibraryClasses {
    UIStackView: UIStackView;
  }
}
