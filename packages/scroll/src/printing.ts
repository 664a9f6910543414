// Paper does not scroll, so a scroll view unfolds to the height of its content while it is printed.
import { isRendered, setStyles } from '@uikit-elements/element';
import { PIXEL_TOLERANCE, isSameVector, type Vector } from './axes.js';
import type { ScrollEngine } from './engine.js';

const enginesInWindows = new Set<ScrollEngine>();
/** The engines that are unfolded, each with the offset that it had on screen. */
const unfolded = new Map<ScrollEngine, Vector>();
const listenedDocuments = new WeakSet<Document>();

/** Whether the view is laid out for paper, so that its size says nothing about the screen. */
export const isOnPaper = (engine: ScrollEngine): boolean =>
  unfolded.has(engine) && !!engine.view.ownerDocument.defaultView?.matchMedia('print').matches;

function unfold(engine: ScrollEngine): void {
  const { view, observers } = engine;
  if (unfolded.has(engine) || !isRendered(view) || engine.zoomScale !== 1) return;
  const [isWide, isLong] = engine.spans().map(({ min, max }) => max - min >= PIXEL_TOLERANCE);
  // A row of cards has no more room on paper, and prints what it shows.
  if (isWide && !isLong) return;
  if (observers.some((observer) => observer.willPrint?.() === false)) return;
  unfolded.set(engine, engine.offset);
  // Framed subviews give their superview no height.
  const isFramed = view.querySelector(':scope>[ui-framed]');
  setStyles(view, {
    '--ui_print-height': isFramed ? `${view.contentSize.height}px` : 'max-content',
  });
  view.setAttribute('ui-print', isLong ? 'long' : '');
}

function fold(): void {
  for (const [engine, offset] of unfolded) {
    unfolded.delete(engine);
    engine.view.removeAttribute('ui-print');
    if (!isSameVector(offset, engine.offset)) engine.moveTo(offset);
    for (const observer of engine.observers) observer.didPrint?.();
  }
}

/** Call it whenever the view enters or leaves a window. */
export function followPrinting(engine: ScrollEngine): void {
  const owner = engine.view.ownerDocument;
  const window = engine.view.window && owner.defaultView;
  enginesInWindows[window ? 'add' : 'delete'](engine);
  if (window && !listenedDocuments.has(owner)) listen(owner, window);
}

function listen(owner: Document, window: Window): void {
  listenedDocuments.add(owner);
  const unfoldAll = (): void => enginesInWindows.forEach(unfold);
  window.addEventListener('beforeprint', unfoldAll);
  window.addEventListener('afterprint', fold);
  // A browser's emulation of print media sends neither event.
  window
    .matchMedia('print')
    .addEventListener('change', ({ matches }) => (matches ? unfoldAll() : fold()));
}
