import { inspectElement } from './inspect-element.js';

/** Milliseconds that an element may wait for its entry point: enough for a split chunk to load. */
const GRACE = 1000;

const CHANGES = { childList: true, subtree: true };

let observer: MutationObserver | undefined;

function inspectTree(root: Element): void {
  for (const element of [root, ...root.querySelectorAll('*')]) {
    inspectElement(element);
    const { shadowRoot } = element;
    if (!shadowRoot) continue;
    observer!.observe(shadowRoot, CHANGES);
    for (const child of shadowRoot.children) inspectTree(child);
  }
}

function inspectLater(nodes: Node[]): void {
  const elements = new Set(nodes.filter((node) => node.nodeType === 1) as Element[]);
  if (!elements.size) return;
  const timer = setTimeout(() => {
    for (const element of elements) {
      // The parser announces every element, and one is reached through its parent.
      if (element.isConnected && !elements.has(element.parentElement!)) inspectTree(element);
    }
  }, GRACE);
  // Under happy-dom it would keep a finished test's process waiting.
  (timer as unknown as { unref?(): void }).unref?.();
}

/** Inspects every element of the document, and each one that is added later. */
export function watchDocument(): void {
  observer = new MutationObserver((records) =>
    inspectLater(records.flatMap(({ addedNodes }) => [...addedNodes])),
  );
  observer.observe(document, CHANGES);
  inspectLater([document.documentElement]);
}
