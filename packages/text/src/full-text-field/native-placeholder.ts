import { setAttribute } from '@uikit-elements/core';
import { setRules, type Declarations } from './field-rules.js';

/*
 * WebKit does not parse `::slotted(input)::placeholder`, so these rules stand in the field's own
 * tree. The field names in an attribute the properties that it has values for.
 */

const PROPERTIES =
  'font color letter-spacing text-align text-decoration-line text-decoration-style text-decoration-thickness';

const sheets = new WeakMap<Document, CSSStyleSheet>();

function adoptRules(field: Element): void {
  if (!field.isConnected) return;
  const owner = field.ownerDocument;
  let sheet = sheets.get(owner);
  if (!sheet) {
    sheets.set(owner, (sheet = new (owner.defaultView ?? globalThis).CSSStyleSheet()));
    const rules = PROPERTIES.split(' ').map(
      (name) =>
        `[ui-placeholder~=${name}]>input::placeholder{${name}:var(--ui_placeholder-${name})!important}`,
    );
    sheet.replaceSync(
      `${rules.join('')}[ui-placeholder-copy]>input::placeholder{opacity:0!important}`,
    );
  }
  const root = field.getRootNode() as Document;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** Styles the placeholder that the input draws. */
export function stylePlaceholder(field: Element, style?: Declarations): void {
  const given = Object.entries(style ?? {}).filter(([, value]) => value);
  const values = given.map(([name, value]) => [`--ui_placeholder-${name}`, value] as const);
  setAttribute(field, 'ui-placeholder', given.map(([name]) => name).join(' ') || null);
  setRules(field, 'placeholder', style && { ':host': Object.fromEntries(values) });
  if (style) adoptRules(field);
}

/** Hides it while a copy shows. It stays in the input, for assistive technology. */
export function hidePlaceholder(field: Element, isHidden: boolean): void {
  field.toggleAttribute('ui-placeholder-copy', isHidden);
  if (isHidden) adoptRules(field);
}
