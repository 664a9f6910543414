/** Each document's sheets, by their text. */
const sheets = new WeakMap<Document, Record<string, CSSStyleSheet>>();

/**
 * Adds rules, once, to the document or shadow root that a connected field is in. They are for the
 * input's pseudo-elements, which `::slotted()` does not reach.
 */
export function adoptInputRules(field: Element, rules: string): void {
  if (!field.isConnected) return;
  const owner = field.ownerDocument;
  const known = sheets.get(owner) ?? {};
  sheets.set(owner, known);
  let sheet = known[rules];
  if (!sheet) {
    sheet = known[rules] = new (owner.defaultView ?? globalThis).CSSStyleSheet();
    sheet.replaceSync(rules);
  }
  const root = field.getRootNode() as Document;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
