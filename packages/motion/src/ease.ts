import { motion, type Motion } from './motion.js';

/** Milliseconds that UIScrollView takes over an animated change of offset. */
const SCROLL_DURATION = 300;

/** Half a cosine wave, the curve of `setContentOffset(_, animated: true)`. */
export function ease({
  from,
  target,
  duration = SCROLL_DURATION,
}: {
  from: number;
  target: number;
  duration?: number;
}): Motion {
  const amplitude = (target - from) / 2;
  const frequency = Math.PI / duration;
  return motion(
    target,
    from === target ? 0 : duration,
    (t) => from + amplitude * (1 - Math.cos(frequency * t)),
    (t) => amplitude * frequency * Math.sin(frequency * t),
  );
}
