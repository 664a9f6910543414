/** CSS declarations. One with no value is left out. */
export type Declarations = Record<string, string | undefined>;

const sheets = new WeakMap<Element, [sheet: CSSStyleSheet, written: string]>();

function addRule(sheet: CSSStyleSheet, selector: string): CSSStyleDeclaration | undefined {
  try {
    const index = sheet.insertRule(`${selector}{}`, sheet.cssRules.length);
    return (sheet.cssRules[index] as CSSStyleRule).style;
  } catch {
    // happy-dom cannot parse `::slotted()`, and draws nothing anyway.
    return undefined;
  }
}

/** Gives one field's shadow root a sheet with these declarations, by selector. */
export function setRules(field: Element, rules: Record<string, Declarations>): void {
  const root = field.shadowRoot!;
  const text = JSON.stringify(rules);
  let [sheet, written] = sheets.get(field) ?? [];
  // A move to another document takes the sheet away.
  if (!sheet || !root.adoptedStyleSheets.includes(sheet)) {
    sheet = new (field.ownerDocument.defaultView ?? globalThis).CSSStyleSheet();
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    written = undefined;
  }
  if (text === written) return;
  sheets.set(field, [sheet, text]);
  sheet.replaceSync('');
  for (const [selector, declarations] of Object.entries(rules)) {
    const style = addRule(sheet, selector);
    for (const [name, value] of Object.entries(declarations)) {
      // What code asked for beats the page's rules for `input`, as an inline style would.
      if (value) style?.setProperty(name, value, 'important');
    }
  }
}
