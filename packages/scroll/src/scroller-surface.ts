import {
  appendPart,
  isRendered,
  isRightToLeft,
  pixels,
  setStyles,
  shadowOf,
} from '@uikit-elements/element';
import {
  clientToLocal,
  contentBoxOf,
  hasActiveContentBox,
  ownBlockOrigin,
  replaceSubviews,
  type Offset,
  type UIView,
} from '@uikit-elements/view';
import { CGRect, UIEdgeInsets, clamp } from '@uikit-elements/geometry';
import type { Motion } from '@uikit-elements/motion';
import {
  PIXEL_TOLERANCE,
  ZERO,
  isSameVector,
  perAxis,
  type Pair,
  type Span,
  type Vector,
} from './axes.js';
import { followBrowserScrolling } from './browser-driver.js';
import { coasting } from './coasting.js';
import { ContentFitter } from './content-fitter.js';
import { cubicKeyframes } from './cubic-keyframes.js';
import type { ScrollEngine } from './engine.js';
import type { LibraryDriver } from './library-driver.js';
import { pageSizeOf } from './page-size.js';
import type { Surface } from './surface.js';

/** How the content sits in the scroller. */
export interface ContentLayout {
  insets: UIEdgeInsets;
  /** The part of the bottom inset that content with a height of 100% leaves free. */
  reservedBottom: number;
  /** Null while the size is measured from the content. */
  size: Vector | null;
  /** The size of zoomed content, which sets the range and leaves layout alone. */
  scaledSize?: Vector | undefined;
  isPaging: boolean;
  /** Whether a transform will be needed, so that layout need not change in mid-gesture. */
  needsBox: boolean;
}

/** Milliseconds that the compositor is given to drop a fling: a few frames. */
const HALT_TIME = 100;

const px = (value: number): string => `${value}px`;

/** The transform that shows content `shift` further on than it is laid out. */
const shiftTransform = ([x, y]: Vector): string => `translate(${-x}px,${-y}px)`;

/**
 * Firefox and WebKit ignore `min-height: min-content` beside a height, so sticky children would
 * stop after one screen. The box gives its height up instead, unless a child's depends on it.
 */
function growWithChildren(box: HTMLElement, view: UIView): void {
  if (box.scrollHeight <= box.clientHeight) return;
  const heights = (): string => [...view.children].map((child) => child.clientHeight).join();
  const { height, minHeight } = box.style;
  const before = heights();
  setStyles(box, { height: 'auto', 'min-height': height });
  if (heights() !== before) setStyles(box, { height, 'min-height': minHeight });
}

/**
 * The element as a real scroller. With no insets, no assigned size and no overscroll it is a plain
 * `overflow: auto` box. Otherwise the content box carries the leading insets and the transform,
 * and an empty element at the far corner holds the range open.
 */
