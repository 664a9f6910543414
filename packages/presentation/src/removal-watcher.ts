import { updateBackground } from './background.js';
import { restoreTopLayer } from './mounting.js';
import type { Presentation } from './presentation.js';
import { presentations } from './registry.js';

/**
 * Follows the screen, its layer and its presenter through the DOM. `didLoseScreen` is called if one is
 * removed. The check is in a microtask, by when an element that is only being moved is back.
 */
export function watchRemoval(presentation: Presentation, didLoseScreen: () => void): void {
  const { screen, layer, presenter, lifetime } = presentation;
  const elements = [screen, layer, presenter ?? layer];
  let path = new Set<Node>();
  const observeAncestors = (): void => {
    observer.disconnect();
    if (!presentation.isShowing) return;
    if (!elements.every((element) => element.isConnected)) return didLoseScreen();
    path = new Set(elements.flatMap(ancestry));
    // Each ancestor is observed by itself, since one observer of the document would not see into shadow roots.
    for (const node of path) observer.observe(node, { childList: true });
  };
  const observer = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => path.has(node))))
      return;
    observeAncestors();
    if (!presentation.isShowing) return;
    restoreTopLayer();
    presentation.update();
    updateBackground(layer.ownerDocument);
    if (presentation.isModal && presentations.at(-1) === presentation) presentation.focus();
  });
  lifetime.atEnd(() => observer.disconnect());
  if (elements.every((element) => element.isConnected)) observeAncestors();
  else queueMicrotask(observeAncestors);
}

/** A node and all that holds it, shadow roots and their hosts too. */
function ancestry(node: Node): Node[] {
  const outer = node.parentNode ?? (node as Partial<ShadowRoot>).host;
  return outer ? [node, ...ancestry(outer)] : [node];
}
