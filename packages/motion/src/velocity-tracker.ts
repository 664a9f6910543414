// These three are ours: how UIKit estimates a release is not known.
/** Milliseconds of movement that count: three frames at 60 Hz. */
const WINDOW = 50;
/** Milliseconds without movement after which the pointer has stopped; longer than a few lost frames. */
const PAUSE = 100;
/** Milliseconds between samples at 240 Hz. Samples closer than this were delivered in a burst. */
const MIN_SPAN = 4;
/** Milliseconds back from the time asked about, beyond which no sample can count. */
export const VELOCITY_MEMORY = WINDOW + 2 * PAUSE;

interface Sample {
  time: number;
  x: number;
  y: number;
}

/** Estimates a pointer's velocity from its latest positions, by least squares. */
export class VelocityTracker {
  readonly #samples: Sample[] = [];
  /** A repeat of the last position. A lift repeats it too, so it counts only if movement follows. */
  #repeat: Sample | undefined;

  /** Records a position in points at `time` milliseconds. */
  add(time: number, x: number, y: number): void {
    if (!isFinite(time + x + y)) return;
    const last = this.#samples.at(-1);
    if (last?.x === x && last.y === y) {
      this.#repeat = { time, x, y };
      return;
    }
    if (this.#repeat) this.#push(this.#repeat);
    this.#repeat = undefined;
    this.#push({ time, x, y });
  }

  /** Points per millisecond at the time `now`; zero after a pause or with a single sample. */
  velocity(now: number): { x: number; y: number } {
    const samples = this.#samples;
    const last = samples.at(-1);
    const span = last ? last.time - samples[0]!.time : 0;
    if (!last || !span || now - last.time > PAUSE) return { x: 0, y: 0 };
    const meanAge = samples.reduce((sum, { time }) => sum + (last.time - time), 0) / samples.length;
    let variance = 0;
    let x = 0;
    let y = 0;
    for (const sample of samples) {
      const lead = sample.time - last.time + meanAge;
      variance += lead * lead;
      x += lead * (sample.x - last.x);
      y += lead * (sample.y - last.y);
    }
    const scale = Math.min(1, span / MIN_SPAN) / variance;
    return { x: x * scale, y: y * scale };
  }

  #push(sample: Sample): void {
    const samples = this.#samples;
    const gap = sample.time - (samples.at(-1) ?? sample).time;
    if (gap < 0 || gap > PAUSE) samples.length = 0;
    else if (!gap) samples.pop();
    samples.push(sample);
    // One sample from before the window stays, so that sparse events still give a velocity.
    while (samples[1] && sample.time - samples[1].time >= WINDOW) samples.shift();
  }
}