export class ScrollerSurface implements Surface {
  readonly coasting = coasting;
  /** The point of the content at which the scroller's own begins. Only lists move it. */
  base = ZERO;
  /** Whether CSS lays the content out. A list places its own, and keeps the reader's place itself. */
  readonly reflows: boolean = true;
  /** How much of the content's size the scroller does not have. */
  protected excess = ZERO;
  readonly #view: UIView;
  readonly #corner: HTMLElement;
  #layout: ContentLayout = {
    insets: UIEdgeInsets.zero,
    reservedBottom: 0,
    size: null,
    isPaging: false,
    needsBox: false,
  };
  /** What the scroller cannot show: overscroll, or a fraction of a pixel. */
  #shift = ZERO;
  /** The last offset known. A scroller forgets its own when it is not rendered. */
  #last = ZERO;
  #isLost = true;
  /** Whether `#last` was assigned while the view was not rendered, rather than read from the scroller. */
  #wasAssignedUnseen = false;
  #didScroll = false;
  #halt?: Animation;
  /** Right to left, `scrollLeft` counts back from the end of a range this long. */
  #reversedRange = 0;
  /** The range as last measured. A shifted box widens the scroller's own range. */
  #spans?: Pair<Span>;

  constructor(view: UIView) {
    this.#view = view;
    contentBoxOf(view);
    this.#corner = appendPart(shadowOf(view), 'i');
    this.#corner.hidden = true;
  }

  attach(engine: ScrollEngine, driver: LibraryDriver): ContentFitter {
    followBrowserScrolling(engine, driver, this);
    return new ContentFitter(engine, driver, this);
  }

  /** Whether the range depends on a measurement that changes of the content can outdate. */
  get isPinned(): boolean {
    return !this.#corner.hidden && (!this.#layout.size || !!this.#layout.scaledSize);
  }

  /** Whether the offset lies outside the range. */
  get isOverscrolled(): boolean {
    return this.#shift.some((value) => Math.abs(value) >= PIXEL_TOLERANCE);
  }

  blockOrigin(): Offset {
    const { x, y } = ownBlockOrigin(this.#view);
    return {
      x: x + this.base[0] + (this.#layout.size ? 0 : this.#reversedRange),
      y: y + this.base[1],
    };
  }

  /** Notes that the scroller may have been reset, by a move in the DOM or by being hidden. */
  markLost(): void {
    this.#isLost = true;
  }

  /** Drops what the transform shows, since the browser has scrolled. */
  dropShift(): void {
    this.#setShift(ZERO);
  }

  /** Ends the browser's fling, which in Chromium outlives a scroll made by script. */
  stopMomentum(): void {
    this.#halt = this.#view.animate({ overflow: ['hidden', 'hidden'] }, HALT_TIME);
  }

  /** Whether the last frames of a stopped fling may still be arriving from the compositor. */
  get isHalting(): boolean {
    return this.#halt?.playState === 'running';
  }

  offset(): Vector {
    if (!isRendered(this.#view)) {
      this.#isLost = true;
      return this.#last;
    }
    const view = this.#view;
    if (this.#isLost) this.#recover();
    else if (this.#shift === ZERO) {
      this.#reversedRange = isRightToLeft(view) ? view.scrollWidth - view.clientWidth : 0;
    }
    const scrolled = this.#scrolled();
    return (this.#last = perAxis((axis) => scrolled[axis] + this.#shift[axis]));
  }

  moveTo(offset: Vector): void {
    const view = this.#view;
    this.#last = offset;
    this.#wasAssignedUnseen = !isRendered(view);
    if (this.#wasAssignedUnseen) return this.markLost();
    if (this.#isLost) this.measure();
    this.#isLost = false;
    const from = this.#scrolled();
    const [x, y] = perAxis((axis) => {
      const span = this.#shift !== ZERO && this.#spans?.[axis];
      return (span ? clamp(offset[axis], span.min, span.max) : offset[axis]) - from[axis];
    });
    // Any write, even of the same place, stops iOS's momentum.
    if (x || y) {
      view.scrollTo({ left: view.scrollLeft + x, top: view.scrollTop + y, behavior: 'instant' });
    }
    const scrolled = this.#scrolled();
    this.#didScroll = !isSameVector(from, scrolled);
    this.#setShift(perAxis((axis) => offset[axis] - scrolled[axis]));
  }

  scrolledNatively(): boolean {
    return this.#didScroll;
  }

  measure(): Pair<Span> {
    const view = this.#view;
    const { top, left, bottom, right } = this.#layout.insets;
    const content = this.contentSize();
    const client: Vector = [view.clientWidth, view.clientHeight];
    const lengths = this.#layout.isPaging ? pageSizeOf(view) : client;
    const spans = perAxis((axis): Span => {
      const min = axis ? 0 - top : 0 - left;
      const max = content[axis] + (axis ? bottom : right) - client[axis];
      return { min, max: Math.max(min, max), length: lengths[axis] };
    });
    const isHeldOpen = hasActiveContentBox(view) || bottom > 0 || right > 0;
    const [width, height] = perAxis((axis) =>
      Math.max(spans[axis].max - spans[axis].min - this.excess[axis], 0),
    );
    this.#reversedRange = isRightToLeft(view) ? width : 0;
    this.#corner.hidden = !isHeldOpen;
    if (isHeldOpen)
      setStyles(this.#corner, {
        width: `calc(100% + ${width}px)`,
        height: `calc(100% + ${height}px)`,
      });
    return (this.#spans = spans);
  }

  animate(motions: Pair<Motion>, duration: number): Animation {
    const scrolled = this.#scrolled();
    this.#didScroll = false;
    const moving = motions[1].duration ? 1 : 0;
    const transformAt = (offset: number): string =>
      shiftTransform(
        perAxis((axis) => (axis === moving ? offset : motions[axis].target) - scrolled[axis]),
      );
    const keyframes = cubicKeyframes(motions[moving], duration, transformAt);
    return this.#activeBox().animate(keyframes, { duration, fill: 'forwards' });
  }

  contentSize(): Vector {
    const view = this.#view;
    const { insets, reservedBottom } = this.#layout;
    const size = this.#layout.scaledSize ?? this.#layout.size;
    if (size ?? !isRendered(view)) return size ?? ZERO;
    const style = getComputedStyle(view);
    let extent: Vector;
    let room = view.clientHeight;
    if (hasActiveContentBox(view)) {
      const box = contentBoxOf(view);
      const padding = this.#padding();
      extent = [box.scrollWidth + padding[0], box.scrollHeight + padding[1]];
      room -= insets.top + reservedBottom;
    } else {
      // Without the corner a classic scroll bar may go, and content that fits would seem too wide.
      const [overhang, height] = this.#withoutCorner(() => [
        view.scrollWidth > view.clientWidth ? view.scrollWidth : 0,
        view.scrollHeight,
      ]);
      extent = [overhang || view.clientWidth, height];
    }
    if (extent[1] >= room + PIXEL_TOLERANCE) return extent;
    // A scroller reports short content as filling it.
    const range = view.ownerDocument.createRange();
    range.selectNodeContents(view);
    const rect = CGRect.from(range.getBoundingClientRect());
    if (!rect.height) return 'render' in view ? extent : [extent[0], 0];
    const end = rect.applying(clientToLocal(view)!).maxY - view.clientTop;
    return [extent[0], Math.min(extent[1], end + pixels(style.paddingBottom))];
  }

  /** Lays the content out anew. The caller puts the offset back. */
  setLayout(layout: ContentLayout): void {
    const view = this.#view;
    const { top, left, right } = layout.insets;
    const { size, isPaging } = (this.#layout = layout);
    if (!(
      layout.needsBox ||
      layout.scaledSize ||
      size ||
      top ||
      left ||
      right ||
      hasActiveContentBox(view)
    ))
      return;
    const padding = size && this.#padding();
    setStyles(this.#activeBox(), {
      margin: `${top}px ${right}px 0 ${left}px`,
      width: `calc(100% - ${left + right}px)`,
      height: `calc(100% - ${top + layout.reservedBottom}px)`,
      'min-width': padding && px(Math.max(size[0] - this.excess[0] - padding[0], 0)),
      // Sticky children stick only within the box, so it grows with them; pages need it to fit.
      'min-height': padding
        ? px(Math.max(size[1] - this.excess[1] - padding[1], 0))
        : isPaging
          ? 0
          : 'min-content',
      // What overhangs an assigned size still shows, but cannot be scrolled to.
      contain: (layout.scaledSize ?? size) && 'layout',
    });
    if (!size && !isPaging && !layout.scaledSize) growWithChildren(contentBoxOf(view), view);
  }

  /** Puts the last offset back, unless the scroller has kept its own or was scrolled since. */
  #recover(): void {
    const { scrollLeft, scrollTop } = this.#view;
    const last = this.#last;
    const isExact = this.#wasAssignedUnseen || this.isOverscrolled;
    this.#isLost = false;
    const spans = this.measure();
    if (!this.#wasAssignedUnseen && (scrollLeft || scrollTop)) return;
    this.moveTo(
      perAxis((axis) => {
        const { min, max } = spans[axis];
        // Right to left, a scroller starts at the end of its range.
        if (!axis && last[0] === min && this.#reversedRange) return max;
        return isExact ? last[axis] : clamp(last[axis], min, max);
      }),
    );
  }

  #padding(): Vector {
    const style = getComputedStyle(this.#view);
    return [
      pixels(style.paddingLeft) + pixels(style.paddingRight),
      pixels(style.paddingTop) + pixels(style.paddingBottom),
    ];
  }

  #withoutCorner(read: () => Vector): Vector {
    if (this.#corner.hidden) return read();
    const view = this.#view;
    const { scrollLeft: left, scrollTop: top } = view;
    this.#corner.hidden = true;
    const result = read();
    this.#corner.hidden = false;
    if (view.scrollLeft !== left || view.scrollTop !== top) {
      view.scrollTo({ left, top, behavior: 'instant' });
    }
    return result;
  }

  #activeBox(): HTMLElement {
    const view = this.#view;
    const box = contentBoxOf(view);
    if (!hasActiveContentBox(view)) {
      box.className = 'active';
      replaceSubviews(view);
    }
    return box;
  }

  /** The offset that the scroller's own position stands for. */
  #scrolled(): Vector {
    const { scrollLeft, scrollTop } = this.#view;
    const { top, left } = this.#layout.insets;
    return [scrollLeft + this.#reversedRange - left + this.base[0], scrollTop - top + this.base[1]];
  }

  #setShift(shift: Vector): void {
    if (isSameVector(shift, this.#shift)) return;
    const view = this.#view;
    const isSmall = shift.every((value) => Math.abs(value) < PIXEL_TOLERANCE);
    if (!isSmall && !hasActiveContentBox(view)) {
      this.setLayout({ ...this.#layout, needsBox: true });
      this.measure();
    }
    this.#shift = isSameVector(shift, ZERO) ? ZERO : shift;
    setStyles(contentBoxOf(view), {
      transform: this.#shift === ZERO ? null : shiftTransform(shift),
    });
  }
}
