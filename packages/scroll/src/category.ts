// Makes a plain `UIScrollView` a real scroller. The class does not import that code, because a
// pager's scroll view has a surface of its own and should not ship it.
import { ScrollerSurface } from './scroller-surface.js';
import { needsSurface } from './ui-scroll-view.js';

import '@uikit-elements/gestures/category';

needsSurface.subscribe((request) => {
  request.surface = new ScrollerSurface(request.view);
});
