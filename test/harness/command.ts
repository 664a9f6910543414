import { executeServerCommand } from '@web/test-runner-commands';
import { nextFrame } from './waiting.js';

/** Asks this engine's driver (in scripts/runner) to do something. */
export function command(name: string, payload: object): Promise<unknown> {
  return executeServerCommand(`harness:${name}`, payload);
}

/** Sends input, and waits for the frame in which the browser delivers the last of it. */
export async function sendInput(name: string, payload: object) {
  await command(name, payload);
  await nextFrame();
}
