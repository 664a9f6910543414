import { appendPart, flatParent, flatPath, isRenderedIn, setStyles } from '@uikit-elements/element';
import { UIViewController, isView } from '@uikit-elements/view';
import { holdsFixed, isInTopLayer } from '@uikit-elements/visibility';
import type { Presentation } from './presentation.js';
import { presentations, screensIn } from './registry.js';
import { isOpaque } from './settings.js';
import { isTrapped, reshow, showOnTop } from './stacking.js';

/* What a presentation changes in the page to show its screen. Its lifetime undoes each change. */

/** An element's parent, if that is a container, which shows only the children that it gives a slot. */
export function containerOf({ parentElement: parent }: Element): Element | undefined {
  return parent?.shadowRoot?.slotAssignment === 'manual' && parent instanceof UIViewController
    ? parent
    : undefined;
}

/** Has a container controller show a child that is none of its screens. */
export function giveSlot(child: Element, { lifetime }: Presentation): void {
  const root = !child.assignedSlot && containerOf(child)?.shadowRoot;
  if (!root) return;
  const slot = appendPart(root, 'slot');
  slot.name = 'presentation';
  slot.assign(child);
  lifetime.atEnd(() => {
    // Chromium 147 goes on giving a slot that has left the tree as the child's `assignedSlot`.
    slot.assign();
    slot.remove();
  });
}

/** Puts the layer over what is to be covered. `focused` is what had the focus. */
export function attachLayer(presentation: Presentation, focused: HTMLElement | null): void {
  const { layer, scope, lifetime } = presentation;
  const owner = scope.ownerDocument;
  // Anything outside a modal dialog of the page's own is inert.
  const dialog = flatPath(focused).find((box) => box.matches('dialog:modal'));
  (presentation.coversPage ? (dialog ?? owner.body) : scope).append(layer);
  layer.toggleAttribute('ui-fixed', presentation.coversPage);
  if (!presentation.coversPage && !isView(scope)) {
    giveSlot(layer, presentation);
    if (getComputedStyle(scope).position === 'static') {
      setStyles(scope, { position: 'relative', isolation: 'isolate' });
      lifetime.atEnd(() => setStyles(scope, { position: null, isolation: null }));
    }
  }
}

/** Marks the screen for the styles, and as a dialog with a name. */
export function describeScreen(presentation: Presentation): void {
  const { screen, sheet, alert, lifetime } = presentation;
  const isController = screen instanceof UIViewController;
  const kinds = [
    isController && 'controller',
    sheet && 'sheet',
    alert && 'alert',
    isOpaque(presentation.style) && 'opaque',
  ];
  lifetime.overrideAttribute(screen, 'ui-presented', kinds.filter(Boolean).join(' '));
  lifetime.overrideAttribute(screen, 'hidden', null);
  lifetime.overrideAttribute(screen, 'aria-modal', null);
  if (presentation.coversPage) lifetime.overrideAttribute(screen, 'ui-fixed', '');
  const name =
    (isController && screen.title) ||
    screen.querySelector('h1,h2,h3,[role=heading]')?.textContent.trim() ||
    screen.querySelector('[controller-title]')?.getAttribute('controller-title') ||
    screensIn(screen).find((child) => child.title)?.title;
  const defaults = { role: 'dialog', tabindex: '-1', 'aria-label': (!alert && name) || null };
  for (const [attribute, value] of Object.entries(defaults)) {
    if (value && !screen.hasAttribute(attribute))
      lifetime.overrideAttribute(screen, attribute, value);
  }
}

/** Puts the layer in the top layer, if no `z-index` would bring it over all that came before. */
export function raiseLayer(presentation: Presentation): void {
  const { layer, scope, coversPage, lifetime } = presentation;
  const isOverTopLayer = presentations.some(
    (each) => each !== presentation && isRenderedIn(each.layer, scope) && each.isInTopLayer,
  );
  const isTrappedInPage =
    coversPage &&
    (presentation.overlays?.coversTopLayer ||
      flatPath(flatParent(layer)).some(
        (box) => isInTopLayer(box) || holdsFixed(getComputedStyle(box)),
      ));
  if (!layer.popover && (isOverTopLayer || isTrappedInPage)) showOnTop(layer, lifetime);
}

/** Whether a screen that the page wrote cannot lie on its layer from where it stands. */
export function needsLifting({ screen, layer, presenter, coversPage }: Presentation): boolean {
  const root = flatParent(layer)!;
  if (screen.parentNode === layer) return false;
  // A browser shows a dialog or a popover only while it is open.
  if (layer.popover || screen.matches('dialog,[popover]')) return true;
  if (!coversPage) return flatParent(screen) !== root;
  // The presenter is transformed as it recedes or flips.
  return isTrapped(screen, root) || (!!presenter && isRenderedIn(screen, presenter));
}

/** A move in the DOM takes an element out of the top layer. This puts them all back in order. */
export function restoreTopLayer(): void {
  const boxes = presentations
    .filter((each) => each.isShowing)
    .flatMap(({ layer, screen, isLifted }) => (isLifted ? [layer, screen] : layer))
    .filter((box) => box.isConnected && box.popover);
  if (!boxes.every(isInTopLayer)) boxes.forEach(reshow);
}
