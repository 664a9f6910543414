import { addressOf } from './description.js';
import type { UIView } from './ui-view.js';

/** The box that a view draws in. */
export class CALayer {
  /** The view that this layer belongs to. */
  readonly delegate: UIView;

  /** @internal */
  constructor(view: UIView) {
    this.delegate = view;
  }

  /** The class and address, as UIKit prints them. */
  get description(): string {
    return `<CALayer: ${addressOf(this)}>`;
  }
}
