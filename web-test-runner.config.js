import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { freePort } from './scripts/lib/ports.js';
import { engines } from './scripts/runner/engines.js';
import { librarySource } from './scripts/runner/library.js';
import { browserPool, poolSize } from './scripts/runner/pool.js';
import { progressReporter } from './scripts/runner/progress-reporter.js';
import { streamedPages } from './scripts/runner/streamed-pages.js';

const engineName = process.env.ENGINE ?? 'chromium';
if (!Object.hasOwn(engines, engineName)) {
  throw new Error(`ENGINE is "${engineName}". Use one of: ${Object.keys(engines).join(', ')}.`);
}
const { name, perCore, launch } = engines[engineName];
const engine = browserPool({ name, launch, size: poolSize(perCore) });

/** Puts the harness's hooks around every test file, and carries out its commands. */
const harness = {
  name: 'harness',
  transform(context) {
    if (context.path.endsWith('.test.ts')) return `import '/test/harness/hooks.ts';${context.body}`;
  },
  async executeCommand({ command, payload, session }) {
    if (!command.startsWith('harness:')) return undefined;
    const driver = await engine.driver(session.id);
    // The runner takes a null result to mean that no plugin knew the command.
    return (await driver[command.slice('harness:'.length)](payload)) ?? true;
  },
};

export default {
  files: 'test/browser/**/*.test.ts',
  browsers: [engine.launcher],
  // This binds 127.0.0.1. Given 'localhost' or '127.0.0.1', the runner binds every interface.
  hostname: '127.1',
  port: await freePort(),
  // For each browser of the pool. Above 1, WebKit's launcher would run tests in frames.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser'] },
  middleware: [streamedPages()],
  plugins: [
    librarySource(),
    harness,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.base.json' }),
  ],
  reporters: [progressReporter(), defaultReporter({ reportTestProgress: false })],
  // In milliseconds. They are generous because they only end a test that is already lost.
  browserStartTimeout: 180_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 60_000, forbidOnly: Boolean(process.env.CI) } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engineName}">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
        <link rel="icon" href="data:,">
        <style>body { margin: 0 }</style>
        <script>
          for (const type of ['error', 'unhandledrejection']) {
            addEventListener(type, (event) => window.noteUncaught?.(event));
          }
        </script>
      </head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
