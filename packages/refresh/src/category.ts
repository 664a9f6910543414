// Gives scroll views their `refreshControl`.
import { coerce, extend, sparesMarkup, typeWhere } from '@uikit-elements/element';
import { UIScrollView } from '@uikit-elements/scroll';
import { UIRefreshControl, followParent } from './ui-refresh-control.js';

import '@uikit-elements/scroll/category';

/** What pull to refresh adds to `UIScrollView`. */
export interface UIScrollViewRefreshing {
  /** The `<ui-refresh-control>` among the children. Assigning one makes it the first child. */
  refreshControl: UIRefreshControl | null;
}

declare module '@uikit-elements/scroll' {
  interface UIScrollView extends UIScrollViewRefreshing {}
}

const isControl = (value: unknown): value is UIRefreshControl => value instanceof UIRefreshControl;
const type = typeWhere<UIRefreshControl>('a UIRefreshControl or null', isControl);

extend<UIScrollView, UIScrollViewRefreshing>(UIScrollView.prototype, {
  get refreshControl() {
    return [...this.children].find(isControl) ?? null;
  },
  set refreshControl(given) {
    const control = given == null ? null : coerce(type, given, 'UIScrollView.refreshControl');
    const previous = this.refreshControl;
    if (sparesMarkup(given, previous) || control === previous) return;
    previous?.remove();
    if (control) this.prepend(control);
    // Outside a document the DOM tells them nothing.
    previous?.[followParent]();
    control?.[followParent]();
  },
});
