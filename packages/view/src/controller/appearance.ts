import { emit, callSafely } from '@uikit-elements/element';
import type { UIViewController } from './ui-view-controller.js';

/** Gives the children that a controller's appearance calls pass on to. */
export const appearingChildren = Symbol();

/** A container's own record of its children's moves, which then counts in place of `parentMoves`. */
export const childMoves = Symbol();

interface Appearance {
  /** Whether the screen shows, or is on its way to. */
  isAppearing: boolean;
  /** Set between the `will` and the `did`. */
  transition?: { animated: boolean };
}

const appearances = new WeakMap<HTMLElement, Appearance>();

/** Screens whose appearance calls their container makes, rather than their window. */
export const managedScreens = new WeakMap<Element, UIViewController>();

/** Controllers that are being added to a parent or taken from one, until their appearance has followed. */
export const parentMoves = new WeakMap<HTMLElement, 'in' | 'out'>();

/** A plain element can stand for a controller: it has no methods, and gets only the events. */
type Screen = HTMLElement & Partial<UIViewController>;

/** Whether the screen has appeared or is appearing. */
export const isAppearingOrShown = (screen: HTMLElement): boolean =>
  !!appearances.get(screen)?.isAppearing;

export const isInAppearanceTransition = (screen: HTMLElement): boolean =>
  !!appearances.get(screen)?.transition;

/** Resets a screen's appearance state. Returns whether it counted as showing. */
export const forgetAppearance = (screen: HTMLElement): boolean =>
  isAppearingOrShown(screen) && appearances.delete(screen);

function send(
  screen: Screen,
  callback: `view${'Will' | 'Did'}${'Appear' | 'Disappear'}`,
  animated: boolean,
): void {
  callSafely(screen, callback, animated);
  const type = callback.toLowerCase() as Lowercase<typeof callback>;
  emit(screen, type, { animated }, { bubbles: false });
}

/** Sends the `will` call. Returns false, and sends nothing, if the screen is going that way already. */
export function beginAppearance(screen: Screen, isAppearing: boolean, animated: boolean): boolean {
  if (isAppearingOrShown(screen) === isAppearing) return false;
  const appearance = { isAppearing, transition: { animated } };
  appearances.set(screen, appearance);
  screen.loadViewIfNeeded?.();
  send(screen, isAppearing ? 'viewWillAppear' : 'viewWillDisappear', animated);
  // The callback may have sent the screen the other way.
  if (appearances.get(screen) !== appearance) return true;
  if (isAppearing) callSafely(screen, 'viewIsAppearing', animated);
  for (const child of screen[appearingChildren]?.() ?? []) {
    beginAppearance(child, isAppearing, animated);
  }
  return true;
}

/** Sends the `did` call that matches the last `will`, once. */
export function endAppearance(screen: Screen): void {
  const { isAppearing, transition } = appearances.get(screen) ?? {};
  if (!transition) return;
  appearances.set(screen, { isAppearing: !!isAppearing });
  send(screen, isAppearing ? 'viewDidAppear' : 'viewDidDisappear', transition.animated);
  for (const child of screen[appearingChildren]?.() ?? []) endAppearance(child);
  if (parentMoves.get(screen) === (isAppearing ? 'in' : 'out')) parentMoves.delete(screen);
}

/** Sent, without bubbling, to a controller or to a plain element that stands for one. */
export type UIAppearanceEvent = CustomEvent<{ animated: boolean }>;

declare global {
  interface HTMLElementEventMap {
    viewwillappear: UIAppearanceEvent;
    viewdidappear: UIAppearanceEvent;
    viewwilldisappear: UIAppearanceEvent;
    viewdiddisappear: UIAppearanceEvent;
  }
}
