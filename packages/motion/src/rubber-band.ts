/** The share of the first point of overshoot that shows, from traces of UIScrollView. */
const GIVE = 0.55;

/** The band never stretches a whole length; this share stands in so that the inverse is finite. */
const FULL_STRETCH = 0.999;

/** The signed overscroll shown for a drag `overshoot` points past the edge of a view `length` long. */
export const rubberBand = (overshoot: number, length: number): number =>
  length > 0 ? (GIVE * overshoot * length) / (GIVE * Math.abs(overshoot) + length) : 0;

/** The overshoot that shows as `shown`, for a finger that catches content in mid-bounce. */
export function inverseRubberBand(shown: number, length: number): number {
  if (!(length > 0)) return 0;
  const stretch = Math.min(Math.abs(shown) / length, FULL_STRETCH);
  return (Math.sign(shown) * length * stretch) / (GIVE * (1 - stretch));
}
