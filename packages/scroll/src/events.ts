import { Emitter } from '@uikit-elements/element';
import type { Surface } from './surface.js';
import type { UIScrollView } from './ui-scroll-view.js';

/** What scroll views announce. The subscriber holds code that a pager's bundle leaves out. */
export const scrollEvents = {
  /** A new scroll view has no surface of a subclass's. The subscriber fills one in. */
  needsSurface: new Emitter<[request: { readonly view: UIScrollView; surface?: Surface }]>(),
};
