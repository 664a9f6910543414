import type { Move, ScreenStage } from '@uikit-elements/containment';
import { appendPart, localized, setAttribute, setStyles } from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { drawItem, wrapIfFramed } from './bar-button.js';
import { barRedraws } from './bar-updates.js';
import { ScrollFollower } from './scroll-follower.js';
import { glyph } from './system-items.js';
import { itemScreens, type UIBarButtonItem } from './ui-bar-button-item.js';
import { navigationItemOf, type UINavigationItem } from './ui-navigation-item.js';

/** Points: the heights of the bar's row and of a large title under it, on an iPhone. */
export const ROW_HEIGHT = 44;
export const LARGE_TITLE_HEIGHT = 52;
/** Points scrolled when the large title has passed under the row. It is from the title's line height. */
const TITLE_SWAP = 38;
/** Points of scrolling over which the bar's material fades in. A design choice. */
const MATERIAL_FADE = 8;

/** Keeps the children that are in place, so that one with the focus does not lose it. */
function setChildren(parent: Element, children: (Element | string)[]): void {
  for (const old of [...parent.childNodes]) if (!children.includes(old as Element)) old.remove();
  children.forEach((child, index) => {
    const occupant = parent.childNodes[index];
    if (!occupant) parent.append(child);
    else if (occupant !== child) occupant.before(child);
  });
}

/** What the bar shows for one screen. Two of them cross-fade in a transition. */
export class BarContent {
  readonly element = document.createElement('div');
  readonly follower: ScrollFollower;
  isLarge = false;
  hasBackButton = false;
  readonly #screen: HTMLElement;
  readonly #redraw: () => void;
  readonly #material = appendPart(this.element, 'div', 'bar-background');
  readonly #row = appendPart(this.element, 'div', 'bar-row');
  readonly #leading = appendPart(this.#row, 'div', 'bar-leading');
  readonly #title = appendPart(this.#row, 'div', 'title');
  readonly #trailing = appendPart(this.#row, 'div', 'bar-trailing');
  readonly #largeBox = appendPart(this.element, 'div', 'large-title-box');
  readonly #largeTitle = appendPart(this.#largeBox, 'div', 'large-title');
  readonly #back = document.createElement('button');
  readonly #observer: MutationObserver;
  #buttons = new Map<UIBarButtonItem, HTMLElement>();
  #sources: object[] = [];
  #offset = 0;
  /** The title of the screen before, if the back button says it only where it fits. */
  #backTitle = '';

