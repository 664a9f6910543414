import { join } from 'node:path';
import { build } from 'esbuild';
import { devices } from '../scripts/lib/chromium.js';
import { root } from '../scripts/lib/paths.js';

const bundles = new Map();

/** A module of bench/pages as one script that sets `subject`, with the CSS that it imports. */
async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'bench/pages', `${name}.js`)],
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    minify: !process.env.BENCH_PROFILE,
    globalName: 'subject',
    target: 'es2022',
    outdir: 'unused',
    write: false,
    logLevel: 'error',
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  return { script: textOf('.js'), css: textOf('.css') };
}

async function startProfile(devtools) {
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
}

/** Prints the functions that took most time, for tuning. */
function printProfile({ nodes, samples, timeDeltas }) {
  const names = new Map(nodes.map(({ id, callFrame }) => [id, callFrame.functionName]));
  const times = new Map();
  samples.forEach((id, index) => {
    times.set(names.get(id), (times.get(names.get(id)) ?? 0) + timeDeltas[index] / 1000);
  });
  const top = [...times].sort((a, b) => b[1] - a[1]).slice(0, 25);
  console.log(top.map(([name, time]) => `${name} ${time.toFixed(1)}`).join(', '));
}

/** Opens a phone-sized page with a module of bench/pages loaded, and gives ways to measure it. */
export async function openSubject(browser, name) {
  if (!bundles.has(name)) bundles.set(name, await bundle(name));
  const { script, css } = bundles.get(name);
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setViewport({ ...devices.phone, deviceScaleFactor: 1 });
  await page.setContent(
    '<!doctype html><meta name="viewport" content="width=device-width"><body style="margin: 0">',
  );
  if (css) await page.addStyleTag({ content: css });
  await page.addScriptTag({ content: script });
  const devtools = await page.createCDPSession();
  // Not `threadTicks`: reading that clock around every callback costs more than many callbacks do.
  await devtools.send('Performance.enable');
  const metrics = async () => {
    const { metrics: list } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(list.map(({ name, value }) => [name, value]));
  };

  return {
    page,
    devtools,

    /** Calls an export of the page's module in a task of its own, and waits for its result. */
    call: (method, ...args) =>
      page.evaluate(
        (name, method, args) =>
          new Promise((resolve, reject) => {
            const limit = setTimeout(
              () => reject(new Error(`${name}: ${method} never ended.`)),
              60_000,
            );
            setTimeout(async () => {
              try {
                resolve(await window.subject[method](...args));
              } catch (error) {
                reject(error);
              }
              clearTimeout(limit);
            });
          }),
        name,
        method,
        args,
      ),

    /**
     * What `action` costs the page's main thread. `busy` is all of its processor time, painting and
     * microtasks included, which other load hardly changes. `work` is the time on the clock for
     * script, style and layout, as Chromium accounts them. Both are in milliseconds.
     */
    async cost(action) {
      if (process.env.BENCH_PROFILE) await startProfile(devtools);
      const before = await metrics();
      await action();
      const after = await metrics();
      if (process.env.BENCH_PROFILE) printProfile((await devtools.send('Profiler.stop')).profile);
      const spent = (name) => after[name] - before[name];
      return {
        busy: 1000 * spent('ThreadTime'),
        work:
          1000 * (spent('ScriptDuration') + spent('RecalcStyleDuration') + spent('LayoutDuration')),
        layouts: spent('LayoutCount'),
      };
    },

    /** The nodes and listeners that survive a collection. */
    async counts() {
      for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
      const { Nodes: nodes, JSEventListeners: listeners, JSHeapUsedSize: heap } = await metrics();
      return { nodes, listeners, heap };
    },

    async close() {
      await page.close();
      if (errors.length) throw errors[0];
    },
  };
}
