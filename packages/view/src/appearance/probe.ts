/** Has the browser resolve CSS values, as it would for an element at the root of the document. */
export function resolveStyle(property: string, value: string, ...wanted: string[]): string[] {
  const probe = document.documentElement.appendChild(document.createElement('ui-probe'));
  probe.style.cssText = 'position:fixed;white-space:pre';
  probe.style.setProperty(property, value);
  probe.append(' ');
  const computed = getComputedStyle(probe);
  const values = wanted.map((name) => computed.getPropertyValue(name));
  probe.remove();
  return values;
}
