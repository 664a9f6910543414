import { appendPart, setStyles } from '@uikit-elements/element';
import { UITapGestureRecognizer, type UITouch } from '@uikit-elements/gestures';
import type { Motion } from '@uikit-elements/motion';
import type { PageCurl, PageSurface, PageTurns, PagerParts, Side } from '@uikit-elements/paging';
import { scrollEngine, type UIScrollView } from '@uikit-elements/scroll';
import { invalidateLayout, moveNode } from '@uikit-elements/view';
import { Binder } from './binder.js';
import { Book } from './book.js';
import { poseOf, restingStyles, type Leaf } from './leaf.js';

/** Points from a page's edge within which a tap turns it: UIKit's smallest touch target. */
const EDGE_WIDTH = 44;
const TAKES_TAPS = 'a[href],button,input,select,textarea,label,summary,[role],[tabindex]';

/** The recognizer with which a tap at either edge turns a book's page. */
function edgeTap(
  scrollView: UIScrollView,
  surface: PageSurface,
  turns: PageTurns,
): UITapGestureRecognizer {
  let side = 0;
  const action = (): void => {
    // `prepare` reads the writing direction, which sets `flow`.
    turns.prepare(0);
    turns.step((side * surface.flow) as Side);
  };
  const tap = new UITapGestureRecognizer({ action });
  tap.delegate = {
    shouldReceiveTouch(_, touch: UITouch) {
      const { x, y } = touch.location({ in: scrollView });
      const { minX, minY, width, height } = scrollView.bounds;
      const [along, length] = surface.axis ? [y - minY, height] : [x - minX, width];
      side = along < EDGE_WIDTH ? -1 : along > length - EDGE_WIDTH ? 1 : 0;
      const inPage = touch.path.slice(
        0,
        touch.path.findIndex((box) => surface.frames.has(box as HTMLElement)),
      );
      return !!side && scrollView.isScrollEnabled && !inPage.some((box) => box.matches(TAKES_TAPS));
    },
  };
  return tap;
}

const shadeOf = (frame: HTMLElement): HTMLElement =>
  (frame.children[1] as HTMLElement | undefined) ?? appendPart(frame, 'div', 'shade');

/** Milliseconds between the samples from which keyframes are chosen. */
const SAMPLE_INTERVAL = 10;
/** Points by which a straight line between keyframes may miss the curve. */
const KEYFRAME_TOLERANCE = 0.5;

/** The indices of the samples that a curve cannot do without. Chromium resolves a style for each. */
function keySamples(values: number[]): number[] {
  const kept = [];
  // The slopes of the lines from `start` that pass near enough to every sample since.
  let start = 0;
  let least = -Infinity;
  let most = Infinity;
  for (let end = 1; end < values.length; end++) {
    const slope = (values[end]! - values[start]!) / (end - start);
    if (slope < least || slope > most) {
      // The sample before this one is kept, and this one is tried again from there.
      start = --end;
      kept.push(start);
      least = -Infinity;
      most = Infinity;
    } else {
      least = Math.max(least, slope - KEYFRAME_TOLERANCE / (end - start));
      most = Math.min(most, slope + KEYFRAME_TOLERANCE / (end - start));
    }
  }
  return [0, ...kept, values.length - 1];
}

/** Pages in a stack, each hinged at the spine. */
export class Curl implements PageCurl {
  readonly binder: Binder;
  readonly tap: UITapGestureRecognizer;
  readonly #scrollView: UIScrollView;
  readonly #surface: PageSurface;
  readonly #book: Book;
  #leaves = new Map<HTMLElement, Leaf>();
  #animations: Animation[] = [];

