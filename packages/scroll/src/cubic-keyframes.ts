import type { Motion } from '@uikit-elements/motion';

// Fitted so that a settle of up to 3,840 pt, released at up to 10 pt/ms, is within 0.75 pt.
/** Milliseconds that the first piece lasts for a movement of one point. */
const FIRST_PIECE = 300;
/** What each later piece grows by, as the movement calms. */
const PIECE_GROWTH = 1.3;
/** Milliseconds for which the starting speed counts towards the size of the movement. */
const CARRY = 60;

/** To five places. Printing a whole number is several times quicker than printing a fraction. */
export const cssNumber = (value: number): string => `${Math.round(value * 1e5)}e-5`;

/**
 * A motion as a few cubic pieces, each through four of its points, and then at rest until `duration`.
 * `linear()` easing would be simpler, but Safari does not run it on the compositor.
 */
export function cubicKeyframes(
  motion: Motion,
  duration: number,
  transformAt: (position: number) => string,
): PropertyIndexedKeyframes {
  const keyframes = { offset: [] as number[], transform: [] as string[], easing: [] as string[] };
  const size = Math.abs(motion.position(0) - motion.target) + Math.abs(motion.velocity(0)) * CARRY;
  // A piece's error grows with the size of the movement, and the fourth power of its own length.
  const firstPiece = FIRST_PIECE / size ** 0.25;
  for (let start = 0; ;) {
    const end =
      start < motion.duration
        ? Math.min(start * PIECE_GROWTH + firstPiece, motion.duration)
        : duration;
    const from = motion.position(start);
    const travel = motion.position(end) - from;
    const a = travel && (motion.position((2 * start + end) / 3) - from) / travel;
    const b = travel && (motion.position((start + 2 * end) / 3) - from) / travel;
    keyframes.offset.push(start / duration);
    keyframes.transform.push(transformAt(from));
    // The curve from 0 to 1 that is at `a` after a third of its time, and at `b` after two.
    keyframes.easing.push(
      `cubic-bezier(.3333,${cssNumber(3 * a - 1.5 * b + 1 / 3)},.6667,${cssNumber(3 * b - 1.5 * a - 5 / 6)})`,
    );
    if (start === duration) return keyframes;
    start = end;
  }
}
