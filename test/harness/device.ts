import { verbNeeds } from './capabilities.js';
import { afterTest } from './cleanup.js';
import { command } from './command.js';
import { nextFrame, until } from './waiting.js';

interface Viewport {
  width: number;
  height: number;
  /** Also behave as a phone: a coarse pointer and overlay scroll bars. */
  mobile?: boolean;
}

interface Emulation {
  colorScheme?: 'light' | 'dark';
  reducedMotion?: boolean;
  forcedColors?: boolean;
  safeArea?: { top?: number; right?: number; bottom?: number; left?: number };
  viewport?: Viewport;
}

/** Sends a DevTools protocol command, for what no verb covers. */
export function devtools(method: string, params: object = {}) {
  verbNeeds('devtools');
  return command('devtools', { method, params });
}

async function resize(viewport: Viewport) {
  const { width, height } = viewport;
  await command('resize', viewport);
  await until(
    () => viewport.mobile || (innerWidth === width && innerHeight === height),
    `the viewport is ${width} by ${height}`,
  );
}

/** Gives the page the size at which every test starts, in every engine. */
export function resetViewport() {
  return resize({ width: 800, height: 600 });
}

const mediaFeatures = new Map<string, string>();

function sendMediaFeatures() {
  const features = [...mediaFeatures].map(([name, value]) => ({ name, value }));
  return devtools('Emulation.setEmulatedMedia', { features });
}

async function emulateMediaFeature(name: string, value: string) {
  mediaFeatures.set(name, value);
  afterTest(() => mediaFeatures.delete(name) && sendMediaFeatures());
  await sendMediaFeatures();
}

/** Changes the device until the test ends. Only a plain `viewport` works in every engine. */
export async function emulate({
  colorScheme,
  reducedMotion,
  forcedColors,
  safeArea,
  viewport,
}: Emulation) {
  if (colorScheme || forcedColors || reducedMotion !== undefined || safeArea || viewport?.mobile) {
    verbNeeds('emulation');
  }
  if (colorScheme) await emulateMediaFeature('prefers-color-scheme', colorScheme);
  if (reducedMotion !== undefined) {
    await emulateMediaFeature('prefers-reduced-motion', reducedMotion ? 'reduce' : 'no-preference');
  }
  if (forcedColors) await emulateMediaFeature('forced-colors', 'active');
  if (safeArea) {
    afterTest(() => devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
    await devtools('Emulation.setSafeAreaInsetsOverride', { insets: safeArea });
  }
  if (viewport) {
    afterTest(resetViewport);
    await resize(viewport);
  }
  await nextFrame();
}

/**
 * Shrinks the visual viewport by `height`, as a phone's keyboard does, and fires its `resize`
 * event before returning. `offsetTop` is how far the browser has panned the page. No desktop
 * engine can do this for real, so the viewport's properties are shadowed until the test ends.
 */
export function showKeyboard(height = 300, { offsetTop = 0 } = {}) {
  const viewport = visualViewport!;
  const hasPanned = offsetTop !== viewport.offsetTop;
  const real = (name: string): number => Reflect.get(VisualViewport.prototype, name, viewport);
  const changes = { height: -height, offsetTop, pageTop: offsetTop };
  for (const [name, change] of Object.entries(changes)) {
    Object.defineProperty(viewport, name, { configurable: true, get: () => real(name) + change });
  }
  afterTest(hideKeyboard);
  viewport.dispatchEvent(new Event('resize'));
  if (hasPanned) viewport.dispatchEvent(new Event('scroll'));
  return nextFrame();
}

/** Undoes `showKeyboard`. */
export async function hideKeyboard() {
  const viewport = visualViewport!;
  if (!Object.hasOwn(viewport, 'height')) return;
  for (const name of ['height', 'offsetTop', 'pageTop']) Reflect.deleteProperty(viewport, name);
  viewport.dispatchEvent(new Event('resize'));
  await nextFrame();
}

/** Collects all garbage, so that a `WeakRef` to anything unreachable is empty afterwards. */
export async function collectGarbage() {
  verbNeeds('garbageCollection');
  // The layout tree holds removed elements until the next frame.
  await nextFrame(2);
  await devtools('HeapProfiler.collectGarbage');
}
