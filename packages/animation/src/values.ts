import { clamp } from '@uikit-elements/geometry';
import type { Value } from './channels.js';

/** A value at a fraction of an animation's progress. */
export interface Stop {
  offset: number;
  value: Value;
}

/** Below this, a difference is the noise of measuring. */
const TOLERANCE = 1e-4;

export const isSame = (a: Value, b: Value): boolean =>
  a.every((part, i) => part === b[i] || Math.abs(+part - +b[i]!) < TOLERANCE);

/** `a` plus `b` times `factor`, for values that are all numbers. */
export const plus = (a: Value, b: Value, factor = 1): Value =>
  a.map((part, i) => +part + factor * +b[i]!);

export const mix = (a: Value, b: Value, share: number): Value =>
  a.map((part, i) => {
    if (typeof part === 'number') return part + (+b[i]! - part) * share;
    if (part === b[i]) return part;
    return `color-mix(in srgb,${part},${b[i]} ${clamp(share, 0, 1) * 100}%)`;
  });

/** The value at `progress`, continued past either end as the browser continues keyframes. */
export function valueAt(stops: readonly Stop[], progress: number): Value {
  const next = stops.findIndex(({ offset }, index) => index && offset > progress);
  const [a, b] = (next < 0 ? stops.slice(-2) : stops.slice(next - 1)) as [Stop, Stop];
  if (a.offset === b.offset) return (next < 0 ? b : a).value;
  return mix(a.value, b.value, (progress - a.offset) / (b.offset - a.offset));
}
