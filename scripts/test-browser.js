// Usage: test-browser.js <engine> [--affected | --engine-specific | files] [options of @web/test-runner]
import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { startTestRunner } from '@web/test-runner';
import { selections } from './runner/selection.js';

const [engine, ...rest] = process.argv.slice(2);
process.env.ENGINE = engine;
const selection = rest.find((argument) => Object.hasOwn(selections, argument));
const files = selection ? await selections[selection]() : [];
if (selection && !files.length) {
  console.log(`No browser test is ${selection.slice('--'.length)}.`);
  process.exit(0);
}

// Left to its default, this signal would skip the exit handlers that end the browser.
process.once('SIGTERM', () => process.exit(143));
// The runner buffers the console, and may exit on such an error before it has printed it.
process.on('uncaughtExceptionMonitor', (error) => writeSync(2, `${inspect(error)}\n`));
await startTestRunner({ argv: [...files, ...rest.filter((argument) => argument !== selection)] });
