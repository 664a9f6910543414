import { focusTarget, type UIResponder } from '@uikit-elements/view';

/*
 * `<label for>` reaches only form controls. A host that was one would be listed in its form beside
 * its input, under the same name, so such labels are tied to the input here instead.
 */

/** The labels whose `for` is the host's id. */
const labelsFor = (host: Element): HTMLLabelElement[] =>
  host.id
    ? [
        ...(host.getRootNode() as ParentNode).querySelectorAll<HTMLLabelElement>(
          `label[for="${CSS.escape(host.id)}"]`,
        ),
      ]
    : [];

/** The `aria-label` that each input was given for want of `ariaLabelledByElements`. */
const copiedNames = new WeakMap<Element, string>();

const wordsOf = (node: Node, host: Node): string =>
  node === host || node.nodeType === node.COMMENT_NODE
    ? ''
    : (node.nodeValue ?? [...node.childNodes].map((child) => wordsOf(child, host)).join(''));

/** Makes those labels the input's accessible name, unless it is given another. */
export function nameByLabels(host: UIResponder): void {
  const input = host[focusTarget];
  const labels = labelsFor(host);
  const name = input.getAttribute('aria-label');
  // Assigning elements leaves the attribute empty.
  if (!labels.length || input.getAttribute('aria-labelledby')) return;
  if (name && name !== copiedNames.get(input)) return;
  if (Reflect.has(input, 'ariaLabelledByElements')) {
    input.ariaLabelledByElements = labels;
    return;
  }
  // Chrome before 135 and Firefox before 136 refer to a label only by an id, which is the page's.
  const words = labels.map((label) => wordsOf(label, host).trim()).join(' ');
  copiedNames.set(input, words);
  input.setAttribute('aria-label', words);
}

/** Listens to the clicks in a document or shadow root, and focuses the input of a label's host. */
export function focusLabelled(this: Document, event: Event): void {
  const label = (event.target as Element).closest?.<HTMLLabelElement>('label[for],a[href],button');
  const host = label?.htmlFor && (this.getElementById(label.htmlFor) as UIResponder | null);
  if (host && host[focusTarget] !== host && !event.defaultPrevented) host[focusTarget]?.focus();
}

/** The labels around a host, and those whose `for` names it or its control. */
export const labelsOf = (host: UIResponder): HTMLLabelElement[] => [
  ...new Set([...labelsFor(host), ...((host[focusTarget] as HTMLInputElement).labels ?? [])]),
];
