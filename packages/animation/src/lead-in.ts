import { clamp } from '@uikit-elements/geometry';
import type { Value } from './channels.js';
import { endOf, type Run } from './group.js';
import type { LeadIn, Track } from './track.js';
import { plus, valueAt } from './values.js';

/*
 * A track replaces the one before it at once, also if it has a delay to wait out. So that "slide
 * in, and slide out after two seconds" still slides in, it first replays what the old one had left.
 */

/** Samples a second: one for each frame of a common screen. */
const SAMPLE_RATE = 60;
/** Ten seconds' worth. Longer motion is slow enough for fewer; a design choice. */
const MAX_SAMPLES = 600;

function progressAt(run: Run, time: number): number {
  if (time >= endOf(run)) return 1;
  if (time <= run.delay) return 0;
  const rounds = (time - run.delay) / run.duration;
  const isReturning = run.autoreverses && rounds % 2 >= 1;
  return (run.easing ?? run.curve).at(isReturning ? 1 - (rounds % 1) : rounds % 1);
}

/** What a track shows at a time on its own group's clock, given the model that it moves towards. */
function shownAt({ run, stops, leadIn, channel }: Track, time: number, model: Value): Value {
  const value =
    leadIn && time < leadIn.start + leadIn.duration
      ? valueAt(leadIn.stops, Math.max((time - leadIn.start) / leadIn.duration, 0))
      : valueAt(stops, progressAt(run, time));
  return channel!.isRelative ? plus(plus(model, value), stops.at(-1)!.value, -1) : value;
}

/** What `old` would have shown until `run` begins; undefined if it would have stood still. */
export function leadInFrom(old: Track, run: Run, model: Value): LeadIn | undefined {
  const { group } = old.run;
  // On one clock, scrubbing can go back to before the present.
  const isSameClock = group === run.group;
  const start = isSameClock ? Math.min(group.time, 0) : run.group.time;
  const [oldStart, rate] = isSameClock ? [start, 1] : [group.time, group.rate];
  const left = rate && ((rate > 0 ? endOf(old.run) : 0) - oldStart) / rate;
  const duration = Math.min(run.delay - start, left);
  if (duration <= 0) return undefined;
  const count = clamp(Math.ceil(duration * SAMPLE_RATE), 1, MAX_SAMPLES);
  const stops = Array.from({ length: count + 1 }, (_, index) => {
    const offset = index / count;
    return { offset, value: shownAt(old, oldStart + offset * duration * rate, model) };
  });
  return { start, duration, stops, animations: [] };
}
