import type { Offset } from '@uikit-elements/view';
import type { Motion } from '@uikit-elements/motion';
import type { Pair, Span, Vector } from './axes.js';
import type { Coasting } from './coasting.js';
import type { ContentFitter } from './content-fitter.js';
import type { ScrollEngine } from './engine.js';
import type { LibraryDriver } from './library-driver.js';

/** What shows a scroll view's offset. */
export interface Surface {
  /** The physics of content that does not page. A surface that can only page has none. */
  readonly coasting?: Coasting;
  /** Called once the view has its engine. A real scroller starts to follow the browser here. */
  attach?(engine: ScrollEngine, driver: LibraryDriver): ContentFitter;
  /** The offset on screen, leaving aside an animation from `animate`. */
  offset(): Vector;
  /** Shows an offset, within the range or beyond it. */
  moveTo(offset: Vector): void;
  /** Whether the last `moveTo` scrolled the element, so that the browser sends `scroll` for it. */
  scrolledNatively?(): boolean;
  /** Measures the range, which forces layout. */
  measure(): Pair<Span>;
  /** The size assigned, else that of the content with the element's padding. */
  contentSize(): Vector;
  /** Where framed subviews count from, in the content's coordinates. */
  blockOrigin(): Offset;
  /** Plays a movement along one axis on the compositor for `duration` milliseconds, and holds its end. */
  animate(motions: Pair<Motion>, duration: number): Animation;
}
