import { CGRect } from '@uikit-elements/geometry';
import type { UIView } from '@uikit-elements/view';
import {
  anchorOf,
  type NSLayoutDimension,
  type NSLayoutXAxisAnchor,
  type NSLayoutYAxisAnchor,
} from './anchors.js';
import { PLAIN_ATTRIBUTES, type PlainAttribute } from './attributes.js';
import { guideState } from './graph.js';

export interface GuideState {
  owner: UIView | null;
  /** As last solved. */
  frame: CGRect;
  /** For a guide that a view provides, its name there. */
  kind?: string;
  /** For a guide whose frame follows from its owner's. */
  readFrame?: () => CGRect;
}

/** A rectangle that takes part in layout and puts nothing in the DOM. */
export class UILayoutGuide {
  /** @internal */
  readonly [guideState]: GuideState = { owner: null, frame: CGRect.zero };
  /** A name, shown in the descriptions of constraints. */
  identifier = '';

  /** The left edge, or the right one in a right-to-left layout. */
  declare readonly leadingAnchor: NSLayoutXAxisAnchor;
  /** The right edge, or the left one in a right-to-left layout. */
  declare readonly trailingAnchor: NSLayoutXAxisAnchor;
  /** The left edge, whatever the direction. */
  declare readonly leftAnchor: NSLayoutXAxisAnchor;
  /** The right edge, whatever the direction. */
  declare readonly rightAnchor: NSLayoutXAxisAnchor;
  /** The horizontal centre. */
  declare readonly centerXAnchor: NSLayoutXAxisAnchor;
  /** The top edge. */
  declare readonly topAnchor: NSLayoutYAxisAnchor;
  /** The bottom edge. */
  declare readonly bottomAnchor: NSLayoutYAxisAnchor;
  /** The vertical centre. */
  declare readonly centerYAnchor: NSLayoutYAxisAnchor;
  /** The width. */
  declare readonly widthAnchor: NSLayoutDimension;
  /** The height. */
  declare readonly heightAnchor: NSLayoutDimension;

  static {
    // A guide has no text, and so no baselines.
    for (const attribute of Object.keys(PLAIN_ATTRIBUTES) as PlainAttribute[]) {
      if (attribute.endsWith('Baseline')) continue;
      Object.defineProperty(this.prototype, `${attribute}Anchor`, {
        configurable: true,
        get(this: UILayoutGuide) {
          return anchorOf(this, attribute);
        },
      });
    }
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
