import { focusTarget, type UIResponder } from '@uikit-elements/core';

/*
 * `<label for>` reaches only form controls. A host that was one would be listed in its form beside
 * its input, under the same name, so such labels are tied to the input here instead.
 */

/** The labels whose `for` is the host's id. */
export const labelsFor = (host: Element): HTMLLabelElement[] =>
  host.id
    ? [
        ...(host.getRootNode() as ParentNode).querySelectorAll<HTMLLabelElement>(
          `label[for="${CSS.escape(host.id)}"]`,
        ),
      ]
    : [];

/** Makes those labels the input's accessible name, unless it is given another. */
export function nameByLabels(host: UIResponder): void {
  const input = host[focusTarget];
  const labels = labelsFor(host);
  // Assigning elements leaves the attribute empty.
  if (labels.length && !input.getAttribute('aria-labelledby') && !input.ariaLabel) {
    input.ariaLabelledByElements = labels;
  }
}

/** Listens to the clicks in a document or shadow root, and focuses the input of a label's host. */
export function focusLabelled(this: Document, event: Event): void {
  const label = (event.target as Element).closest?.<HTMLLabelElement>('label[for],a[href],button');
  const host = label?.htmlFor && (this.getElementById(label.htmlFor) as UIResponder | null);
  if (host && host[focusTarget] !== host && !event.defaultPrevented) host[focusTarget]?.focus();
}
