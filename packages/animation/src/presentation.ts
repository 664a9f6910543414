import { UIColor, anchorOf, type UIView } from '@uikit-elements/view';
import { CGPoint, CGRect, CGSize, clamp, type CGAffineTransform } from '@uikit-elements/geometry';
import * as channels from './channels.js';
import { compose } from './decomposition.js';
import { shownOf, trackOf } from './track.js';

/** A layer as it is on screen at one moment. */
export interface CAPresentationLayer {
  /** Where it is in its superlayer. */
  readonly frame: CGRect;
  /** Its size, and the origin of its content. */
  readonly bounds: CGRect;
  /** Where its anchor point is in its superlayer. */
  readonly position: CGPoint;
  /** From 0 to 1. */
  readonly opacity: number;
  /** The colour behind its content. */
  readonly backgroundColor: UIColor | null;
  /** The radius of its corners. */
  readonly cornerRadius: number;
  /** The width of its border. */
  readonly borderWidth: number;
  /** The colour of its border. */
  readonly borderColor: UIColor;
  /** The colour of its shadow. */
  readonly shadowColor: UIColor;
  /** The opacity of its shadow, from 0 to 1. */
  readonly shadowOpacity: number;
  /** The blur of its shadow. */
  readonly shadowRadius: number;
  /** How far its shadow is shifted. */
  readonly shadowOffset: CGSize;
  /** Its place in the painting order. */
  readonly zPosition: number;
  /** The view's `transform`. */
  affineTransform(): CGAffineTransform;
}

export function presentationOf(view: UIView): CAPresentationLayer {
  const shown = <Kind extends channels.Value>(channel: channels.Channel<Kind>): Kind =>
    shownOf(view, channel) as Kind;
  const [x, y] = shown(channels.position);
  const [width = 0, height = 0] = shown(channels.size).map((length) => Math.max(length, 0));
  const transform = trackOf(view, channels.transform)
    ? compose(shown(channels.transform))
    : view.transform;
  const anchor = anchorOf(view);
  const [left, top] = [anchor.x * width, anchor.y * height];
  const around = new CGRect(-left, -top, width, height).applying(transform);
  const [color, opacity, radius, ...offset] = shown(channels.shadow);
  return Object.freeze({
    frame: new CGRect(around.x + left + x, around.y + top + y, around.width, around.height),
    bounds: new CGRect(...shown(channels.origin), width, height),
    position: new CGPoint(x + left, y + top),
    opacity: clamp(shown(channels.alpha)[0], 0, 1),
    backgroundColor: trackOf(view, channels.background)
      ? new UIColor(shown(channels.background)[0])
      : view.backgroundColor,
    cornerRadius: Math.max(shown(channels.cornerRadius)[0], 0),
    borderWidth: Math.max(shown(channels.borderWidth)[0], 0),
    borderColor: new UIColor(shown(channels.borderColor)[0]),
    shadowColor: new UIColor(color),
    shadowOpacity: opacity,
    shadowRadius: Math.max(radius, 0),
    shadowOffset: new CGSize(...offset),
    zPosition: shown(channels.zPosition)[0],
    affineTransform: () => transform,
  });
}
