import type { CGRect, CGRectLike } from '@uikit-elements/geometry';
import { extend } from '../element/declare.js';
import { coerce, numberWhere, rectType } from '../element/value-types.js';
import { tell } from '../reporting.js';
import { contentBoxOf } from '../view/content-box.js';
import {
  asStage,
  contentModeDidChange,
  contentRole,
  placeContent,
} from '../full-view/content-mode.js';
import { addContentLayout } from '../view/content-layout.js';
import { afterLayout } from '../view/layout-pass.js';
import { overrides, viewHooks } from '../view/state.js';
import { UIView } from '../view/ui-view.js';
import { UIColor } from './ui-color.js';

declare module '../view/ui-view.js' {
  interface UIView {
    /** Override to paint the view, on `UIGraphicsGetCurrentContext()`. Needs the `drawing` entry. */
    draw(rect: CGRect): void;
    /** Asks for one `draw` of the whole view before the next frame. Needs the `drawing` entry. */
    setNeedsDisplay(rect?: CGRectLike): void;
    /** Canvas pixels to a point: the device's, until assigned. Needs the `drawing` entry. */
    get contentScaleFactor(): number;
    set contentScaleFactor(scale: number | null);
  }
}

declare module './ui-color.js' {
  interface UIColor {
    /** Inside `draw`, makes this the fill colour. Needs the `drawing` entry. */
    setFill(): void;
    /** Inside `draw`, makes this the stroke colour. Needs the `drawing` entry. */
    setStroke(): void;
    /** `setFill` and `setStroke` at once. */
    set(): void;
  }
}

/** Pixels. Past the area iOS Safari leaves a canvas blank, and past the side other browsers do. */
const MAX_CANVAS_AREA = 4096 * 4096;
const MAX_CANVAS_SIDE = 16384;

interface Drawing {
  canvas: HTMLCanvasElement;
  needsDisplay: boolean;
  /** The bounds, and what else it depended on, when it was last drawn. */
  bounds?: CGRect;
  conditions?: string;
}

const drawings = new WeakMap<UIView, Drawing>();
const scales = new WeakMap<UIView, number>();
let currentContext: CanvasRenderingContext2D | null = null;

/** Inside `draw`, the view's canvas context, in points; null at any other time. */
export function UIGraphicsGetCurrentContext(): CanvasRenderingContext2D | null {
  return currentContext;
}

const conditionsOf = (view: UIView): string =>
  [view.contentScaleFactor, view.traitCollection.userInterfaceStyle, view.tintColor].join();

function display(view: UIView, drawing: Drawing): void {
  if (!drawing.needsDisplay || !view.window) return;
  const { bounds } = view;
  const { x, y, width, height } = bounds;
  if (!width || !height) return;
  const { canvas } = drawing;
  Object.assign(drawing, { needsDisplay: false, bounds, conditions: conditionsOf(view) });
  const scale = Math.min(
    view.contentScaleFactor,
    Math.sqrt(MAX_CANVAS_AREA / (width * height)),
    MAX_CANVAS_SIDE / Math.max(width, height),
  );
  // Assigning a size also clears the canvas and its state.
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  placeContent(canvas, view.contentMode, bounds);
  currentContext = canvas.getContext('2d');
  currentContext?.scale(canvas.width / width, canvas.height / height);
  currentContext?.translate(-x, -y);
  if (currentContext) tell(view, 'draw', bounds);
  currentContext = null;
}

/** Runs in the view's layout, which follows any change of its size or surroundings. */
function displayIfStale(view: UIView, drawing: Drawing): void {
  drawing.needsDisplay ||=
    drawing.conditions !== conditionsOf(view) ||
    (view.contentMode === 'redraw' && String(drawing.bounds) !== String(view.bounds));
  if (drawing.needsDisplay) afterLayout(() => display(view, drawing));
}

/** Made on first use, for a view that overrides `draw`. UIKit never calls an image view's. */
function drawingOf(view: UIView): Drawing | undefined {
  if (!drawings.has(view) && overrides(view, 'draw') && view[contentRole] !== 'img') {
    const stage = asStage(document.createElement('uidrawing'));
    const canvas = stage.appendChild(document.createElement('canvas'));
    const drawing = { canvas, needsDisplay: true };
    drawings.set(view, drawing);
    stage.style.pointerEvents = 'none';
    // Outside the content box, which `bounds.origin` shifts.
    contentBoxOf(view).before(stage);
    addContentLayout(view, () => displayIfStale(view, drawing));
  }
  return drawings.get(view);
}

function setPaint(
  color: UIColor,
  method: string,
  ...styles: ('fillStyle' | 'strokeStyle')[]
): void {
  if (!currentContext) {
    throw new TypeError(`UIColor.${method} needs a context. Call it inside a view's draw(rect).`);
  }
  // A context knows neither `light-dark()` nor `var()`, but its element does.
  const { canvas } = currentContext;
  canvas.style.color = color.toString();
  for (const style of styles) currentContext[style] = getComputedStyle(canvas).color;
}

/** Lets views draw. Calling it again changes nothing. */
export function installDrawing(): void {
  if (viewHooks.didMove.includes(drawingOf)) return;
  viewHooks.didMove.push(drawingOf);
  const scaleType = numberWhere(
    'a finite number above 0',
    (scale) => scale > 0 && scale < Infinity,
  );
  UIView.prototype[contentModeDidChange] = function (this: UIView) {
    const drawing = drawings.get(this);
    if (drawing?.bounds) placeContent(drawing.canvas, this.contentMode, drawing.bounds);
    if (drawing) this.setNeedsLayout();
  };
  extend(UIView.prototype, {
    draw(): void {},
    setNeedsDisplay(rect?: CGRectLike): void {
      if (rect !== undefined) coerce(rectType, rect, "UIView.setNeedsDisplay's argument");
      const drawing = drawingOf(this);
      // One that is waiting already is drawn in the next frame, or once it has a window and a size.
      if (!drawing || drawing.needsDisplay) return;
      drawing.needsDisplay = true;
      requestAnimationFrame(() => display(this, drawing));
    },
    get contentScaleFactor(): number {
      return scales.get(this) ?? devicePixelRatio;
    },
    set contentScaleFactor(scale: number | null) {
      if (scale == null) scales.delete(this);
      else scales.set(this, coerce(scaleType, scale, 'UIView.contentScaleFactor'));
      this.setNeedsDisplay();
    },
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
}
