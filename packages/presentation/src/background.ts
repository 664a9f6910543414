import { flatChildren, flatPath, isRenderedIn, setAttribute } from '@uikit-elements/element';
import { dimTintBehindModal } from '@uikit-elements/traits';
import { announceSubtree, announceWindowChange, offstage } from '@uikit-elements/view';
import { presentations } from './registry.js';
import { lockScrolling } from './scroll-lock.js';
import { hasBox, showsAnything } from './stacking.js';
import { isKeyboard } from './surroundings.js';

/* What presentations do to all that lies behind them. It is worked out afresh at each change. */

let madeInert = new Set<Element>();
let takenOut = new Set<Element>();

function updateInertness(): void {
  const behind = new Set<Element>();
  const dimmed = new Set<Element>();
  presentations.forEach((presentation, index) => {
    if (!presentation.isModal) return;
    // The page may have written a later one anywhere, even in what this one covers.
    const live: Element[] = presentations
      .slice(index)
      .flatMap((each) => [each.screen, each.layer, ...(each.surroundings?.guests.keys() ?? [])]);
    const paths = new Set(live.flatMap(flatPath));
    // In a tab that is away nothing shows, and it may come back unseen.
    const isAway = !hasBox(presentation.layer);
    const visit = (parent: Element): void => {
      for (const child of flatChildren(parent)) {
        if (live.includes(child)) continue;
        if (paths.has(child)) visit(child);
        // An empty portal or a closed dialog is left free for what it will show.
        else if (!isKeyboard(child) && (isAway || showsAnything(child))) {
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

/** Marks the screens that cover the page, for screen readers and for the print styles. */
function updateMarks(root: HTMLElement): void {
  const overPage = presentations.filter((each) => each.scope === root);
  const printed = overPage.findLast((each) => each.isModal && !each.manner);
  for (const each of overPage) {
    const { screen, isModal, surroundings } = each;
    if (!surroundings) continue;
    // Said of part of a page, or beside a guest, it would hide the rest from screen readers.
    const isAlone = isModal && ![...surroundings.guests.keys()].some(showsAnything);
    setAttribute(screen, 'aria-modal', isAlone ? 'true' : null);
    screen.toggleAttribute('ui-printed', each === printed);
  }
  root.toggleAttribute('ui-prints-modal', !!printed);
}

export function updateBackground({ documentElement: root }: Document): void {
  updateInertness();
  updateWindows();
  updateMarks(root);
  lockScrolling(
    root,
    presentations.some((each) => each.isModal && each.scope === root),
  );
}
