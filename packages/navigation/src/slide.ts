import type { Move } from '@uikit-elements/containment';

/** Seconds that UIKit's transition coordinator reports for a push. */
export const SLIDE_DURATION = 0.35;
/** Percent of its width that the lower screen moves, as on iOS. */
export const PARALLAX = 30;
/** How dark the lower screen gets. Matched to iOS by eye. */
const SHADE = 0.1;

/**
 * The built-in transition, in properties that the compositor animates. `sign` is 1 left to right,
 * -1 right to left, and 0 for a cross-fade.
 */
export function slide(
  { upper, lower, shade }: Record<'upper' | 'lower' | 'shade', Element | undefined>,
  isPush: boolean,
  sign: number,
): Move[] {
  const path = <Value>(...pushed: Value[]): Value[] => (isPush ? pushed : pushed.reverse());
  if (!sign) return [[upper, { opacity: path(0, 1) }]];
  return [
    [upper, { transform: path(`translateX(${100 * sign}%)`, 'none') }],
    [lower, { transform: path('none', `translateX(${-PARALLAX * sign}%)`) }],
    [shade, { opacity: path(0, SHADE) }],
  ];
}