  constructor(screen: HTMLElement, stage: ScreenStage, redraw: () => void, goBack: () => void) {
    this.#screen = screen;
    this.#redraw = redraw;
    this.#observer = new MutationObserver(redraw);
    this.element.className = 'bar-content';
    this.#largeBox.setAttribute('aria-hidden', 'true');
    this.#back.setAttribute('part', 'back-button');
    this.#back.append(glyph('M14 3l-9 9 9 9'), document.createElement('span'));
    this.#back.addEventListener('click', goBack);
    this.follower = new ScrollFollower(screen, stage, (offset) => this.#didScroll(offset));
  }

  /** `previous` is the item of the screen that the back button leads to. */
  draw(previous: UINavigationItem | undefined, isLarge: boolean): void {
    const screen = this.#screen;
    const item = navigationItemOf(screen);
    const { title, titleView, leftBarButtonItems: left, rightBarButtonItems: right } = item;
    const before = [...this.#leading.children, ...this.#trailing.children];
    const buttons = new Map<UIBarButtonItem, HTMLElement>();
    const drawAll = (items: readonly UIBarButtonItem[]): HTMLElement[] =>
      items.flatMap((each) => {
        itemScreens.set(each, screen);
        if (each.isHidden) return [];
        buttons.set(each, drawItem(each, this.#buttons.get(each)));
        return buttons.get(each)!;
      });
    this.isLarge = isLarge;
    this.hasBackButton =
      !!previous && !item.hidesBackButton && (!left.length || item.leftItemsSupplementBackButton);
    if (previous) this.#drawBack(previous);
    setChildren(this.#leading, [...(this.hasBackButton ? [this.#back] : []), ...drawAll(left)]);
    setChildren(this.#trailing, drawAll(right).reverse());
    setChildren(this.#title, [titleView ? wrapIfFramed(titleView) : title]);
    setAttribute(this.#title, 'role', title && !titleView ? 'heading' : null);
    setAttribute(this.#title, 'aria-level', title && !titleView ? '1' : null);
    this.#buttons = buttons;
    this.#largeTitle.textContent = isLarge ? title : '';
    this.element.classList.toggle('large', isLarge);
    this.element.classList.toggle('custom-title', !!titleView);
    this.#showOffset();
    for (const button of item.fadesIn ? [this.#back, ...buttons.values()] : []) {
      if (!before.includes(button)) button.animate?.({ opacity: [0, 1] }, 250);
    }
    const sources = [screen, item, ...left, ...right, previous, previous?.backBarButtonItem];
    this.#follow(sources.filter((source) => !!source));
    for (const view of [titleView, ...[...buttons.keys()].map((each) => each.customView)]) {
      if (view) this.#observer.observe(view, { attributeFilter: ['ui-framed'] });
    }
    this.#observer.observe(screen, { childList: true, attributeFilter: ['controller-title'] });
    this.#observer.observe(item, { childList: true });
  }

  /** Has the back button say "Back" if its title would be cut short, or push the bar's off centre. */
  fitBackTitle(): void {
    const title = this.#backTitle;
    if (!title || !this.hasBackButton) return;
    const words = this.#back.lastElementChild!;
    words.textContent = title;
    const { scrollWidth, clientWidth } = words;
    const isCentred = this.#leading.clientWidth <= this.#trailing.clientWidth + 1;
    if (isCentred && scrollWidth <= clientWidth) return;
    words.textContent = localized('back', 'Back');
    if (words.scrollWidth >= scrollWidth) words.textContent = title;
  }

  /** Takes the content out of the bar, until it is drawn again. */
  suspend(): void {
    this.element.remove();
    this.#observer.disconnect();
    this.#follow([]);
    this.follower.suspend();
  }

  dispose(): void {
    this.suspend();
    this.follower.dispose();
  }

  /** The content's animations in a transition. `shift` is how far its screen slides, in percent. */
  moves(isArriving: boolean, shift: number): Move[] {
    const path = (away: Keyframe, home: Keyframe, offset?: number): Keyframe[] => {
      // The two rows' words would be muddled if each took the whole time to fade.
      const middle = offset ? [{ opacity: 0, offset: isArriving ? offset : 1 - offset }] : [];
      return isArriving ? [away, ...middle, home] : [home, ...middle, away];
    };
    const slide = (by: string): Keyframe[] =>
      path({ transform: `translateX(${by})` }, { transform: 'none' });
    const fade = path({ opacity: 0 }, { opacity: 1 }, 0.35);
    const material = this.#materialOpacity;
    return [
      [this.#row, fade],
      [shift ? this.#title : null, slide(`${Math.sign(shift) * 120}px`)],
      [this.isLarge ? this.#largeBox : null, fade],
      [this.isLarge && shift ? this.#largeBox : null, slide(`${shift}%`)],
      [material ? this.#material : null, path({ opacity: 0 }, { opacity: material })],
    ];
  }

  #didScroll(offset: number): void {
    // The bar looks the same at any greater offset.
    const shown = Math.min(offset, LARGE_TITLE_HEIGHT + MATERIAL_FADE);
    if (shown === this.#offset) return;
    this.#offset = shown;
    this.#showOffset();
  }

  get #materialOpacity(): number {
    const covered = this.#offset - (this.isLarge ? LARGE_TITLE_HEIGHT : 0);
    return clamp(covered / MATERIAL_FADE, 0, 1);
  }

  #showOffset(): void {
    const offset = this.#offset;
    const opacity = this.#materialOpacity;
    setStyles(this.#material, { opacity, display: opacity ? null : 'none' });
    setStyles(this.#largeTitle, { translate: offset ? `0 ${-offset}px` : null });
    this.element.classList.toggle('collapsed', offset > TITLE_SWAP);
  }

  #drawBack(previous: UINavigationItem): void {
    const { title, backButtonDisplayMode: mode } = previous;
    const given = previous.backBarButtonItem?.title ?? previous.backButtonTitle;
    this.#backTitle = given === null && mode === 'default' ? title : '';
    const back = localized('back', 'Back');
    const own = previous.backButtonTitle ?? (this.#backTitle || back);
    const text = previous.backBarButtonItem?.title ?? (mode === 'generic' ? back : own);
    this.#back.lastChild!.textContent = mode === 'minimal' ? '' : text;
    const name = text && text === title ? localized('backTo', 'Back to {title}', { title }) : text;
    this.#back.setAttribute('aria-label', name || back);
  }

  #follow(sources: object[]): void {
    const redraw = this.#redraw;
    for (const old of this.#sources) if (barRedraws.get(old) === redraw) barRedraws.delete(old);
    for (const source of (this.#sources = sources)) barRedraws.set(source, redraw);
  }
}
