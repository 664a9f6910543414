export const engine = document.documentElement.dataset.engine as 'chromium' | 'firefox' | 'webkit';

const engineName = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' }[engine];

const chromiumOnly = (reason: string) => ({ firefox: reason, webkit: reason });
const noTimestamps = 'WebDriver input has no timestamps, so its velocity is not repeatable';

/** For each capability, why an engine lacks it. */
const gaps = {
  trustedTouch: {
    webkit: 'a touch made by script cannot be captured, or enter a closed shadow root',
  },
  touchCancel: { firefox: 'its driver has no action that cancels a touch' },
  nativeTouchScroll: {
    firefox: "its driver's touches scroll nothing",
    webkit: 'touches made by script scroll nothing',
  },
  timestamps: chromiumOnly(noTimestamps),
  touchTimestamps: { firefox: noTimestamps },
  emulation: chromiumOnly('only Chromium emulates media features, safe areas and phones'),
  garbageCollection: chromiumOnly('only Chromium collects garbage on request'),
  androidResize: {
    webkit: 'it never shrinks the layout as Android does, and scrolls by itself when a window does',
  },
  closeRequests: { webkit: 'it has no CloseWatcher' },
  ime: chromiumOnly('WebDriver cannot drive an input method'),
  devtools: chromiumOnly('only Chromium speaks the DevTools protocol'),
} satisfies Record<string, Partial<Record<typeof engine, string>>>;

export type Capability = keyof typeof gaps;

function gapIn(capability: Capability): string | undefined {
  if (!Object.hasOwn(gaps, capability)) {
    throw new TypeError(`"${capability}" is not one of: ${Object.keys(gaps).join(', ')}.`);
  }
  return (gaps[capability] as Record<string, string>)[engine];
}

/** Whether this engine has a capability. */
export function supports(capability: Capability) {
  return !gapIn(capability);
}

/**
 * Skips the test, or from a `before` hook the suite, in one engine. The engine and the reason join
 * its name in the report. Call it as `skipIn(this, 'firefox', 'it has no…')` from a `function`.
 */
export function skipIn(context: Mocha.Context, lacking: typeof engine, reason: string) {
  if (lacking !== engine) return;
  const running = context.runnable();
  const isSuiteHook = running.title.startsWith('"before all"');
  const skipped = isSuiteHook
    ? running.parent!
    : running.title.startsWith('"before each"')
      ? context.currentTest!
      : running;
  skipped.title += ` (skipped in ${engineName}: ${reason})`;
  context.skip();
}

/** Skips as `skipIn` does, unless this engine has every capability. */
export function needs(context: Mocha.Context, ...capabilities: Capability[]) {
  const gap = capabilities.map(gapIn).find(Boolean);
  if (gap) skipIn(context, engine, gap);
}

let currentTest: Mocha.Test | undefined;

export function setCurrentTest(test: Mocha.Test | undefined) {
  currentTest = test;
}

/** Whether the running test has asked to be skipped, which Mocha does by throwing. */
export const isSkipping = () => currentTest?.pending === true;

/** Skips the running test on behalf of a verb that this engine cannot carry out. */
export function verbNeeds(capability: Capability) {
  if (supports(capability)) return;
  const context = currentTest?.ctx;
  if (context && context.runnable() === currentTest) needs(context, capability);
  throw new Error(`This hook must start with needs(this, '${capability}').`);
}
