import { flatParent, flatPath } from '@uikit-elements/element';
import {
  UIViewController,
  isAppearingOrShown,
  isForPresentation,
  isView,
  type UIView,
} from '@uikit-elements/view';
import type { Presentation } from './presentation.js';

/** Everything that is presented, from the lowest up. */
export const presentations: Presentation[] = [];

export const presentationOf = (screen: Element | null | undefined): Presentation | undefined =>
  presentations.find((each) => each.screen === screen);

/** An element and the screens that contain it, up to a root or one that is for presenting. */
export function screensAround(element: HTMLElement): HTMLElement[] {
  if (presentationOf(element) ?? isForPresentation(element)) return [element];
  const parent = element instanceof UIViewController ? element.parent : undefined;
  const outer =
    flatPath(flatParent(element)).find(
      (box) =>
        presentationOf(box) ??
        (parent === undefined ? box instanceof UIViewController : box === parent),
    ) ?? parent;
  return [element, ...(outer ? screensAround(outer as HTMLElement) : [])];
}

/** The controllers that show in a container, from the outermost in. */
export const screensIn = (screen: HTMLElement): HTMLElement[] =>
  (screen instanceof UIViewController ? screen.childViewControllers : [])
    .filter(isAppearingOrShown)
    .flatMap((child) => [child, ...screensIn(child)]);

/** The presentation that an element is part of. */
export const presentationAround = (element: HTMLElement): Presentation | undefined =>
  presentationOf(screensAround(element).at(-1));

/** What an element, or the nearest screen around it, presents. */
export const presentationFrom = (element: HTMLElement): Presentation | undefined =>
  screensAround(element)
    .map((screen) => presentations.find((each) => each.presenter === screen))
    .find(Boolean);

/** A presentation and all that was presented from it, lowest first. */
export function stackFrom(lowest: Presentation): Presentation[] {
  const stack = [lowest];
  for (const each of presentations) if (stack.includes(each.under!)) stack.push(each);
  return stack;
}

/** A controller's view, or a view that stands for a controller. */
export const viewOf = (screen: HTMLElement | null): UIView | null =>
  screen instanceof UIViewController ? screen.view : isView(screen) ? screen : null;
