/** Declarations by selector. One with no value is left out. */
export type Rules = Record<string, Declarations>;
export type Declarations = Record<string, string | undefined>;

/** The real input, seen from the field's shadow root. */
export const INPUT = '::slotted(input:not([slot]))';

const sheets = new WeakMap<Element, Record<string, [sheet: CSSStyleSheet, written: string]>>();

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
  const own = sheets.get(field) ?? {};
  if (!rules && !own[purpose]) return;
  const root = field.shadowRoot!;
  const text = JSON.stringify(rules ?? {});
  let [sheet, written] = own[purpose] ?? [];
  // A move to another document takes the sheet away.
  if (!sheet || !root.adoptedStyleSheets.includes(sheet)) {
    sheet = new (field.ownerDocument.defaultView ?? globalThis).CSSStyleSheet();
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    written = undefined;
  }
  if (text === written) return;
  own[purpose] = [sheet, text];
  sheets.set(field, own);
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

/** Puts a box at a rect of its containing block. */
export const placedAt = ({
  x,
  y,
  width,
  height,
}: Record<'x' | 'y' | 'width' | 'height', number>): Declarations => ({
  position: 'absolute',
  inset: `${y}px auto auto ${x}px`,
  width: `${width}px`,
  height: `${height}px`,
  margin: '0',
  'box-sizing': 'border-box',
});
