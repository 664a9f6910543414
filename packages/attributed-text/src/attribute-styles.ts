import { cssOfAlignment, type NSAttributedStringAttributes } from '@uikit-elements/content';
import { setAttribute } from '@uikit-elements/element';
import { adoptInputRules } from '@uikit-elements/text';
import { setRules, type Declarations } from './field-sheets.js';

function cssOfAttributes(attributes: NSAttributedStringAttributes): Declarations {
  const { font, foregroundColor, kern, underlineStyle, paragraphStyle } = attributes;
  return {
    font: font?.toString(),
    color: foregroundColor?.toString(),
    'letter-spacing': kern === undefined ? undefined : `${kern}px`,
    'text-decoration-line': underlineStyle && (underlineStyle.length ? 'underline' : 'none'),
    'text-decoration-style': underlineStyle?.includes('double') ? 'double' : undefined,
    'text-decoration-thickness': underlineStyle?.includes('thick') ? '2px' : undefined,
    'text-align': paragraphStyle && cssOfAlignment(paragraphStyle.alignment),
  };
}

/**
 * WebKit does not parse `::slotted(input)::placeholder`, so these rules stand in the field's own
 * tree. The field names in an attribute the properties that it has values for.
 */
const PLACEHOLDER_RULES = Object.keys(cssOfAttributes({}))
  .map(
    (name) =>
      `[ui-placeholder~=${name}]>input::placeholder{${name}:var(--ui_placeholder-${name})!important}`,
  )
  .join('');

/** Styles a field's text and its placeholder. It leaves the input, which may be a framework's, alone. */
export function styleField(
  field: Element,
  text: NSAttributedStringAttributes = {},
  placeholder: NSAttributedStringAttributes = {},
): void {
  const given = Object.entries(cssOfAttributes(placeholder)).filter(([, value]) => value);
  setAttribute(field, 'ui-placeholder', given.map(([name]) => name).join(' ') || null);
  if (given.length) adoptInputRules(field, PLACEHOLDER_RULES);
  setRules(field, {
    '::slotted(input:not([slot]))': cssOfAttributes(text),
    ':host': Object.fromEntries(given.map(([name, value]) => [`--ui_placeholder-${name}`, value])),
    // The field shows this copy of the placeholder when `placeholderRect` is not the text's rect.
    '#ui_placeholder': Object.fromEntries(given),
  });
}
