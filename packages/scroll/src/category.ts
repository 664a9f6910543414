// Makes a plain `UIScrollView` a real scroller. The class does not import that code, because a
// pager's scroll view has a surface of its own and should not ship it.
import { scrollEvents } from './events.js';
import { ScrollerSurface } from './scroller-surface.js';

import '@uikit-elements/gestures/category';

scrollEvents.needsSurface.subscribe((request) => {
  request.surface = new ScrollerSurface(request.view);
});