  constructor(parts: PagerParts) {
    const { pager, scrollView, surface, turns } = parts;
    this.#scrollView = scrollView;
    this.#surface = surface;
    this.tap = edgeTap(scrollView, surface, turns);
    scrollView.addGestureRecognizer(this.tap);
    // A book has no rubber band.
    scrollView.bounces = false;
    this.#book = turns.source.book = new Book(pager, turns);
    this.binder = new Binder(parts, this.#book);
    scrollView[scrollEngine].observers.push(this.binder);
    invalidateLayout(scrollView);
    this.binder.rebind();
  }

  remove(): void {
    const { observers } = this.#scrollView[scrollEngine];
    observers.splice(observers.indexOf(this.binder), 1);
    this.#book.close();
    this.#scrollView.removeGestureRecognizer(this.tap);
    this.#scrollView.bounces = true;
    for (const frame of this.#surface.frames.keys()) {
      frame.removeAttribute('style');
      shadeOf(frame).remove();
    }
  }

  place(): void {
    const surface = this.#surface;
    const leaves = [...surface.frames].map(([frame, slot]): [HTMLElement, Leaf] => {
      const [page] = (frame.firstChild as HTMLSlotElement).assignedElements();
      return [frame, { ...this.#book.hangingOf(page), place: slot * surface.flow }];
    });
    const back = leaves.find(([, { kind }]) => kind === 'back')?.[1];
    this.#leaves = new Map(leaves);
    for (const [frame, leaf] of leaves) {
      if (leaf.place === back?.place) leaf.kind ??= 'front';
      const [styles, shade] = restingStyles(leaf, surface);
      setStyles(frame, styles);
      setStyles(shadeOf(frame), shade);
      const [before] =
        leaves.find(([, { place, hinge }]) => place === leaf.place && hinge < leaf.hinge) ?? [];
      // A spread is read, and tabbed through, in the order of its frames.
      if (before && frame.compareDocumentPosition(before) & Node.DOCUMENT_POSITION_FOLLOWING) {
        moveNode(frame.parentNode!, before, frame);
      }
    }
    this.#style();
  }

  draw(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    this.#style();
  }

  animate(motion: Motion, timing: { duration: number }): Animation | undefined {
    const last = Math.ceil(timing.duration / SAMPLE_INTERVAL);
    const samples = Array.from({ length: last + 1 }, (_, index) =>
      motion.position((timing.duration * index) / last),
    );
    const pageAt = (index: number): number =>
      Math.round(this.#surface.fractionAt([samples[index]!, samples[index]!]));
    // Halfway, one page of a spread comes to stand on edge and the next starts to fall.
    const halfway = samples.findIndex((_, index) => pageAt(index) !== pageAt(0));
    const kept = [
      ...new Set([...keySamples(samples), ...(halfway > 0 ? [halfway - 1, halfway] : [])]),
    ].sort((a, b) => a - b);
    const steps = kept.map((index) =>
      this.#stylesAt(this.#surface.fractionAt([samples[index]!, samples[index]!])),
    );
    const [first, ...others] = [...steps[0]!.keys()].map((element) =>
      element.animate(
        steps.map((styles, step) => {
          const { 'clip-path': clipPath, ...others } = styles.get(element)!;
          // A clip, even `none`, would take the animation off the compositor.
          return { ...others, ...(clipPath && { clipPath }), offset: kept[step]! / last };
        }),
        timing,
      ),
    );
    this.#animations = others;
    return first;
  }

  #style(): void {
    const { fraction, frames } = this.#surface;
    for (const [element, styles] of this.#stylesAt(fraction)) {
      // At rest the current page has no transform, which would capture its fixed descendants.
      const isFlat = !fraction && frames.get(element) === 0;
      setStyles(element, isFlat ? { transform: null, opacity: null, 'clip-path': null } : styles);
    }
  }

  #stylesAt(fraction: number): Map<HTMLElement, Record<string, string>> {
    const styles = new Map<HTMLElement, Record<string, string>>();
    for (const [frame, leaf] of this.#leaves) {
      const [pose, shade] = poseOf(leaf, this.#surface, fraction);
      styles.set(frame, pose).set(shadeOf(frame), shade);
    }
    return styles;
  }
}
