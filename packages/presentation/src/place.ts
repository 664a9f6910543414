import { updateBackground } from './background.js';
import { restoreTopLayer } from './mounting.js';
import type { Presentation } from './presentation.js';
import { presentations } from './registry.js';

/**
 * Follows the screen, its layer and its presenter through the DOM. `didVanish` is called if one is
 * removed. It looks in a microtask, by when one that is only being moved is back.
 */
export function watchPlace(presentation: Presentation, didVanish: () => void): void {
  const { screen, layer, presenter, lifetime } = presentation;
  const parties = [screen, layer, presenter ?? layer];
  let path = new Set<Node>();
  const look = (): void => {
    moves.disconnect();
    if (!presentation.isShowing) return;
    if (!parties.every((party) => party.isConnected)) return didVanish();
    path = new Set(parties.flatMap(ancestry));
    // Each parent by itself, since one observer of the document would not see into shadow roots.
    for (const node of path) moves.observe(node, { childList: true });
  };
  const moves = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => path.has(node))))
      return;
    look();
    if (!presentation.isShowing) return;
    restoreTopLayer();
    presentation.update();
    updateBackground(layer.ownerDocument);
    if (presentation.isModal && presentations.at(-1) === presentation) presentation.focus();
  });
  lifetime.atEnd(() => moves.disconnect());
  if (parties.every((party) => party.isConnected)) look();
  else queueMicrotask(look);
}

/** A node and all that holds it, shadow roots and their hosts too. */
function ancestry(node: Node): Node[] {
  const nodes = [];
  for (let at: Node | null = node; at; at = at.parentNode ?? (at as ShadowRoot).host)
    nodes.push(at);
  return nodes;
}
