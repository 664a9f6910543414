import type { UIView } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import { addAnchors, type NSLayoutAnchors } from './anchors.js';
import { PLAIN_ATTRIBUTES } from './attributes.js';

export const guideState = Symbol();

export interface GuideState {
  owner: UIView | null;
  /** As last solved. */
  frame: CGRect;
  /** For a guide that a view provides, its name there. */
  kind?: string;
  /** For a guide whose frame follows from its owner's. */
  readFrame?: () => CGRect;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- merges the anchors in
export interface UILayoutGuide extends NSLayoutAnchors {}

/** A rectangle that takes part in layout and puts nothing in the DOM. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see the static block
export class UILayoutGuide {
  /** @internal */
  readonly [guideState]: GuideState = { owner: null, frame: CGRect.zero };
  /** A name, shown in the descriptions of constraints. */
  identifier = '';

  static {
    const attributes = Object.keys(PLAIN_ATTRIBUTES).filter((name) => !name.endsWith('Baseline'));
    addAnchors(this.prototype, attributes);
  }

  /** The view that it was added to with `addLayoutGuide`. */
  get owningView(): UIView | null {
    return this[guideState].owner;
  }

  /** Its rectangle in the owning view, as of the last layout. */
  get layoutFrame(): CGRect {
    return this[guideState].readFrame?.() ?? this[guideState].frame;
  }
}
