import { flatPath } from '@uikit-elements/element';
import { elementOf, type UIView } from '@uikit-elements/view';
import {
  mayCover,
  measureCandidate,
  renderedElements,
  type Candidate,
  type Survey,
} from './covers.js';
import type { Root } from './signals.js';

/** What a walk through the documents of some views found. It is kept while things only move. */
export class Scene {
  /** The documents and the open shadow roots in them. */
  readonly roots = new Set<Root>();
  /** The views and all that they are rendered in. */
  readonly boxes = new Set<Element>();
  /** The tags of custom elements that may yet get a shadow root. */
  readonly undefinedTags = new Set<string>();
  readonly #elements = new Map<Document, Element[]>();
  readonly #opaque = new Map<Document, Set<Element>>();

  constructor(views: Iterable<UIView>) {
    for (const view of views) {
      const element = elementOf(view);
      const owner = element.ownerDocument;
      for (const box of flatPath(element)) this.boxes.add(box);
      if (this.roots.has(owner)) continue;
      this.roots.add(owner);
      const elements = owner.documentElement ? renderedElements(owner) : [];
      this.#elements.set(owner, elements);
      for (const { shadowRoot, localName } of elements) {
        if (shadowRoot) this.roots.add(shadowRoot);
        else if (localName.includes('-') && !customElements.get(localName))
          this.undefinedTags.add(localName);
      }
    }
  }

  /** Takes note of an element that may have become opaque. */
  include(element: Element): void {
    this.#opaque.get(element.ownerDocument)?.add(element);
  }

  /** A survey for one frame. Only opaque elements are measured, and only if a view needs them. */
  survey(): Survey {
    const measured = new Map<Document, Candidate[]>();
    return (owner) => {
      if (!this.#opaque.has(owner)) {
        this.#opaque.set(owner, new Set(this.#elements.get(owner)?.filter(mayCover)));
      }
      if (!measured.has(owner))
        measured.set(owner, [...this.#opaque.get(owner)!].map(measureCandidate));
      return measured.get(owner)!;
    };
  }
}

/** Keys of a keyframe that can neither move, hide nor cover anything. */
const HARMLESS =
  /^(offset|computedOffset|easing|composite|color|(box|text)Shadow|backgroundPosition.*|(outline|stroke|fill).*|(border|caret|text).*Color)$/;

/**
 * Whether an animation needs a check in every frame for now. One without end, such as a spinner,
 * would never let the page rest, so it counts only on one of `boxes`: the views and their ancestors.
 */
export function needsFollowing(animation: Animation, boxes: ReadonlySet<Element>): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  if (!effect?.target?.isConnected || animation.playState !== 'running') return false;
  const { endTime } = effect.getComputedTiming();
  return (
    !!animation.playbackRate &&
    // An animation that a scroll drives is always running, and ends at a percentage.
    typeof endTime === 'number' &&
    (endTime < Infinity || (!effect.pseudoElement && boxes.has(effect.target))) &&
    effect.getKeyframes().some((frame) => Object.keys(frame).some((key) => !HARMLESS.test(key)))
  );
}
