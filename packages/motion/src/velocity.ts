// These three are ours: how UIKit estimates a release is not known.
/** Milliseconds of movement that count: three frames at 60 Hz. */
const WINDOW = 50;
/** Milliseconds without movement after which the pointer has stopped; longer than a few lost frames. */
const PAUSE = 100;
/** Milliseconds between samples at 240 Hz. Samples closer than this were delivered in a burst. */
const MIN_SPAN = 4;
/** Milliseconds back from the time asked about, beyond which no sample can count. */
export const VELOCITY_MEMORY = WINDOW + 2 * PAUSE;

/** Where a pointer was, and when in milliseconds. A pointer event will do. */
export interface Sample {
  readonly timeStamp: number;
  readonly clientX: number;
  readonly clientY: number;
}

/** Whether two samples have the same position. */
export const isAt = (a: Sample, b: Sample | undefined): boolean =>
  a.clientX === b?.clientX && a.clientY === b.clientY;

/**
 * A pointer's velocity in pixels per millisecond at the time `now`, by least squares over the latest
 * of its samples. It is zero after a pause, and with a single sample.
 */
export function estimateVelocity(samples: Sample[], now: number): { x: number; y: number } {
  // A lift repeats the last position, so a repeat counts only if movement follows.
  const moves = samples.filter(
    (sample, index) =>
      !isAt(sample, samples[index - 1]) || !isAt(sample, samples[index + 1] ?? sample),
  );
  const last = moves.pop()!;
  const recent = [last];
  let span = 0;
  // One sample from before the window counts, so that sparse events still give a velocity.
  for (const sample of moves.reverse()) {
    const gap = last.timeStamp - sample.timeStamp - span;
    if (span >= WINDOW || gap < 0 || gap > PAUSE) break;
    if (gap) recent.push(sample);
    span = last.timeStamp - sample.timeStamp;
  }
  if (!span || now - last.timeStamp > PAUSE) return { x: 0, y: 0 };
  const sum = (term: (sample: Sample) => number): number =>
    recent.reduce((total, sample) => total + term(sample), 0);
  const meanAge = sum((sample) => last.timeStamp - sample.timeStamp) / recent.length;
  const lead = (sample: Sample): number => sample.timeStamp - last.timeStamp + meanAge;
  const scale = Math.min(1, span / MIN_SPAN) / sum((sample) => lead(sample) ** 2);
  return {
    x: scale * sum((sample) => lead(sample) * (sample.clientX - last.clientX)),
    y: scale * sum((sample) => lead(sample) * (sample.clientY - last.clientY)),
  };
}
