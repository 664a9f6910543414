// The text that a label or a button is given as its children.
import { isView } from '@uikit-elements/view';

function textOf(node: Node): string {
  const { localName } = node as Element;
  if (node.nodeType === node.TEXT_NODE) return node.nodeValue!.replace(/[ \t\r\n]+/g, ' ');
  if (localName === 'br') return '\n';
  if (localName === 'style' || localName === 'script' || isView(node)) return '';
  return [...node.childNodes].map(textOf).join('');
}

/** As it reads on screen, without that of subviews. */
export const childTextOf = (element: Element): string =>
  [...element.childNodes]
    .map(textOf)
    .join('')
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .trim();

/** Frameworks change a text node's data in place, which no `slotchange` tells of. */
export function watchChildText(element: Element, didChange: () => void): void {
  new MutationObserver(didChange).observe(element, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}
