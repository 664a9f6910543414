import { flatChildren, flatPath, isRenderedIn, setAttribute } from '@uikit-elements/element';
import { dimTintBehindModal } from '@uikit-elements/traits';
import { announceSubtree, announceWindowChange, offstage } from '@uikit-elements/view';
import { isKeyboard } from './page-overlays.js';
import { presentations } from './registry.js';
import { lockScrolling } from './scroll-lock.js';
import { hasBox, showsAnything } from './stacking.js';

/* What presentations do to all that lies behind them. It is worked out afresh at each change. */

let madeInert = new Set<Element>();
let offstagePresenters = new Set<Element>();

function updateInertness(): void {
  const behind = new Set<Element>();
  const dimmed = new Set<Element>();
  presentations.forEach((presentation, index) => {
    if (!presentation.isModal) return;
    // The page may have written a later presentation's screen anywhere, even in what this one covers.
    const live: Element[] = presentations
      .slice(index)
      .flatMap((each) => [each.screen, each.layer, ...(each.overlays?.raised.keys() ?? [])]);
    const paths = new Set(live.flatMap(flatPath));
    // In a hidden tab nothing shows, and the tab may return with no notice, so all of it is made inert.
    const isAway = !hasBox(presentation.layer);
    const visit = (parent: Element): void => {
      for (const child of flatChildren(parent)) {
        if (live.includes(child)) continue;
        if (paths.has(child)) visit(child);
        // An empty portal or a closed dialog is left free for what it will show.
        else if (!isKeyboard(child) && (isAway || showsAnything(child))) {
          behind.add(child);
          // As in UIKit, the styles that cover the screen leave the tint alone.
          if (presentation.alert ?? presentation.sheet) dimmed.add(child);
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

/** As in UIKit, a screen under a full-screen one has no window, unless it holds a presented screen. */
function updateWindows(): void {
  const before = offstagePresenters;
  offstagePresenters = new Set(
    presentations
      .filter((each) => each.hidesPresenter && each.phase === 'shown')
      .map((each) => each.presenter!)
      .filter((covered) =>
        presentations.every(({ screen }) => screen === covered || !isRenderedIn(screen, covered)),
      ),
  );
  for (const screen of new Set([...before, ...offstagePresenters])) {
    const isOut = offstagePresenters.has(screen);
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
  const printed = overPage.findLast((each) => each.isModal && !each.alert);
  for (const each of overPage) {
    const { screen, isModal, overlays } = each;
    if (!overlays) continue;
    // `aria-modal` hides all else from screen readers, so it is left off while an overlay is in front.
    const isAlone = isModal && ![...overlays.raised.keys()].some(showsAnything);
    setAttribute(screen, 'aria-modal', isAlone ? 'true' : null);
    screen.toggleAttribute('ui-printed', each === printed);
  }
  root.toggleAttribute('ui-prints-modal', !!printed);
}

export function updateBackground({ documentElement: root }: Document): void {
  updateInertness();
  updateWindows();
  updateMarks(root);
  const coversPage = presentations.some((each) => each.isModal && each.scope === root);
  lockScrolling(root, coversPage);
}
