import { UIViewController, controllerType } from './controller/ui-view-controller.js';
import {
  coerce,
  extend,
  flatSubtree,
  lowestLayer,
  setStyles,
  sparesMarkup,
} from '@uikit-elements/element';
import { UIApplication, setKeyWindow } from './responder/ui-application.js';
import { elementOf, isView, viewState } from './state.js';
import { UIWindow } from './ui-window.js';
import { loadViewFor } from './geometry/expected-size.js';

declare module './ui-window.js' {
  interface UIWindow {
    /** The first controller in the window. Assigning replaces it with one that fills the window. */
    get rootViewController(): UIViewController | null;
    set rootViewController(controller: UIViewController | null);
    /** Whether this is `UIApplication.shared.keyWindow`. */
    get isKeyWindow(): boolean;
    /** Makes this the application's key window for as long as it is in the document. */
    makeKey(): void;
    /** Shows the window, adding it to the document if need be, and makes it the key window. */
    makeKeyAndVisible(): void;
  }
}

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

export function addWindowMembers(): void {
  extend(UIWindow.prototype, {
    get rootViewController(): UIViewController | null {
      const root = elementOf(this);
      const isOwn = (element: Element): boolean =>
        element === root || !(isView(element) && element[viewState].isWindow);
      for (const element of flatSubtree(root, isOwn)) {
        if (element instanceof UIViewController) return element;
      }
      return null;
    },
    set rootViewController(given: UIViewController | null) {
      const controller = given && coerce(controllerType, given, 'UIWindow.rootViewController');
      const previous = this.rootViewController;
      if (sparesMarkup(given, previous) || controller === previous) return;
      previous?.view.removeFromSuperview();
      previous?.removeAttribute(FILLS_VIEWPORT);
      if (!controller) return;
      const add = (): void => this.addSubview(loadViewFor(this, controller));
      if (this[viewState].page) {
        fillViewport(controller, add);
      } else {
        controller.removeAttribute(FILLS_VIEWPORT);
        add();
      }
    },
    get isKeyWindow(): boolean {
      return UIApplication.shared.keyWindow === this;
    },
    makeKey(): void {
      setKeyWindow(this);
    },
    makeKeyAndVisible(): void {
      this.isHidden = false;
      if (!elementOf(this).isConnected) {
        if (!this[viewState].box) setStyles(this, { position: 'fixed', inset: 0 });
        fillViewport(this, () => document.body.append(this));
      }
      this.makeKey();
    },
  });
}
