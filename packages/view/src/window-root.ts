import { lowestLayer } from '@uikit-elements/element';

/* How a window, or its root controller, comes to fill the page. */

export const FILLS_VIEWPORT = 'ui-fills-viewport';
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
export function fillViewport(element: Element, add: () => void): void {
  element.toggleAttribute(FILLS_VIEWPORT, true);
  useSystemFont(':root');
  try {
    add();
  } finally {
    useSystemFont(`:root:has(>body>[${FILLS_VIEWPORT}])`);
  }
}
