// Usage: test-browser.js <engine> [files and options of @web/test-runner]
import { startTestRunner } from '@web/test-runner';

const [engine, ...argv] = process.argv.slice(2);
process.env.ENGINE = engine;
// Left to its default, this signal would skip the exit handlers that end the browser.
process.once('SIGTERM', () => process.exit(143));
await startTestRunner({ argv });
