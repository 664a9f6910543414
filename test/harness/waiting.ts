import { isSkipping } from './capabilities.js';

/** Long enough for a loaded machine: it only ends a test that is already lost. */
const defaultTimeoutMs = 10_000;

/** Resolves once the browser has rendered `count` more frames, with their observers called. */
export async function nextFrame(count = 1) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

/**
 * Checks `condition` now and after each frame, and resolves with its first truthy result.
 * A condition that throws has not been met yet, so it may be an assertion.
 */
export async function until<T>(
  condition: () => T,
  description = String(condition),
  timeout = defaultTimeoutMs,
) {
  const deadline = performance.now() + timeout;
  for (;;) {
    let failure = '';
    try {
      const result = await condition();
      if (result) return result;
    } catch (error) {
      if (isSkipping()) throw error;
      failure = `\n${String(error)}`;
    }
    if (performance.now() > deadline) throw new Error(`Timed out until: ${description}${failure}`);
    await nextFrame();
  }
}

/** Resolves with what `read` returns once that has stayed the same, as JSON, for ten frames. */
export async function untilStill<T>(read: () => T) {
  let last: string | undefined;
  let frames = 0;
  await until(
    () => {
      const value = JSON.stringify(read());
      frames = value === last ? frames + 1 : 0;
      last = value;
      return frames >= 10;
    },
    `${String(read)} is still`,
  );
  return read();
}
