import { Emitter } from '@uikit-elements/element';
import type { UIView } from '@uikit-elements/view';

/** What animation announces to the packages that build on it. */
export const animationEvents = {
  /** A view's animations were started, stopped or scrubbed. */
  didUpdateTracks: new Emitter<[view: UIView]>(),
  /** A view's `transform` is about to be set. A subscriber that animates the change says so. */
  willSetTransform: new Emitter<[view: UIView, answer: { isHandled?: boolean }]>(),
};
