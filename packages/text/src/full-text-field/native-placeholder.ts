import { setAttribute } from '@uikit-elements/element';
import { adoptInputRules } from '../input-rules.js';
import { setRules, type Declarations } from './field-rules.js';

/*
 * WebKit does not parse `::slotted(input)::placeholder`, so these rules stand in the field's own
 * tree. The field names in an attribute the properties that it has values for.
 */

const PROPERTIES =
  'font color letter-spacing text-align text-decoration-line text-decoration-style text-decoration-thickness';

function placeholderRules(): string {
  const rules = PROPERTIES.split(' ').map(
    (name) =>
      `[ui-placeholder~=${name}]>input::placeholder{${name}:var(--ui_placeholder-${name})!important}`,
  );
  return `${rules.join('')}[ui-placeholder-copy]>input::placeholder{opacity:0!important}`;
}

/** Styles the placeholder that the input draws. */
export function stylePlaceholder(field: Element, style?: Declarations): void {
  const given = Object.entries(style ?? {}).filter(([, value]) => value);
  const values = given.map(([name, value]) => [`--ui_placeholder-${name}`, value] as const);
  setAttribute(field, 'ui-placeholder', given.map(([name]) => name).join(' ') || null);
  setRules(field, 'placeholder', style && { ':host': Object.fromEntries(values) });
  if (style) adoptInputRules(field, placeholderRules);
}

/** Hides it while a copy shows. It stays in the input, for assistive technology. */
export function hidePlaceholder(field: Element, isHidden: boolean): void {
  field.toggleAttribute('ui-placeholder-copy', isHidden);
  if (isHidden) adoptInputRules(field, placeholderRules);
}
