import { CGAffineTransform } from '@uikit-elements/geometry';

/** A transform as the steps that make it. Interpolating these, a quarter turn rotates. */
export type Parts = [x: number, y: number, angle: number, skew: number, sx: number, sy: number];

export function decompose({ a, b, c, d, tx, ty }: CGAffineTransform): Parts {
  // A mirror image flips the axis that needs the smaller turn.
  const sign = a * d < b * c && a < d ? -1 : 1;
  const sx = sign * Math.hypot(a, b);
  const angle = sx ? Math.atan2(sign * b + 0, sign * a) : Math.atan2(0 - c, d);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const sy = d * cos - c * sin;
  return [tx, ty, angle, sy && Math.atan((c * cos + d * sin) / sy), sx, sy];
}

export function compose([x, y, angle, skew, sx, sy]: Parts): CGAffineTransform {
  const [cos, sin, tan] = [Math.cos(angle), Math.sin(angle), Math.tan(skew)];
  return new CGAffineTransform(
    sx * cos,
    sx * sin,
    sy * (tan * cos - sin),
    sy * (tan * sin + cos),
    x,
    y,
  );
}

/** `parts` with the angle that is the shorter turn away from that of `previous`. */
export function nearestTurn(parts: Parts, previous: Parts): Parts {
  const turns = (parts[2] - previous[2]) / (2 * Math.PI);
  // An exact half turn keeps its direction.
  const whole = Math.round(turns - Math.sign(turns) * 1e-9);
  return parts.map((part, index) => (index === 2 ? part - 2 * Math.PI * whole : part)) as Parts;
}

export const partsToCSS = ([x, y, angle, skew, sx, sy]: Parts): string =>
  `translate(${x}px,${y}px) rotate(${angle}rad) skewX(${skew}rad) scale(${sx},${sy})`;
