import { followStrings } from '@uikit-elements/element';
import { barInsets, invalidateLayout, layoutContent, type UIView } from '@uikit-elements/view';
import { UIEdgeInsets } from '@uikit-elements/geometry';
import { stackHidesBottomBar, isBarVisible, type ScreenStage } from '@uikit-elements/containment';
import { BarContent, LARGE_TITLE_HEIGHT, ROW_HEIGHT } from './bar-content.js';
import { barRedraws } from './bar-updates.js';
import type { UINavigationBar } from './ui-navigation-bar.js';
import { navigationItemOf } from './ui-navigation-item.js';

/** Keeps the bar, and the safe area that it takes, in step with the screens on the stage. */
export class BarCoordinator {
  readonly #bar: UINavigationBar;
  readonly #stage: ScreenStage;
  readonly #goBack: () => void;
  readonly #contents = new Map<HTMLElement, BarContent>();
  /** For each screen that the bar shows, the stack that it is the top of. */
  readonly #shown = new Map<HTMLElement, readonly HTMLElement[]>();
  /** The screen on its way out, which keeps its layout whatever the next one asks of the bar. */
  #leaving?: HTMLElement;

  constructor(bar: UINavigationBar, stage: ScreenStage, goBack: () => void) {
    this.#bar = bar;
    this.#stage = stage;
    this.#goBack = goBack;
    barRedraws.set(bar, () => this.redraw());
    bar[layoutContent] = () => {
      for (const screen of this.#shown.keys()) this.contentOf(screen)!.fitBackTitle();
    };
    followStrings(this, () => this.redraw());
  }

  contentOf(screen: HTMLElement | null): BarContent | undefined {
    return this.#contents.get(screen!);
  }

  /** Shows the top of a stack, and gives what the bar then adds to its safe area. */
  show(stack: readonly HTMLElement[]): UIEdgeInsets {
    const screen = stack.at(-1)!;
    let content = this.contentOf(screen);
    if (!content) {
      content = new BarContent(screen, this.#stage, () => this.#draw(screen), this.#goBack);
      this.#contents.set(screen, content);
    }
    if (screen === this.#leaving) this.#leaving = undefined;
    this.#shown.set(screen, stack);
    const insets = this.#draw(screen);
    if (!content.element.parentNode) this.#bar.append(content.element);
    return insets;
  }

  /** Keeps a screen's layout as it is, until it is shown again. */
  willLeave(screen: HTMLElement): void {
    this.#leaving = screen;
  }

  hide(screen: HTMLElement): void {
    if (screen === this.#leaving) this.#leaving = undefined;
    this.#shown.delete(screen);
    this.contentOf(screen)?.suspend();
  }

  forget(screen: HTMLElement): void {
    this.#shown.delete(screen);
    this.contentOf(screen)?.dispose();
    this.#contents.delete(screen);
  }

  /** Draws the newest screen again. */
  redraw(): void {
    const screen = [...this.#shown.keys()].at(-1);
    if (screen && screen !== this.#leaving) this.#draw(screen);
  }

  #draw(screen: HTMLElement): UIEdgeInsets {
    const stack = this.#shown.get(screen)!;
    const isLarge = this.#bar.prefersLargeTitles && wantsLargeTitle(stack);
    const previous = stack.at(-2);
    const content = this.contentOf(screen)!;
    content.draw(previous && navigationItemOf(previous), isLarge);
    invalidateLayout(this.#bar);
    const height = ROW_HEIGHT + (isLarge ? LARGE_TITLE_HEIGHT : 0);
    const top = isBarVisible(this.#bar) ? height : 0;
    // Each screen that hides the tab bar cancels that bar's inset, so nothing jumps during a push.
    const tabBar = barInsets.get(this.#bar.parentNode as UIView)?.bottom;
    const insets = new UIEdgeInsets(top, 0, tabBar && stackHidesBottomBar(stack) ? -tabBar : 0, 0);
    if (screen !== this.#leaving) content.follower.configure(insets, top && top - ROW_HEIGHT);
    return content.follower.insets;
  }
}

function wantsLargeTitle(stack: readonly HTMLElement[]): boolean {
  for (const screen of [...stack].reverse()) {
    const mode = navigationItemOf(screen).largeTitleDisplayMode;
    if (mode !== 'automatic') return mode === 'always';
  }
  return true;
}
