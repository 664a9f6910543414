import { invalidateEnvironment } from './layout-pass.js';
import { elementOf, viewHooks } from '../state.js';

const listenedDocuments = new WeakSet<Document>();

/** Calls `didChange` when the colour scheme, the direction, the viewport or its scale changes. */
function listenToEnvironment(owner: Document, didChange: () => void): void {
  const window = owner.defaultView;
  if (!window || listenedDocuments.has(owner)) return;
  listenedDocuments.add(owner);
  window.addEventListener('resize', didChange);
  // A frame that closes disconnects nothing, so its views would never be let go. Waiting for
  // the next animation frame lets the page take them back first.
  if (owner !== document) {
    window.addEventListener('pagehide', ({ persisted }) => {
      if (!persisted) requestAnimationFrame(() => owner.body && document.adoptNode(owner.body));
    });
  }
  window.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', didChange);
  // Pages switch theme and direction through the root's attributes. A layout may set those too,
  // so only a real change counts.
  const root = owner.documentElement;
  let theme: string | undefined;
  new MutationObserver(() => {
    const { colorScheme, direction } = getComputedStyle(root);
    if (theme !== (theme = colorScheme + direction)) didChange();
  }).observe(root, { attributes: true });
  const listenToScale = (): void => {
    const query = window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    for (const listener of [didChange, listenToScale]) {
      query.addEventListener('change', listener, { once: true });
    }
  };
  listenToScale();
}

/** Has views that take part in layout laid out again when their document's environment changes. */
export function installEnvironment(): void {
  viewHooks.willTrack = (view) =>
    listenToEnvironment(elementOf(view).ownerDocument, invalidateEnvironment);
}
