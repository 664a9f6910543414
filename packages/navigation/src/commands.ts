import { flatPath, warn } from '@uikit-elements/element';
import { isWrittenScreen } from '@uikit-elements/containment';
import { UINavigationController } from './ui-navigation-controller.js';

const animated = { animated: true };

const isNavigation = (element: unknown): element is UINavigationController =>
  element instanceof UINavigationController;

/** A child of a navigation controller is pushed, or returned to; a template's content is copied. */
export function pushCommand(source: HTMLElement, target: HTMLElement | null): void {
  const isTemplate = target instanceof HTMLTemplateElement;
  const navigation = [target?.parentElement, ...(isTemplate ? flatPath(source) : [])].find(
    isNavigation,
  );
  const candidates = isTemplate ? document.importNode(target.content, true).children : [target];
  const screen = [...candidates].find(
    (each): each is HTMLElement => !!each && isWrittenScreen(each) && !each.hidden,
  );
  if (!navigation || !screen) {
    return warn(
      'command="--push" is ignored: commandfor must name a screen that is a navigation controller\'s child and not hidden, or a template with a screen in it.',
      source,
    );
  }
  // The second click of a double click, or a key that is held down, must not push again.
  if (navigation.transitionCoordinator) return;
  const isInStack = navigation.viewControllers.includes(screen);
  void navigation[isInStack ? 'popToViewController' : 'pushViewController'](screen, animated);
}

/** Makes a command that calls `method` on the navigation controller around its target or source. */
export const popCommand =
  (method: 'popViewController' | 'popToRootViewController') =>
  (source: HTMLElement, target: HTMLElement | null): void => {
    const navigation = flatPath(target ?? source).find(isNavigation);
    if (!navigation) warn('A pop command is ignored: it is in no navigation controller.', source);
    else if (!navigation.transitionCoordinator) navigation[method](animated);
  };
