import type { CSSResult, CSSResultOrNative } from '@lit/reactive-element';

/*
 * A class's `static styles` are written once, for `:host`. An element with a shadow root adopts
 * them there. For one without, they are rewritten for its tag into a sheet that its root adopts.
 */

const tagsByStyle = new Map<CSSResult, string[]>();
const knownTags = new Set<string>();

interface DocumentSheets {
  forDocument: CSSStyleSheet;
  forShadowRoots: CSSStyleSheet;
  copies: WeakMap<CSSResultOrNative, CSSStyleSheet>;
  text?: string;
  tagCount?: number;
}

const sheetsByDocument = new WeakMap<Document, DocumentSheets>();
/** Roots whose adopted sheets were checked in this turn; the check is too slow for every view. */
const checkedRoots = new Set<Node>();

const SAFE_AREA_RULE = `:root{${['top', 'left', 'bottom', 'right']
  .map((edge) => `--ui-safe-area-${edge}:env(safe-area-inset-${edge},0px)`)
  .join(';')}}`;

const newSheet = (owner: Document): CSSStyleSheet =>
  new (owner.defaultView ?? globalThis).CSSStyleSheet();

function sheetsOf(owner: Document): DocumentSheets {
  let sheets = sheetsByDocument.get(owner);
  if (!sheets) {
    sheets = {
      forDocument: newSheet(owner),
      forShadowRoots: newSheet(owner),
      copies: new WeakMap(),
    };
    sheetsByDocument.set(owner, sheets);
    owner.addEventListener(
      'load',
      (event) => (event.target as HTMLLinkElement).sheet && writeSheets(owner),
      true,
    );
  }
  return sheets;
}

/**
 * Adopted sheets come after the page's, so a layer of ours would beat the page's layers (all of
 * Tailwind). A layer nested in the page's first one loses to them all.
 */
function lowestLayer(owner: Document): string {
  for (const sheet of owner.styleSheets) {
    try {
      for (const rule of sheet.cssRules) {
        const name =
          (rule as CSSImportRule).layerName ??
          (rule as Partial<CSSLayerStatementRule>).nameList?.[0] ??
          (rule.constructor.name === 'CSSLayerBlockRule' && (rule as CSSLayerBlockRule).name);
        if (name) return `${name}.uikit-elements`;
      }
    } catch {
      // A sheet from another origin cannot be read.
    }
  }
  return '';
}

function writeSheets(owner: Document): void {
  const sheets = sheetsOf(owner);
  let rules = '';
  for (const [style, tags] of tagsByStyle) {
    rules += style.cssText.replace(
      /:host(\()?/g,
      (_, open) => `:is(${tags.join()})${open ? ':is(' : ''}`,
    );
  }
  const text = `@layer ${lowestLayer(owner)}{${SAFE_AREA_RULE}${rules}}`;
  sheets.tagCount = knownTags.size;
  if (text === sheets.text) return;
  sheets.forDocument.replaceSync((sheets.text = text));
  sheets.forShadowRoots.replaceSync(`@layer{${rules}}`);
}

function adopt(root: Document | ShadowRoot, sheet: CSSStyleSheet): void {
  if (checkedRoots.has(root)) return;
  if (!checkedRoots.size) queueMicrotask(() => checkedRoots.clear());
  checkedRoots.add(root);
  const adopted = root.adoptedStyleSheets;
  if (!adopted.includes(sheet)) root.adoptedStyleSheets = [sheet, ...adopted];
}

/** Makes the defaults of a connected element that has no shadow root apply to it. */
export function adoptLightStyles(element: Element, styles: CSSResultOrNative[]): void {
  const { localName, ownerDocument, shadowRoot } = element;
  if (!shadowRoot && !knownTags.has(localName)) {
    knownTags.add(localName);
    for (const style of styles as CSSResult[]) {
      tagsByStyle.set(style, [...(tagsByStyle.get(style) ?? []), localName]);
    }
  }
  const sheets = sheetsOf(ownerDocument);
  if (sheets.tagCount !== knownTags.size) writeSheets(ownerDocument);
  adopt(ownerDocument, sheets.forDocument);
  const root = shadowRoot ? ownerDocument : element.getRootNode();
  if (root !== ownerDocument) adopt(root as ShadowRoot, sheets.forShadowRoots);
}

/** Styles a shadow root. A constructed sheet serves one document only, so each has its copies. */
export function adoptShadowStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const owner = root.ownerDocument;
  const { copies } = sheetsOf(owner);
  root.adoptedStyleSheets = styles.map((style) => {
    let sheet = 'cssText' in style ? copies.get(style) : style;
    if (!sheet) {
      copies.set(style, (sheet = newSheet(owner)));
      sheet.replaceSync((style as CSSResult).cssText);
    }
    return sheet;
  });
}
