// What a set-up has to drive its example with. Input is trusted: the runner sends it.
export { expect } from 'chai';

/** Milliseconds that a condition may take to come true on a loaded machine. */
const PATIENCE = 20_000;

const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits until what is pending has been laid out and painted. */
export const frames = () => nextFrame().then(nextFrame);

export async function until(condition) {
  const deadline = performance.now() + PATIENCE;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await nextFrame();
  }
  return condition();
}

const willEnd = ({ playState, effect }) =>
  playState === 'running' && effect.getComputedTiming().endTime < Infinity;

/** The document lists no animation that is inside a shadow root. */
const animationsIn = (root) => [
  ...root.getAnimations(),
  ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? animationsIn(shadowRoot) : [],
  ),
];

/** Waits until nothing is animating. */
export const rest = () => frames().then(() => until(() => !animationsIn(document).some(willEnd)));

/** A function that lists the arguments of each call in `calls`. */
export function spy() {
  const record = (...args) => void record.calls.push(args);
  record.calls = [];
  return record;
}

export const $ = (selector) => document.querySelector(selector);

/** An element's box in the viewport, as `[x, y, width, height]`. */
export function box(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}

/** A target is `[x, y]` in the viewport, or an element for its centre. */
function pointOf(target) {
  if (Array.isArray(target)) return target;
  const [x, y, width, height] = box(target);
  return [x + width / 2, y + height / 2];
}

export const click = (target) => window.sendInput('mouse', 'click', ...pointOf(target));
export const type = (text) => window.sendInput('keyboard', 'type', text);
export const move = (target) =>
  window.sendInput('mouse', 'move', ...pointOf(target), { steps: 10 });
export const release = () => window.sendInput('mouse', 'up');

/** Presses the mouse button, until `release()`. */
export async function hold(target) {
  await window.sendInput('mouse', 'move', ...pointOf(target));
  await window.sendInput('mouse', 'down');
}

export async function drag(target, [dx, dy]) {
  const [x, y] = pointOf(target);
  await hold([x, y]);
  await move([x + dx, y + dy]);
  await release();
}

/** Presses a key, or a chord such as `Control+s`. */
export async function press(chord) {
  const keys = chord.split('+');
  for (const key of keys) await window.sendInput('keyboard', 'down', key);
  for (const key of keys.reverse()) await window.sendInput('keyboard', 'up', key);
}

/** Shortens the visual viewport, as a phone's keyboard does. */
export async function showKeyboard(height) {
  const value = document.documentElement.clientHeight - height;
  Object.defineProperty(visualViewport, 'height', { configurable: true, value });
  visualViewport.dispatchEvent(new Event('resize'));
  await frames();
}
