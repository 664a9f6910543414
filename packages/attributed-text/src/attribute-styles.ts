import { cssOfAlignment, type NSAttributedStringAttributes } from '@uikit-elements/content';
import { setAttribute } from '@uikit-elements/element';
import {
  INPUT_SELECTOR,
  PLACEHOLDER_COPY_SELECTOR,
  adoptInputRules,
  setRules,
  type Declarations,
} from '@uikit-elements/text';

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

/** Styles a field's text; with no attributes, leaves that to CSS. */
export function styleText(field: Element, attributes?: NSAttributedStringAttributes): void {
  setRules(field, 'text', attributes && { [INPUT_SELECTOR]: cssOfAttributes(attributes) });
}

/** Styles the placeholder that the input draws, and the copy that shows it at another rect. */
export function stylePlaceholder(field: Element, attributes?: NSAttributedStringAttributes): void {
  const style = attributes && cssOfAttributes(attributes);
  const given = Object.entries(style ?? {}).filter(([, value]) => value);
  const variables = Object.fromEntries(
    given.map(([name, value]) => [`--ui_placeholder-${name}`, value]),
  );
  setAttribute(field, 'ui-placeholder', given.map(([name]) => name).join(' ') || null);
  // The tag makes this selector outrank the copy's own defaults.
  const copy = `span${PLACEHOLDER_COPY_SELECTOR}`;
  setRules(field, 'placeholder', style && { ':host': variables, [copy]: style });
  if (style) adoptInputRules(field, PLACEHOLDER_RULES);
}
