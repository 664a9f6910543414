import {
  announceSubtree,
  announceWindowChange,
  dimTintBehindModal,
  flatChildren,
  flatPath,
  isRenderedIn,
  offstage,
  setAttribute,
} from '@uikit-elements/core';
import { presentations } from './registry.js';

/* What presentations do to all that lies behind them. It is worked out afresh at each change. */

let madeInert = new Set<Element>();
let takenOut = new Set<Element>();

function updateInertness(): void {
  const behind = new Set<Element>();
  const dimmed = new Set<Element>();
  presentations.forEach((presentation, index) => {
    if (!presentation.isModal) return;
    // The page may have written a later one anywhere, even in what this one covers.
    const live = presentations.slice(index).flatMap((each) => [each.screen, each.layer]);
    const paths = new Set(live.flatMap(flatPath));
    const visit = (parent: Element): void => {
      for (const child of flatChildren(parent)) {
        if (live.includes(child as HTMLElement)) continue;
        if (paths.has(child)) visit(child);
        else if (!/^(ui-keyboard-.*|head|script|style)$/.test(child.localName)) {
          behind.add(child);
          // As in UIKit, the styles that cover the screen leave the tint alone.
          if (presentation.manner ?? presentation.sheet) dimmed.add(child);
        }
      }
    };
    visit(presentation.scope);
  });
  for (const element of madeInert) if (!behind.has(element)) element.removeAttribute('inert');
  // What the page made inert itself stays so afterwards.
  madeInert = new Set(
    [...behind].filter((box) => madeInert.has(box) || !box.hasAttribute('inert')),
  );
  for (const element of madeInert) setAttribute(element, 'inert', '');
  dimTintBehindModal(dimmed);
}

/** As in UIKit, a screen under a full-screen one has no window, unless it has a presented one in it. */
function updateWindows(): void {
  const before = takenOut;
  takenOut = new Set(
    presentations
      .filter((each) => each.hidesPresenter && each.phase === 'shown')
      .map((each) => each.presenter!)
      .filter((covered) =>
        presentations.every(({ screen }) => screen === covered || !isRenderedIn(screen, covered)),
      ),
  );
  for (const screen of new Set([...before, ...takenOut])) {
    const isOut = takenOut.has(screen);
    if (isOut === before.has(screen)) continue;
    const { window } = presentations.find((each) => each.presenter === screen) ?? {};
    if (window) announceWindowChange(screen, isOut ? null : window);
    offstage[isOut ? 'add' : 'delete'](screen);
    announceSubtree(screen);
  }
}

export function updateBackground(owner: Document): void {
  updateInertness();
  updateWindows();
  const root = owner.documentElement;
  const isLocked = presentations.some((each) => each.isModal && each.scope === root);
  if (isLocked === root.hasAttribute('ui-scroll-locked')) return;
  const hasBar = isLocked && owner.defaultView!.innerWidth > root.clientWidth;
  setAttribute(root, 'ui-scroll-locked', isLocked ? (hasBar ? 'gutter' : '') : null);
}
