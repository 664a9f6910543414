/* `::slotted()` does not reach an input's pseudo-elements, so their rules stand in its own tree. */

type Rules = () => string;

const sheets = new WeakMap<Document, Map<Rules, CSSStyleSheet>>();

/** Adds the rules, once, to the document or shadow root that a connected field is in. */
export function adoptInputRules(field: Element, rules: Rules): void {
  if (!field.isConnected) return;
  const owner = field.ownerDocument;
  const known = sheets.get(owner) ?? new Map<Rules, CSSStyleSheet>();
  sheets.set(owner, known);
  let sheet = known.get(rules);
  if (!sheet) {
    known.set(rules, (sheet = new (owner.defaultView ?? globalThis).CSSStyleSheet()));
    sheet.replaceSync(rules());
  }
  const root = field.getRootNode() as Document;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
