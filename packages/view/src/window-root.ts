import {
  coerce,
  flatSubtree,
  isKindOf,
  lowestLayer,
  setStyles,
  sparesMarkup,
} from '@uikit-elements/element';
import type { UIViewController } from './controller/ui-view-controller.js';
import { loadViewFor } from './geometry/expected-size.js';
import { elementOf, isView, viewState } from './state.js';
import { controllerType } from './tree/queries.js';
import type { UIWindow } from './ui-window.js';

/* A window's root controller, and how that or the window itself comes to fill the page. */

const FILLS_VIEWPORT = 'ui-fills-viewport';
let fontSheet: CSSStyleSheet | undefined;

/** Bars, buttons and alerts take the page's font. An app that is the whole page has the system's. */
function useSystemFont(selector: string): void {
  fontSheet ??= new CSSStyleSheet();
  fontSheet.replaceSync(
    `@layer ${lowestLayer(document)}{${selector}{font-family:system-ui,sans-serif}}`,
  );
  const others = document.adoptedStyleSheets.filter((sheet) => sheet !== fontSheet);
  document.adoptedStyleSheets = [fontSheet, ...others];
}

/** Makes `element` the whole page. What `add` measures on the way has the page's font already. */
function fillViewport(element: Element, add: () => void): void {
  element.toggleAttribute(FILLS_VIEWPORT, true);
  useSystemFont(':root');
  try {
    add();
  } finally {
    useSystemFont(`:root:has(>body>[${FILLS_VIEWPORT}])`);
  }
}

/** The first controller in a window, outside any window nested in it. */
export function rootControllerOf(window: UIWindow): UIViewController | null {
  const root = elementOf(window);
  const isOwn = (element: Element): boolean =>
    element === root || !(isView(element) && element[viewState].isWindow);
  for (const element of flatSubtree(root, isOwn)) {
    if (isKindOf(element, 'UIViewController')) return element;
  }
  return null;
}

export function setRootController(window: UIWindow, given: UIViewController | null): void {
  const controller = given && coerce(controllerType, given, 'UIWindow.rootViewController');
  const previous = window.rootViewController;
  if (sparesMarkup(given, previous) || controller === previous) return;
  previous?.view.removeFromSuperview();
  previous?.removeAttribute(FILLS_VIEWPORT);
  if (!controller) return;
  const add = (): void => window.addSubview(loadViewFor(window, controller));
  if (window[viewState].page) {
    fillViewport(controller, add);
  } else {
    controller.removeAttribute(FILLS_VIEWPORT);
    add();
  }
}

/** Adds a window to the document as the whole page, unless it is in a document already. */
export function ensureInDocument(window: UIWindow): void {
  if (elementOf(window).isConnected) return;
  if (!window[viewState].box) setStyles(window, { position: 'fixed', inset: 0 });
  fillViewport(window, () => document.body.append(window));
}
