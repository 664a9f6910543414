import type { UIView } from '@uikit-elements/view';
import { CGRect } from '@uikit-elements/geometry';
import {
  anchorOf,
  type NSLayoutDimension,
  type NSLayoutXAxisAnchor,
  type NSLayoutYAxisAnchor,
} from './anchors.js';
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

  /** The view that it was added to with `addLayoutGuide`. */
  get owningView(): UIView | null {
    return this[guideState].owner;
  }

  /** Its rectangle in the owning view, as of the last layout. */
  get layoutFrame(): CGRect {
    return this[guideState].readFrame?.() ?? this[guideState].frame;
  }

  /** The left edge, or the right one in a right-to-left layout. */
  get leadingAnchor(): NSLayoutXAxisAnchor {
    return anchorOf(this, 'leading');
  }

  /** The right edge, or the left one in a right-to-left layout. */
  get trailingAnchor(): NSLayoutXAxisAnchor {
    return anchorOf(this, 'trailing');
  }

  /** The left edge, whatever the direction. */
  get leftAnchor(): NSLayoutXAxisAnchor {
    return anchorOf(this, 'left');
  }

  /** The right edge, whatever the direction. */
  get rightAnchor(): NSLayoutXAxisAnchor {
    return anchorOf(this, 'right');
  }

  /** The horizontal centre. */
  get centerXAnchor(): NSLayoutXAxisAnchor {
    return anchorOf(this, 'centerX');
  }

  /** The top edge. */
  get topAnchor(): NSLayoutYAxisAnchor {
    return anchorOf(this, 'top');
  }

  /** The bottom edge. */
  get bottomAnchor(): NSLayoutYAxisAnchor {
    return anchorOf(this, 'bottom');
  }

  /** The vertical centre. */
  get centerYAnchor(): NSLayoutYAxisAnchor {
    return anchorOf(this, 'centerY');
  }

  /** The width. */
  get widthAnchor(): NSLayoutDimension {
    return anchorOf(this, 'width');
  }

  /** The height. */
  get heightAnchor(): NSLayoutDimension {
    return anchorOf(this, 'height');
  }
}
