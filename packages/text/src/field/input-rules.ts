const rulesBySheet = new WeakMap<CSSStyleSheet, string>();

/**
 * Adds rules, once, to the document or shadow root that a connected field is in. They are for the
 * input's pseudo-elements, which `::slotted()` does not reach.
 */
export function adoptInputRules(field: Element, rules: string): void {
  if (!field.isConnected) return;
  const root = field.getRootNode() as Document;
  if (root.adoptedStyleSheets.some((sheet) => rulesBySheet.get(sheet) === rules)) return;
  const sheet = new (field.ownerDocument.defaultView ?? globalThis).CSSStyleSheet();
  sheet.replaceSync(rules);
  rulesBySheet.set(sheet, rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
