import type { CSSResult, CSSResultOrNative } from '@lit/reactive-element';
import { memoize } from './memoize.js';

/*
 * A class's `static styles` are written once, for `:host`. An element with a shadow root adopts
 * them there. For one without, they are rewritten for its tag into a sheet that its root adopts.
 */

const tagsByStyle = new Map<CSSResult, string[]>();
const knownTags = new Set<string>();

interface DocumentSheets {
  forDocument: CSSStyleSheet;
  /** With the present rules, by the layer that they stand in. */
  forShadowRoots: Map<string, CSSStyleSheet>;
  rules?: string;
  /** A constructed sheet serves one document only, so each has its own for a class's styles. */
  copyOf: (style: CSSResult) => CSSStyleSheet;
  text?: string;
  tagCount?: number;
}

/** Every sheet made for shadow roots, outdated ones too. */
const sharedSheets = new WeakSet<CSSStyleSheet>();
/** Roots whose adopted sheets were checked in this turn; the check is too slow for every view. */
const checkedRoots = new Set<Node>();
/** The class whose defaults the document last got in this turn: views come in runs of a class. */
let lastStyled: object | undefined;

const SAFE_AREA_RULE = `:root{${['top', 'left', 'bottom', 'right']
  .map((edge) => `--ui-safe-area-${edge}:env(safe-area-inset-${edge},0px)`)
  .join(';')}}`;

function newSheet(owner: Document, text = ''): CSSStyleSheet {
  const sheet = new (owner.defaultView ?? globalThis).CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

const sheetsOf = memoize((owner: Document): DocumentSheets => {
  const didLoad = ({ target }: Event): unknown =>
    (target as HTMLLinkElement).sheet && writeSheets(owner);
  owner.addEventListener('load', didLoad, true);
  return {
    forDocument: newSheet(owner),
    forShadowRoots: new Map(),
    copyOf: memoize((style) => newSheet(owner, style.cssText)),
  };
});

/**
 * Adopted sheets come after the page's, so a layer of ours would beat the page's layers (all of
 * Tailwind). A layer nested in the page's first one loses to them all.
 */
export function lowestLayer(root: Document | ShadowRoot): string {
  const path = [...(root.styleSheets ?? [])].map(firstLayerIn).find(Boolean);
  return path ? `${path}uikit-elements` : '';
}

/** The first layer that a sheet or block names, then the first within that, each with a dot. */
function firstLayerIn(parent: CSSStyleSheet | CSSLayerBlockRule | null | undefined): string {
  try {
    for (const rule of parent?.cssRules ?? []) {
      const { layerName, styleSheet, nameList } = rule as Partial<
        CSSImportRule & CSSLayerStatementRule
      >;
      const block =
        rule.constructor.name === 'CSSLayerBlockRule' ? (rule as CSSLayerBlockRule) : null;
      const name = layerName ?? nameList?.[0] ?? block?.name;
      // A layer with no name cannot be joined.
      const path = name === '' ? '' : (name ? `${name}.` : '') + firstLayerIn(block ?? styleSheet);
      if (path) return path;
    }
  } catch {
    // A sheet from another origin cannot be read.
  }
  return '';
}

function writeSheets(owner: Document): void {
  const sheets = sheetsOf(owner);
  let rules = '';
  for (const [style, tags] of tagsByStyle) {
    // Browsers try a rule only on the tag or attribute that it names, unless `:is()` hides that.
    for (const tag of tags) {
      rules += style.cssText.replace(
        /:host(?:\((\[[^\]]*\])\)|(\())?/g,
        (_, attribute?: string, open?: string) => tag + (attribute ?? (open ? ':is(' : '')),
      );
    }
  }
  const text = `@layer ${lowestLayer(owner)}{${SAFE_AREA_RULE}${rules}}`;
  sheets.tagCount = knownTags.size;
  if (text === sheets.text) return;
  sheets.forDocument.replaceSync((sheets.text = text));
  sheets.rules = rules;
  // WebKit crashes if a sheet changes while a shadow root that adopts it is being collected. So a
  // root keeps its sheet, which covers the tags in it, until the next element arrives.
  sheets.forShadowRoots.clear();
  checkedRoots.clear();
}

function sheetFor(root: Document | ShadowRoot, sheets: DocumentSheets): CSSStyleSheet {
  if (!root.ownerDocument) return sheets.forDocument;
  const layer = lowestLayer(root);
  let sheet = sheets.forShadowRoots.get(layer);
  if (!sheet) {
    sheet = newSheet(root.ownerDocument, `@layer ${layer}{${sheets.rules}}`);
    sheets.forShadowRoots.set(layer, sheet);
    sharedSheets.add(sheet);
  }
  return sheet;
}

function forgetChecks(): void {
  checkedRoots.clear();
  lastStyled = undefined;
}

function adopt(root: Document | ShadowRoot, sheets: DocumentSheets): void {
  if (checkedRoots.has(root)) return;
  if (!checkedRoots.size) queueMicrotask(forgetChecks);
  checkedRoots.add(root);
  const adopted = root.adoptedStyleSheets;
  const sheet = sheetFor(root, sheets);
  if (adopted.includes(sheet)) return;
  root.adoptedStyleSheets = [sheet, ...adopted.filter((other) => !sharedSheets.has(other))];
}

/** Makes the defaults of a connected element that has no shadow root apply to it. */
export function adoptLightStyles(
  element: Element,
  styles: CSSResultOrNative[],
  root = element.getRootNode(),
): void {
  const { constructor, shadowRoot } = element;
  if (root === document && !shadowRoot) {
    if (constructor === lastStyled) return;
    lastStyled = constructor;
  }
  const { localName } = element;
  const ownerDocument = root === document ? document : element.ownerDocument;
  // WebKit leaves a shadow root unstyled until the next frame if the page was laid out between
  // its making and its connection. Adopting its sheets again mends that.
  if (shadowRoot && navigator.vendor?.startsWith('Apple')) {
    shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets];
  }
  if (!shadowRoot && !knownTags.has(localName)) {
    knownTags.add(localName);
    for (const style of styles as CSSResult[]) {
      tagsByStyle.set(style, [...(tagsByStyle.get(style) ?? []), localName]);
    }
  }
  const sheets = sheetsOf(ownerDocument);
  if (sheets.tagCount !== knownTags.size) writeSheets(ownerDocument);
  adopt(ownerDocument, sheets);
  if (!shadowRoot && root !== ownerDocument) adopt(root as ShadowRoot, sheets);
}

/** Styles a shadow root. */
export function adoptShadowStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const { copyOf } = sheetsOf(root.ownerDocument);
  root.adoptedStyleSheets = styles.map((style) => ('cssText' in style ? copyOf(style) : style));
}
