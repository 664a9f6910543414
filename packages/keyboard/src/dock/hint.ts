/** A keyboard hint, from its attribute: WebKit on Linux has no `enterKeyHint` property. */
export const hintOf = (field: Element, name: 'enterkeyhint' | 'inputmode'): string =>
  field.getAttribute(name)?.toLowerCase() ?? '';
