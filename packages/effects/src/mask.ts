import { tracksOf } from '@uikit-elements/animation';
import { coerce, setStyles, typeWhere } from '@uikit-elements/element';
import { CGPoint, CGRect } from '@uikit-elements/geometry';
import {
  addContentLayout,
  depthFirst,
  elementOf,
  isDescendant,
  isView,
  lineage,
  pageOf,
  type UIView,
} from '@uikit-elements/view';
import { maskLayersOf, pictureIn, type MaskLayer } from './mask-layers.js';

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };
/** What stands for a mask that shows nothing, since a list of no images would be no mask. */
const NOTHING: MaskLayer[] = [
  ['linear-gradient(#0000,#0000)', /* @__PURE__ */ new CGRect(0, 0, 1, 1)],
];

/** Each masking, by the masked view and by the mask. */
const maskings = new WeakMap<UIView, Masking>();
const maskingsByMask = new WeakMap<UIView, Masking>();
const watchedViews = new WeakSet<UIView>();

function writeLayers(view: UIView, layers: MaskLayer[] | null): void {
  const list = (part: (layer: MaskLayer) => string): string | undefined => layers?.map(part).join();
  setStyles(elementOf(view), {
    'mask-image': list(([image]) => image),
    'mask-position': list(([, { x, y }]) => `${x}px ${y}px`),
    'mask-size': list(([, { width, height }]) => `${width}px ${height}px`),
    'mask-composite': list(([, , composite]) => composite ?? 'add'),
    'mask-repeat': layers && 'no-repeat',
  });
}

/** Keeps a view's CSS mask like its mask view, from the mask's mutations and animations. */
class Masking {
  readonly #observer = new MutationObserver(() => this.#show());
  #isDue = false;
  #frame = 0;
  /** Whether the mask animates while the view is in no window, where no frames are drawn. */
  #isAnimatingOutsideWindow = false;
  /** The masked view's bounds when it was last shown. */
  #bounds = '';
  /** How many states of the mask have been worked out, and which of them is on screen. */
  #stateCount = 0;
  #shownState = 0;

  constructor(
    readonly view: UIView,
    readonly mask: UIView,
  ) {
    maskings.set(view, this);
    maskingsByMask.set(mask, this);
  }

  readonly invalidate = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#isDue && this.#show());
  };

  /** The masked view's bounds may have changed, or it may be back in a window. */
  noticeLayout(): void {
    if (this.#isAnimatingOutsideWindow || this.#bounds !== this.view.bounds.toString())
      this.invalidate();
  }

  end(): void {
    this.#observer.disconnect();
    maskings.delete(this.view);
    maskingsByMask.delete(this.mask);
    writeLayers(this.view, null);
  }

  /**
   * Firefox and WebKit blank a view while its mask's picture loads, so the last state stays until
   * then. WebKit loads the picture anew, but from here it has the time between two frames for that.
   */
  #writeWhenLoaded(layers: MaskLayer[]): void {
    const state = ++this.#stateCount;
    const write = (): void => {
      if (state < this.#shownState || maskings.get(this.view) !== this) return;
      this.#shownState = state;
      writeLayers(this.view, layers);
    };
    const src = pictureIn(layers);
    // With no last state, waiting would show the view unmasked.
    if (!src || !this.#shownState) return write();
    // CSS fetches a mask with CORS, and Firefox caches such a picture apart.
    Object.assign(new Image(), { crossOrigin: 'anonymous', onload: write, onerror: write, src });
  }

  #show(): void {
    const { view, mask } = this;
    if (maskings.get(view) !== this) return;
    // Showing the mask mutates it, which must not cause it to be shown again.
    this.#observer.disconnect();
    this.#isDue = true;
    mask.layoutIfNeeded();
    const { bounds } = view;
    this.#bounds = bounds.toString();
    const layers = maskLayersOf(mask, pageOf(view) ? CGPoint.zero : bounds.origin, bounds.size);
    this.#writeWhenLoaded(layers.length ? layers : NOTHING);
    this.#isDue = false;
    this.#observer.observe(mask, CHANGES);
    const views = [...depthFirst(mask)];
    for (const { shadowRoot } of views) {
      if (shadowRoot) this.#observer.observe(shadowRoot, CHANGES);
      shadowRoot?.addEventListener('load', this.invalidate, true);
    }
    const isMoving = views
      .flatMap(tracksOf)
      .some(({ animations }) => animations[0]?.playState === 'running');
    cancelAnimationFrame(this.#frame);
    this.#isAnimatingOutsideWindow = isMoving && !view.window;
    if (isMoving && view.window) this.#frame = requestAnimationFrame(() => this.#show());
  }
}

/** Has the mask that a view is part of, if any, shown anew. */
export function invalidateMaskAround(view: UIView): void {
  if (view.isConnected) return;
  for (const ancestor of lineage(view)) maskingsByMask.get(ancestor)?.invalidate();
}

/** Has a view's mask shown anew when the view's bounds change. */
function watchBounds(view: UIView): void {
  if (watchedViews.has(view)) return;
  watchedViews.add(view);
  addContentLayout(view, () => maskings.get(view)?.noticeLayout());
  view.addEventListener('scroll', () => maskings.get(view)?.noticeLayout());
}

const maskType = /* @__PURE__ */ typeWhere<UIView>('a UIView, or null', isView);

export const maskOf = (view: UIView): UIView | null => maskings.get(view)?.mask ?? null;

export function setMask(view: UIView, given: UIView | null): void {
  const mask = given == null ? null : coerce(maskType, given, 'UIView.mask');
  if (mask === maskOf(view)) return;
  if (mask && (isDescendant(view, mask) || pageOf(mask))) {
    throw new DOMException(
      'UIView.mask cannot be the view itself or one that contains it. Make a view for the mask.',
      'HierarchyRequestError',
    );
  }
  maskings.get(view)?.end();
  if (!mask) return;
  maskingsByMask.get(mask)?.end();
  mask.removeFromSuperview();
  new Masking(view, mask).invalidate();
  watchBounds(view);
}
