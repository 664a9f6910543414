import { contentRole, overrides, type UIView } from '@uikit-elements/core';
import { CGRect, type CGPoint, type CGSize } from '@uikit-elements/geometry';
import { paintedPicture, shapeOf, type Shape } from './mask-painting.js';

/** One image of a CSS mask, with its place in the masked view's border box. */
export type MaskLayer = [image: string, rect: CGRect, composite?: 'intersect'];

const fill = (color: string): string => `linear-gradient(${color},${color})`;

/**
 * A rounded rectangle in gradients, which unlike an image are ready in the frame that asks for
 * them. The tiles meet on device pixels and do not overlap, so a translucent shape shows no seams.
 */
function boxLayers(frame: CGRect, radii: number[], color: string): MaskLayer[] {
  const snap = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;
  const cuts = (from: number, to: number, before: number, after: number): number[] =>
    [from, from + before, Math.max(to - after, from + before), to].map(snap);
  const cap = Math.max(...radii);
  const xs = cuts(frame.minX, frame.maxX, cap, cap);
  const ys = cuts(frame.minY, frame.maxY, cap, cap);
  return [0, 1, 2].flatMap((row) =>
    [0, 1, 2].flatMap((column): MaskLayer[] => {
      const [x, y] = [xs[column]!, ys[row]!];
      const rect = new CGRect(x, y, xs[column + 1]! - x, ys[row + 1]! - y);
      if (rect.isEmpty) return [];
      const isRound = row !== 1 && column !== 1 && radii[row ? 3 - column / 2 : column / 2];
      if (!isRound) return [[fill(color), rect]];
      const centre = `${column ? 0 : 100}% ${row ? 0 : 100}%`;
      const edge = 0.5 / devicePixelRatio;
      const stops = `${color} calc(100% - ${edge}px),#0000 calc(100% + ${edge}px)`;
      return [[`radial-gradient(100% 100% at ${centre},${stops})`, rect]];
    }),
  );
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
  const box = boxLayers(frame, radii, `rgb(0 0 0/${alpha})`);
  return hasImage && box.length ? [[backgroundImage, frame, 'intersect'], ...box] : box;
}
