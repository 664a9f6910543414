/** Whether the parser is past the element's end tag, as far as can be told. */
export function isParsed(element: Element): boolean {
  if (element.ownerDocument.readyState !== 'loading') return true;
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  // The parser does not fill shadow roots of ours, nor elements that a running script has made.
  const script = element.ownerDocument.currentScript;
  return (
    !!node ||
    element.getRootNode() !== element.ownerDocument ||
    (!!script && !element.contains(script))
  );
}

/** Calls `then` once the element has all its markup: at once, unless the parser is inside it. */
export function whenParsed(element: Element, then: () => void): void {
  if (isParsed(element)) return then();
  const owner = element.ownerDocument;
  const check = (): void => {
    if (!isParsed(element)) return;
    observer.disconnect();
    owner.removeEventListener('readystatechange', check);
    then();
  };
  const observer = new MutationObserver(check);
  observer.observe(owner, { childList: true, subtree: true });
  owner.addEventListener('readystatechange', check);
}
