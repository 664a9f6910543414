import { CGRect } from '@uikit-elements/geometry';
import { documentWindow } from '../tree/tree.js';
import type { UITraitCollection } from './traits.js';

let main: UIScreen | undefined;

/** The part of the display that the page has: the viewport. */
export class UIScreen {
  /** The one screen. */
  static get main(): UIScreen {
    return (main ??= new UIScreen());
  }

  /** The viewport's size, at the origin. */
  get bounds(): CGRect {
    const { width, height } = documentWindow(document).bounds;
    return new CGRect(0, 0, width, height);
  }

  /** Device pixels to a point. */
  get scale(): number {
    return devicePixelRatio;
  }

  /** The traits of the document's window. */
  get traitCollection(): UITraitCollection {
    return documentWindow(document).traitCollection;
  }
}
