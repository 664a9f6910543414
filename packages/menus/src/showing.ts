// The menus that show. This module imports none of them, so that `closeMenus` costs no more.
import { viewEvents, type UIView } from '@uikit-elements/view';

/** The view that each menu shows from, by the function that closes the menu. */
export const showingMenus = new Map<() => void, UIView>();

/** Closes whatever menu shows. A button's hands the focus back to its button. */
export function closeMenus(): void {
  for (const close of [...showingMenus.keys()]) close();
}

viewEvents.didMove.subscribe((moved) => {
  for (const [close, view] of showingMenus) if (view === moved && !view.window) close();
});
