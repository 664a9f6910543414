import { css } from '@lit/reactive-element';
import { booleanType, coerce, setStyles } from '@uikit-elements/element';
import { UIViewController, type UIColor, type UIView } from '@uikit-elements/view';
import { readAnimated } from './arguments.js';

/* What the navigation bar and the tab bar have in common. */

/** For the shadow root that holds a bar. Each container says where its bar goes when it is away. */
export const barStyles = css`
  .away {
    visibility: hidden;
  }
  @media (prefers-reduced-motion: no-preference) {
    .gliding {
      transition: 0.25s;
      transition-property: translate, visibility;
    }
  }
`;

/** Elements that only describe a bar have no box. */
export const descriptorStyles = css`
  :host {
    display: none !important;
  }
`;

export const isAway = (bar: UIView): boolean => bar.classList.contains('away');

/** Whether a bar takes a share of its screens' safe area. */
export const isBarVisible = (bar: UIView): boolean => !bar.isHidden && !isAway(bar);

/** Carries out `call`, which hides or shows a bar. */
export function setAway(
  call: string,
  bar: UIView,
  given: boolean,
  options: { animated?: boolean } | undefined,
): void {
  const isHidden = coerce(booleanType, given, `${call}'s argument`);
  bar.classList.toggle('gliding', readAnimated(call, options));
  bar.classList.toggle('away', isHidden);
}

/** What was assigned to each controller's `hidesBottomBarWhenPushed`. */
export const bottomBarFlags = new WeakMap<Element, boolean>();

/** The attribute is read when it is needed, since a plain element can have it too. */
export const hidesBottomBar = (screen: Element): boolean =>
  bottomBarFlags.get(screen) ??
  booleanType.read(screen.getAttribute('hides-bottom-bar-when-pushed'), '') ??
  false;

/** Whether a screen that was pushed on this stack hides the tab bar. */
export const stackHidesBottomBar = (stack: readonly Element[]): boolean =>
  stack.slice(1).some(hidesBottomBar);

export const showBarTint = (bar: UIView, color: UIColor | null): void =>
  setStyles(bar, { '--ui-bar-color': color?.toString() });

/** The title of a controller, or of a plain element that stands for one. */
export const titleOf = (screen: HTMLElement | undefined): string | null | undefined =>
  screen instanceof UIViewController ? screen.title : screen?.getAttribute('controller-title');

/** The items of one class among an element's children. */
export function writtenIn<Item>(
  parent: Element | undefined,
  tag: string,
  Class: new () => Item,
): Item[] {
  const found: Item[] = [];
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
    // Under `innerHTML` children are upgraded only after their parent.
    if (child.localName === tag && !(child instanceof Class)) customElements.upgrade(child);
    if (child instanceof Class) found.push(child);
  }
  return found;
}
