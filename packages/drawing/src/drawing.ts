import type { CGRect } from '@uikit-elements/geometry';
import { Emitter, callSafely } from '@uikit-elements/element';
import {
  UIColor,
  addContentLayout,
  afterLayout,
  asContentBackdrop,
  contentBoxOf,
  contentRole,
  overrides,
  placeContent,
  type UIView,
} from '@uikit-elements/view';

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
/** Sent by `setNeedsDisplay`, for a view that is shown elsewhere, as a mask is. */
export const didInvalidateDrawing = new Emitter<[view: UIView]>();
let currentContext: CanvasRenderingContext2D | null = null;

/** Inside `draw`, the view's canvas context, in points; null at any other time. */
export function UIGraphicsGetCurrentContext(): CanvasRenderingContext2D | null {
  return currentContext;
}

const conditionsOf = (view: UIView): string =>
  [view.contentScaleFactor, view.traitCollection.userInterfaceStyle, view.tintColor].join();

function display(view: UIView, drawing: Drawing, isWanted = !!view.window): void {
  if (!drawing.needsDisplay || !isWanted) return;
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
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  if (view.clearsContextBeforeDrawing || canvas.width !== across || canvas.height !== down) {
    // Assigning a size also clears the canvas and its state.
    Object.assign(canvas, { width: across, height: down });
  }
  placeContent(canvas, view.contentMode, bounds);
  const context = canvas.getContext('2d');
  if (!context) return;
  const outer = currentContext;
  context.save();
  context.beginPath();
  context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
  context.translate(-x, -y);
  currentContext = context;
  callSafely(view, 'draw', bounds);
  currentContext = outer;
  context.restore();
}

/** Runs in the view's layout, which follows any change of its size or surroundings. */
function displayIfStale(view: UIView, drawing: Drawing): void {
  drawing.needsDisplay ||=
    drawing.conditions !== conditionsOf(view) ||
    (view.contentMode === 'redraw' && String(drawing.bounds) !== String(view.bounds));
  if (drawing.needsDisplay) afterLayout(() => display(view, drawing));
}

/** Made on first use, for a view that overrides `draw`. UIKit never calls an image view's. */
export function drawingOf(view: UIView): Drawing | undefined {
  if (!drawings.has(view) && overrides(view, 'draw') && view[contentRole] !== 'img') {
    const stage = asContentBackdrop(document.createElement('uidrawing'));
    const canvas = stage.appendChild(document.createElement('canvas'));
    const drawing = { canvas, needsDisplay: true };
    drawings.set(view, drawing);
    stage.style.pointerEvents = 'none';
    // The canvas lies outside the content box, which `bounds.origin` shifts.
    contentBoxOf(view).before(stage);
    addContentLayout(view, () => displayIfStale(view, drawing));
  }
  return drawings.get(view);
}

/** A view's canvas, drawn now if it is out of date, in a window or not. */
export function displayNow(view: UIView): HTMLCanvasElement | undefined {
  const drawing = drawingOf(view);
  if (!drawing) return undefined;
  displayIfStale(view, drawing);
  display(view, drawing, true);
  return drawing.canvas;
}

/** A colour as the page shows it, in a form that a canvas takes. */
export const plainColorOf = (color: UIColor): string => new UIColor(color.getRed()).toString();

/** Makes a colour the current context's fill or stroke. */
export function setPaint(
  color: UIColor,
  method: string,
  ...styles: ('fillStyle' | 'strokeStyle')[]
): void {
  if (!currentContext) {
    throw new TypeError(`UIColor.${method} needs a context. Call it inside a view's draw(rect).`);
  }
  // A context knows neither `light-dark()` nor `var()`, but its element does, in the document.
  const { canvas } = currentContext;
  canvas.style.color = color.toString();
  const css = canvas.isConnected ? getComputedStyle(canvas).color : plainColorOf(color);
  for (const style of styles) currentContext[style] = css;
}

/** Asks for one `draw` of a view before the next frame. */
export function setNeedsDisplay(view: UIView): void {
  didInvalidateDrawing.send(view);
  const drawing = drawingOf(view);
  // One that is waiting already is drawn in the next frame, or once it has a window and a size.
  if (!drawing || drawing.needsDisplay) return;
  drawing.needsDisplay = true;
  requestAnimationFrame(() => display(view, drawing));
}

/** Fits what a view last drew to its new content mode. */
export function applyContentMode(view: UIView): void {
  const drawing = drawings.get(view);
  if (drawing?.bounds) placeContent(drawing.canvas, view.contentMode, drawing.bounds);
  if (drawing) view.setNeedsLayout();
}
