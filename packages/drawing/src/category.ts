import {
  booleanType,
  coerce,
  defineProperties,
  extend,
  numberWhere,
  rectType,
} from '@uikit-elements/element';
import type { CGRect, CGRectLike } from '@uikit-elements/geometry';
import {
  UIColor,
  UIView,
  contentModeDidChange,
  viewEvents,
  viewsInDocument,
} from '@uikit-elements/view';
import { applyContentMode, drawingOf, setNeedsDisplay, setPaint } from './drawing.js';

declare module '@uikit-elements/view' {
  interface UIView {
    /** Override to paint the view, on `UIGraphicsGetCurrentContext()`. Needs the `drawing` entry. */
    draw(rect: CGRect): void;
    /** Asks for one `draw` of the whole view before the next frame. Needs the `drawing` entry. */
    setNeedsDisplay(rect?: CGRectLike): void;
    /** Canvas pixels to a point: the display's, until assigned. Needs the `drawing` entry. */
    get contentScaleFactor(): number;
    set contentScaleFactor(scale: number | null);
    /** When false, `draw` paints over the last drawing, until the view's size or scale changes. */
    clearsContextBeforeDrawing: boolean;
  }

  interface UIColor {
    /** Inside `draw`, makes this the fill colour. Needs the `drawing` entry. */
    setFill(): void;
    /** Inside `draw`, makes this the stroke colour. Needs the `drawing` entry. */
    setStroke(): void;
    /** `setFill` and `setStroke` at once. */
    set(): void;
  }
}

const scaleType = numberWhere('a finite number above 0', (scale) => scale > 0 && scale < Infinity);
const assignedScales = new WeakMap<UIView, number>();

extend(UIView.prototype, {
  draw(): void {},
  setNeedsDisplay(rect?: CGRectLike): void {
    if (rect !== undefined) coerce(rectType, rect, "UIView.setNeedsDisplay's argument");
    setNeedsDisplay(this);
  },
  get contentScaleFactor(): number {
    return assignedScales.get(this) ?? this.traitCollection.displayScale;
  },
  set contentScaleFactor(scale: number | null) {
    if (scale == null) assignedScales.delete(this);
    else assignedScales.set(this, coerce(scaleType, scale, 'UIView.contentScaleFactor'));
    this.setNeedsDisplay();
  },
  [contentModeDidChange](): void {
    applyContentMode(this);
  },
});

defineProperties(UIView, {
  clearsContextBeforeDrawing: { type: booleanType, initial: true, attribute: false },
});

extend(UIColor.prototype, {
  setFill(): void {
    setPaint(this, 'setFill', 'fillStyle');
  },
  setStroke(): void {
    setPaint(this, 'setStroke', 'strokeStyle');
  },
  set(): void {
    setPaint(this, 'set', 'fillStyle', 'strokeStyle');
  },
});

viewEvents.didMove.subscribe(drawingOf);
// The views that were placed before this import may override `draw` too.
viewsInDocument().forEach(drawingOf);
