import { css } from '@lit/reactive-element';
import { lowestLayer } from '@uikit-elements/element';

/** For the tree that a presented element is in. The page can restyle it, but not reposition it. */
const presentedStyles = css`
  [modal-presentation-style]:not([ui-presented]) {
    display: none !important;
  }
  [ui-presented] {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    min-width: 0 !important;
    min-height: 0 !important;
    max-width: none !important;
    max-height: none !important;
    inset: auto;
    outline: none;
    overflow: auto;
    overscroll-behavior: contain;
    pointer-events: auto;
    --ui-pointer-events: auto;
  }
  [ui-presented]:is([popover], [ui-fixed]) {
    position: fixed !important;
  }
  [ui-presented][popover] {
    border: 0;
    padding: 0;
    color: inherit;
    background: none;
  }
  [ui-presented][ui-presented~='opaque'] {
    background: var(--ui-screen-color, light-dark(#fff, #000));
  }
  [ui-presented][ui-presented~='sheet'] {
    /* In the dark, what is nearer is lighter. */
    --ui-screen-color: light-dark(#fff, #1c1c1e);
    background: var(--ui-screen-color);
    box-shadow: 0 0 24px #0002;
  }
  [ui-presented~='controller'] {
    overflow: clip;
  }
  [ui-presented~='alert'] {
    pointer-events: none;
  }
  /* A custom animator moves the view, which must not be clipped or leave a backing behind. */
  [ui-presented~='controller'][ui-lent] {
    overflow: visible !important;
    background: none !important;
    box-shadow: none !important;
  }
  [ui-receded] {
    overflow: clip;
  }
  [ui-receded='root'] {
    box-shadow: 0 0 0 100px #000;
  }
  [ui-receded='root']::after {
    content: '';
    position: absolute;
    inset: 0;
    background: light-dark(#0000, #ffffff30);
    pointer-events: none;
  }
  /* Undoes a browser's styles for popovers. */
  [ui-floated]:not(dialog) {
    inset: auto;
    width: auto;
    height: auto;
    margin: 0;
    border: 0;
    padding: 0;
    overflow: visible;
    color: inherit;
    background: none;
  }
  @media screen {
    :root[ui-scroll-locked~='root'],
    [ui-scroll-locked~='body'] > body {
      overflow: hidden !important;
    }
    :root[ui-scroll-locked~='gutter'] {
      scrollbar-gutter: stable;
    }
  }
  /* The topmost modal screen is printed in full, in place of the page. An alert is not printed. */
  @media print {
    [ui-prints-modal] > body,
    [ui-presented~='alert'] {
      visibility: hidden !important;
    }
    [ui-prints-modal] [inert]:not([ui-printed] *) {
      position: fixed !important;
    }
    [ui-presented][ui-fixed][ui-printed] {
      position: absolute !important;
      inset: 0 0 auto !important;
      width: auto !important;
      height: auto !important;
      overflow: visible !important;
      visibility: visible !important;
      transform: none !important;
      box-shadow: none !important;
    }
  }
  @media (forced-colors: active) {
    [ui-presented~='sheet'] {
      outline: 1px solid;
    }
  }
`;

/** By document, and by the cascade layer that the rules stand in. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Has the rules above apply to an element. */
export function adoptPresentedStyles(node: Node): void {
  const owner = node.ownerDocument ?? (node as Document);
  const byLayer = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheets.set(owner, byLayer);
  for (const root of [owner, node.getRootNode() as Document | ShadowRoot]) {
    const layer = lowestLayer(root);
    let sheet = byLayer.get(layer);
    if (!sheet) {
      byLayer.set(layer, (sheet = new owner.defaultView!.CSSStyleSheet()));
      sheet.replaceSync(`@layer ${layer}{${presentedStyles.cssText}}`);
    }
    const adopted = root.adoptedStyleSheets;
    if (adopted.includes(sheet)) continue;
    const ours = [...byLayer.values()];
    root.adoptedStyleSheets = [...adopted.filter((other) => !ours.includes(other)), sheet];
  }
}
