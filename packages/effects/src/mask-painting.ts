import type { UILabel } from '@uikit-elements/content';
import { displayNow, plainColorOf } from '@uikit-elements/drawing';
import { isKindOf, warn } from '@uikit-elements/element';
import {
  anchorOf,
  assignedBoxOf,
  contentRole,
  type UIView,
  type UIViewContentMode,
} from '@uikit-elements/view';
import { CGPoint, CGRect, type CGSize } from '@uikit-elements/geometry';
import {
  cornerRadius,
  presentationOf,
  shownOf,
  trackOf,
  type CAPresentationLayer,
} from '@uikit-elements/animation';
import { cornersChannel, effectiveRadiiOf } from './corners.js';

/* A mask is not in the document, and CSS cannot mask by an element, so it is painted from its model. */

/** Pixels in a mask's picture; a larger one is painted coarser. A design choice. */
const MAX_AREA = 2048 * 2048;

type Context = CanvasRenderingContext2D;

/** A view's box as it is on screen now. */
export interface Shape {
  layer: CAPresentationLayer;
  radii: number[];
}

export function shapeOf(view: UIView): Shape {
  let layer = presentationOf(view);
  if (!assignedBoxOf(view) && view[contentRole]) {
    // CSS would give a label or an image view with no frame its intrinsic size.
    const frame = new CGRect({ origin: CGPoint.zero, size: view.intrinsicContentSize });
    layer = { ...layer, frame, bounds: frame, position: new CGPoint(frame.midX, frame.midY) };
  }
  const { width, height } = layer.bounds;
  let radii = effectiveRadiiOf(view, [width, height]);
  if (trackOf(view, cornersChannel)) radii = shownOf(view, cornersChannel) as number[];
  if (trackOf(view, cornerRadius)) {
    const shown = Math.min(layer.cornerRadius, width / 2, height / 2);
    radii = radii.map((radius) => (radius || !view.layer.cornerRadius ? shown : 0));
  }
  return { layer, radii };
}

/** Where content of a size lies in a box, by a content mode. */
function placed(
  mode: UIViewContentMode,
  content: Pick<CGSize, 'width' | 'height'>,
  box: CGSize,
): [number, number, number, number] {
  if (mode === 'scaleToFill' || mode === 'redraw') return [0, 0, box.width, box.height];
  const ratios = [box.width / content.width, box.height / content.height];
  const scale = /Aspect/.test(mode)
    ? Math[mode === 'scaleAspectFit' ? 'min' : 'max'](...ratios)
    : 1;
  const [width, height] = [content.width * scale, content.height * scale];
  const x = /left/i.test(mode) ? 0 : /right/i.test(mode) ? 1 : 0.5;
  const y = /top/.test(mode) ? 0 : /bottom/.test(mode) ? 1 : 0.5;
  return [x * (box.width - width), y * (box.height - height), width, height];
}

function linesOf(context: Context, text: string, width: number): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    for (const word of paragraph.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length && context.measureText(longer).width <= width) lines.splice(-1, 1, longer);
      else lines.push(word);
    }
    return lines;
  });
}

function paintText(context: Context, label: UILabel, { width, height }: CGSize): void {
  const { text, font, textAlignment, numberOfLines } = label;
  context.font = font.toString();
  context.fillStyle = plainColorOf(label.textColor);
  const share = textAlignment === 'center' ? 0.5 : Number(textAlignment === 'right');
  const lines = linesOf(context, text ?? '', numberOfLines === 1 ? Infinity : width);
  lines.splice(numberOfLines || Infinity);
  lines.forEach((line, index) => {
    const metrics = context.measureText(line);
    const middle = height / 2 + (index + 0.5 - lines.length / 2) * font.lineHeight;
    const drop = (metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2;
    context.fillText(line, share * (width - metrics.width), middle + drop);
  });
}

function paintContent(context: Context, view: UIView, size: CGSize): void {
  const drawing = displayNow(view);
  if (drawing) context.drawImage(drawing, 0, 0, size.width, size.height);
  if (isKindOf(view, 'UILabel')) paintText(context, view, size);
  if (!isKindOf(view, 'UIImageView')) return;
  const picture = view.shadowRoot!.querySelector('img');
  if (!picture?.naturalWidth) return;
  const natural = view.image?.size.width ? view.image.size : size;
  context.drawImage(picture, ...placed(view.contentMode, natural, size));
}

function paint(context: Context, view: UIView): void {
  if (view.isHidden) return;
  const { layer, radii } = shapeOf(view);
  const { bounds, position, backgroundColor, borderWidth } = layer;
  const { a, b, c, d, tx, ty } = layer.affineTransform();
  const anchor = anchorOf(view);
  const outline = (inset: number): Path2D => {
    const path = new Path2D();
    const inner = radii.map((radius) => Math.max(radius - inset, 0));
    path.roundRect(inset, inset, bounds.width - 2 * inset, bounds.height - 2 * inset, inner);
    return path;
  };
  context.save();
  context.transform(a, b, c, d, position.x + tx, position.y + ty);
  context.translate(-anchor.x * bounds.width, -anchor.y * bounds.height);
  context.globalAlpha *= layer.opacity;
  if (view.clipsToBounds) context.clip(outline(0));
  if (backgroundColor) {
    context.fillStyle = plainColorOf(backgroundColor);
    context.fill(outline(0));
  }
  paintContent(context, view, bounds.size);
  if (borderWidth) {
    context.lineWidth = borderWidth;
    context.strokeStyle = plainColorOf(layer.borderColor);
    context.stroke(outline(borderWidth / 2));
  }
  context.translate(-bounds.x, -bounds.y);
  for (const subview of view.subviews) paint(context, subview);
  context.restore();
}

/** A `data:` URL of what a mask and its subviews show within `bounds`. */
export function paintedPicture(mask: UIView, bounds: CGRect): string | undefined {
  const { x, y, width, height } = bounds;
  const canvas = document.createElement('canvas');
  const scale = Math.min(devicePixelRatio, Math.sqrt(MAX_AREA / (width * height)));
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const context = !bounds.isEmpty && canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  context.scale(canvas.width / width, canvas.height / height);
  context.translate(-x, -y);
  paint(context, mask);
  try {
    return canvas.toDataURL();
  } catch {
    warn("A mask's picture cannot come from another origin. Serve it from the page's own.", mask);
    return undefined;
  }
}
