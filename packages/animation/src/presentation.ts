import { UIColor, anchorOf, type UIView } from '@uikit-elements/core';
import { CGPoint, CGRect, CGSize, clamp, type CGAffineTransform } from '@uikit-elements/geometry';
import * as channels from './channels.js';
import { compose } from './decomposition.js';
import { shownOf, trackOf } from './track.js';

/** A layer as it is on screen at one moment. */
export interface CAPresentationLayer {
  readonly frame: CGRect;
  readonly bounds: CGRect;
  readonly position: CGPoint;
  readonly opacity: number;
  readonly backgroundColor: UIColor | null;
  readonly cornerRadius: number;
  readonly borderWidth: number;
  readonly borderColor: UIColor;
  readonly shadowColor: UIColor;
  readonly shadowOpacity: number;
  readonly shadowRadius: number;
  readonly shadowOffset: CGSize;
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
