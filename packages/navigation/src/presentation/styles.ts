import { css } from '@lit/reactive-element';

/** For the tree that a presented element is in. Its looks yield to the page; its place does not. */
const presentedStyles = css`
  @layer {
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
    [ui-presented][ui-presented]:is([ui-presented~='opaque']) {
      background: light-dark(#fff, #000);
    }
    [ui-presented][ui-presented]:is([ui-presented~='sheet']) {
      background: light-dark(#fff, #1c1c1e);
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
    :root[ui-scroll-locked] {
      overflow: hidden !important;
    }
    :root[ui-scroll-locked='gutter'] {
      scrollbar-gutter: stable;
    }
    @media (forced-colors: active) {
      [ui-presented~='sheet'] {
        outline: 1px solid;
      }
    }
  }
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Has the rules above apply to an element. */
export function adoptPresentedStyles(node: Node): void {
  const owner = node.ownerDocument ?? (node as Document);
  const root = node.getRootNode() as Document | ShadowRoot;
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheets.set(owner, (sheet = new owner.defaultView!.CSSStyleSheet()));
    sheet.replaceSync(presentedStyles.cssText);
  }
  for (const each of [owner, root]) {
    const adopted = each.adoptedStyleSheets;
    if (!adopted.includes(sheet)) each.adoptedStyleSheets = [...adopted, sheet];
  }
}
