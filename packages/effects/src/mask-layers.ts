import { contentRole, overrides, type UIView } from '@uikit-elements/view';
import { CGRect, type CGPoint, type CGSize } from '@uikit-elements/geometry';
import { paintedPicture, shapeOf, type Shape } from './mask-painting.js';

/** One image of a CSS mask, with its place in the masked view's border box. */
export type MaskLayer = [image: string, rect: CGRect, composite?: 'intersect'];

const fill = (color: string): string => `linear-gradient(${color},${color})`;

/**
 * An opaque rounded rectangle in gradients, which unlike an image are ready in the frame that asks
 * for them. The parts overlap: where tiles only meet, a browser's rounding leaves a seam.
 */
function boxLayers(frame: CGRect, radii: number[]): MaskLayer[] {
  const solid = fill('#000');
  const cap = Math.max(...radii);
  if (!cap) return [[solid, frame]];
  const edge = 0.5 / devicePixelRatio;
  const disc = `radial-gradient(closest-side,#000 calc(100% - ${edge}px),#0000 calc(100% + ${edge}px))`;
  const corners = radii.map((radius, at): MaskLayer => {
    // A square corner stops short of the round one beside it.
    const side = radius ? 2 * cap : Math.min(2 * cap, frame.width - cap, frame.height - cap);
    const x = at % 3 ? frame.maxX - side : frame.minX;
    const y = at > 1 ? frame.maxY - side : frame.minY;
    return [radius ? disc : solid, new CGRect(x, y, side, side)];
  });
  const bands = [frame.insetBy({ dx: cap, dy: 0 }), frame.insetBy({ dx: 0, dy: cap })];
  return [
    ...bands.filter((band) => !band.isEmpty).map((band): MaskLayer => [solid, band]),
    ...corners,
  ];
}

/** Whether a view is no more than a box, upright, whose round corners are all alike and apart. */
function isPlainBox(view: UIView, { layer, radii }: Shape): boolean {
  const { a, b, c, d } = layer.affineTransform();
  const cap = Math.max(...radii);
  const { width, height } = layer.bounds;
  const isEmpty = !view.subviews.length && !view[contentRole] && !overrides(view, 'draw');
  const hasEvenCorners =
    a === d && 2 * cap <= Math.min(width, height) + 1e-3 && radii.every((r) => !r || r === cap);
  return isEmpty && !layer.borderWidth && !b && !c && a >= 0 && d >= 0 && (!cap || hasEvenCorners);
}

/** The URL of the picture that a painted mask's layers show. */
export const pictureIn = ([first]: MaskLayer[]): string | undefined =>
  first && /^url\("(.*)"\)$/.exec(first[0])?.[1];

/** The layers that show a mask view's opacity as it is on screen now, counted from `origin`. */
export function maskLayersOf(mask: UIView, origin: CGPoint, size: CGSize): MaskLayer[] {
  const shape = shapeOf(mask);
  const { layer } = shape;
  if (mask.isHidden) return [];
  if (!isPlainBox(mask, shape)) {
    const picture = paintedPicture(mask, new CGRect({ origin, size }));
    return picture ? [[`url("${picture}")`, new CGRect(0, 0, size.width, size.height)]] : [];
  }
  const frame = layer.frame.offsetBy({ dx: -origin.x, dy: -origin.y });
  const { backgroundImage } = mask.style;
  const hasImage = /\(/.test(backgroundImage);
  const alpha = layer.opacity * (hasImage ? 1 : (layer.backgroundColor?.getRed().alpha ?? 0));
  const scale = layer.affineTransform().a;
  const radii = shape.radii.map((radius) => radius * scale);
  if (frame.isEmpty) return [];
  const layers = boxLayers(frame, radii);
  const around = frame.insetBy({ dx: -1, dy: -1 });
  if (alpha < 1) layers.unshift([fill(`rgb(0 0 0/${alpha})`), around, 'intersect']);
  if (hasImage) layers.unshift([backgroundImage, frame, 'intersect']);
  return layers;
}
