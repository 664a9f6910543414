/** Declarations by selector. One with no value is left out. */
export type Rules = Record<string, Declarations>;
export type Declarations = Record<string, string | undefined>;

/** The real input, seen from the field's shadow root. */
export const INPUT_SELECTOR = '::slotted(input:not([slot]))';
/** The element that shows the placeholder where `placeholderRect` is not the text's rect. */
export const PLACEHOLDER_COPY_SELECTOR = '#placeholder';

/** Each field's sheets by their purpose, and each document's input sheets by their text. */
const fieldSheets = new WeakMap<Element, Record<string, [sheet: CSSStyleSheet, written: string]>>();
const inputSheets = new WeakMap<Document, Record<string, CSSStyleSheet>>();

const newSheet = (field: Element): CSSStyleSheet =>
  new (field.ownerDocument.defaultView ?? globalThis).CSSStyleSheet();

function addRule(sheet: CSSStyleSheet, selector: string): CSSStyleDeclaration | undefined {
  try {
    const index = sheet.insertRule(`${selector}{}`, sheet.cssRules.length);
    return (sheet.cssRules[index] as CSSStyleRule).style;
  } catch {
    // happy-dom cannot parse `::slotted()`, and draws nothing anyway.
    return undefined;
  }
}

/**
 * Gives one field a sheet for a purpose, or none. Rules reach what inline styles cannot, such as
 * `::before`, and leave the input, which may be a framework's, as it is.
 */
export function setRules(field: Element, purpose: string, rules?: Rules): void {
  const own = fieldSheets.get(field) ?? {};
  if (!rules && !own[purpose]) return;
  const root = field.shadowRoot!;
  const text = JSON.stringify(rules ?? {});
  let [sheet, written] = own[purpose] ?? [];
  // A move to another document takes the sheet away.
  if (!sheet || !root.adoptedStyleSheets.includes(sheet)) {
    sheet = newSheet(field);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    written = undefined;
  }
  if (text === written) return;
  own[purpose] = [sheet, text];
  fieldSheets.set(field, own);
  sheet.replaceSync('');
  for (const [selector, declarations] of Object.entries(rules ?? {})) {
    const style = addRule(sheet, selector);
    // What code asked for beats the page's rules for `input`, as an inline style would.
    const priority = selector.includes('::slotted') ? 'important' : '';
    for (const [name, value] of Object.entries(declarations)) {
      if (value) style?.setProperty(name, value, priority);
    }
  }
}

/**
 * Adds rules, once, to the document or shadow root that a connected field is in. They are for the
 * input's pseudo-elements, which `::slotted()` does not reach.
 */
export function adoptInputRules(field: Element, rules: string): void {
  if (!field.isConnected) return;
  const known = inputSheets.get(field.ownerDocument) ?? {};
  inputSheets.set(field.ownerDocument, known);
  if (!known[rules]) (known[rules] = newSheet(field)).replaceSync(rules);
  const sheet = known[rules];
  const root = field.getRootNode() as Document;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
