import { engine, supports, verbNeeds } from './capabilities.js';
import { command, sendInput } from './command.js';
import { playScriptedTouch } from './scripted-touch.js';
import { nextFrame } from './waiting.js';

/** In CSS pixels from the top left of the viewport. */
export type Point = { x: number; y: number };
/** An element stands for its centre. */
export type Target = Element | Point | readonly [number, number];
type Offset = Partial<Point> | readonly [number, number];
type Device = 'mouse' | 'touch';
type Button = 'left' | 'middle' | 'right';

/** One event, `after` milliseconds from the one before. */
export interface Step extends Point {
  device: Device | 'wheel';
  type: 'down' | 'move' | 'up' | 'cancel' | 'hold' | 'wheel';
  after: number;
  id?: number;
  button?: Button;
  count?: number;
  deltaX?: number;
  deltaY?: number;
}

interface Motion {
  /** In milliseconds. */
  duration?: number;
  /** How many move events to send: by default, one for each frame of the duration. */
  steps?: number;
}

interface Drag extends Motion {
  from: Target;
  by?: Offset;
  to?: Target;
  with?: Device;
  /** Milliseconds to rest at the end before lifting. */
  pause?: number;
  /** If false, the pointer stays down. */
  release?: boolean;
}

/** One frame at 60 Hz, in whole milliseconds. */
const frameMs = 16;
/** Longer than the 100 ms of history from which velocity is usually estimated. */
const restMs = 160;
/** Longer than the 500 ms within which WebKit counts two presses in one place as a double click. */
const doubleClickMs = 550;

/** What the running test has done with the mouse, and whether a finger stands in for it. */
export const mouseUse = { isFinger: false, wasPressed: false, isEssential: false };

const pointersDown = new Set<Pointer>();
/** Whether a finger has lifted in this test. */
let mayBeFlinging = false;

function toVector(offset: Offset): Point {
  const [x = 0, y = 0] = 'length' in offset ? offset : [offset.x, offset.y];
  return { x, y };
}

function toPoint(target: Target): Point {
  return target instanceof Element ? pointIn(target) : toVector(target);
}

/** The whole pixel at fractions `x` and `y` of an element's box: its centre by default. */
export function pointIn(element: Element, x = 0.5, y = 0.5): Point {
  if (!element.getClientRects().length) {
    throw new Error(`<${element.localName}> is not rendered, so it cannot be pointed at.`);
  }
  const box = element.getBoundingClientRect();
  return { x: Math.round(box.x + box.width * x), y: Math.round(box.y + box.height * y) };
}

/** WebDriver refuses points outside the viewport, so there a pointer stops at the edge. */
function withinReach(step: Step): Step {
  if (engine === 'chromium') return step;
  const clamp = (value: number, size: number) => Math.max(0, Math.min(value, size - 1));
  return { ...step, x: clamp(step.x, innerWidth), y: clamp(step.y, innerHeight) };
}

/** The compositor learns of new scrollers, listeners and `touch-action` only from a frame. */
function untilPainted() {
  return nextFrame(2);
}

/**
 * The mouse or one finger. In Chromium, event timestamps advance only by the durations given here:
 * `up()` straight after `move()` lets go at speed however long the test took between the two, and
 * `hold()` is the way to stop first.
 */
export class Pointer {
  readonly #device: Device;
  #position: Point = { x: 0, y: 0 };
  #id?: number;
  #button?: Button;
  #count = 1;
  #steps: Step[] = [];
  #startsGesture = false;

  constructor(device: Device) {
    this.#device = device;
  }

  get position() {
    return this.#position;
  }

  /** The `type` of the `UITouch` that it makes. */
  get touchType() {
    return this.#device === 'touch' ? 'direct' : 'indirectPointer';
  }

  /** Presses at `target`, or where the pointer is. */
  async down(target?: Target, { button = 'left' }: { button?: Button } = {}) {
    await untilPainted();
    this.#down(target, button);
    return this.#send();
  }

  /** Moves in a straight line at an even speed. A mouse that is not down hovers. */
  move(to: Target, motion: Motion = {}) {
    this.#move(toPoint(to), motion);
    return this.#send();
  }

  /** Like `move`, by an offset. */
  moveBy(offset: Offset, motion: Motion = {}) {
    return this.move(this.#offsetBy(offset), motion);
  }

  /** Stays still for `duration` milliseconds: by default, long enough to lose all velocity. */
  hold(duration = restMs) {
    this.#add('hold', duration);
    return this.#send();
  }

  up() {
    this.#lift('up');
    return this.#send();
  }

  /** The system takes the touch away, along with every other finger. */
  cancel() {
    if (this.#device !== 'touch') throw new Error('Only a finger can be cancelled.');
    verbNeeds('touchCancel');
    this.#lift('cancel');
    for (const other of pointersDown) if (other.#device === 'touch') pointersDown.delete(other);
    return this.#send();
  }

  /** Presses and lifts `count` times, in one round trip. */
  async click(target: Target, { count = 1, button = 'left' as Button } = {}) {
    await untilPainted();
    for (let index = 1; index <= count; index++) {
      if (index > 1) this.#add('hold', 4 * frameMs);
      this.#down(target, button, index);
      this.#lift('up', frameMs);
    }
    await this.#send();
    // A tap's click follows its last touch event.
    await nextFrame();
  }

  /** Presses, moves and lifts, in one round trip. */
  async drag({ from, by, to, pause = restMs, release = true, ...motion }: Omit<Drag, 'with'>) {
    if (!by === !to) throw new TypeError('A drag needs either `by` or `to`.');
    await untilPainted();
    this.#down(from, 'left');
    this.#move(to ? toPoint(to) : this.#offsetBy(by!), motion);
    if (pause) this.#add('hold', pause);
    if (release) this.#lift('up');
    return this.#send();
  }

  #offsetBy(offset: Offset) {
    const { x, y } = toVector(offset);
    return { x: this.#position.x + x, y: this.#position.y + y };
  }

  #add(type: Step['type'], after = 0) {
    if (!this.#steps.length) this.#startsGesture = !pointersDown.size;
    const pointer = {
      device: this.#device,
      id: this.#id,
      button: this.#button,
      count: this.#count,
    };
    this.#steps.push(withinReach({ type, after, ...pointer, ...this.#position }));
  }

  #down(target: Target | undefined, button: Button, count = 1) {
    if (pointersDown.has(this)) throw new Error('This pointer is already down.');
    if (target) this.#position = toPoint(target);
    if (this.#device === 'mouse') {
      mouseUse.wasPressed = true;
      mouseUse.isEssential ||= button !== 'left';
      this.#add('move');
    } else {
      const taken = [...pointersDown].map((pointer) => pointer.#id);
      for (this.#id = 0; taken.includes(this.#id);) this.#id++;
    }
    this.#button = button;
    this.#count = count;
    this.#add('down');
    pointersDown.add(this);
  }

  #move(
    to: Point,
    { duration = 10 * frameMs, steps = Math.ceil(duration / frameMs) || 1 }: Motion,
  ) {
    if (this.#device === 'touch') this.#checkDown();
    else if (!pointersDown.has(this)) mouseUse.isEssential = true;
    const from = this.#position;
    for (let step = 1; step <= steps; step++) {
      const along = (start: number, end: number) => start + ((end - start) * step) / steps;
      this.#position = { x: along(from.x, to.x), y: along(from.y, to.y) };
      this.#add('move', duration / steps);
    }
  }

  #lift(type: 'up' | 'cancel', after = 0) {
    this.#checkDown();
    this.#add(type, after);
    mayBeFlinging ||= this.#device === 'touch' && type === 'up';
    this.#button = undefined;
    pointersDown.delete(this);
  }

  #checkDown() {
    if (!pointersDown.has(this)) throw new Error('This pointer is not down.');
  }

  async #send() {
    const gesture = { steps: this.#steps.splice(0), startsGesture: this.#startsGesture };
    const isScripted = this.#device === 'touch' && !supports('trustedTouch');
    await (isScripted ? playScriptedTouch(gesture) : command('play', gesture));
    // The browser delivers the last event with the next frame.
    await nextFrame();
    return this;
  }
}

let theMouse: Pointer | undefined;
let standIn: Pointer | undefined;

/** The one mouse or, when a test is repeated by touch, the finger in its place. */
export function mouse() {
  return mouseUse.isFinger ? (standIn ??= finger()) : (theMouse ??= new Pointer('mouse'));
}

/** A new finger. Several can be down at once. */
export function finger() {
  return new Pointer('touch');
}

/** Clicks with the mouse. */
export function click(target: Target, options?: { count?: number; button?: Button }) {
  return mouse().click(target, options);
}

/** Taps with a finger. */
export function tap(target: Target, options?: { count?: number }) {
  return finger().click(target, options);
}

/** Drags, by default with the mouse, comes to rest and lets go. Resolves with the pointer. */
export function drag({ with: device = 'mouse', ...gesture }: Drag) {
  return (device === 'touch' ? finger() : mouse()).drag(gesture);
}

/** Drags quickly and lets go while still moving, at `by / duration`. */
export function flick(gesture: Omit<Drag, 'pause' | 'release'>) {
  verbNeeds(gesture.with === 'touch' || mouseUse.isFinger ? 'touchTimestamps' : 'timestamps');
  return drag({ duration: 5 * frameMs, ...gesture, pause: 0 });
}

/** Turns the wheel over `target`: `steps` events, a frame apart, that add up to `by` pixels. */
export async function wheel(target: Target, by: Offset, { steps = 1 } = {}) {
  await untilPainted();
  const { x, y } = toVector(by);
  const share = (total: number, index: number) =>
    Math.round((total * (index + 1)) / steps) - Math.round((total * index) / steps);
  const event = { device: 'wheel', type: 'wheel', after: frameMs, ...toPoint(target) } as const;
  await sendInput('play', {
    steps: Array.from({ length: steps }, (_, index) =>
      withinReach({ ...event, deltaX: share(x, index), deltaY: share(y, index) }),
    ),
    startsGesture: !pointersDown.size,
  });
}

/** Lets go of all that a test left down, and parks the mouse where it hovers over little. */
export async function releasePointers() {
  for (const pointer of pointersDown) {
    // A cancelled finger starts no fling that could run into the next test.
    await (pointer !== theMouse && supports('touchCancel') ? pointer.cancel() : pointer.up());
  }
  // Parking is no hover of the test's own.
  const { isEssential } = mouseUse;
  await theMouse?.move([innerWidth - 1, innerHeight - 1], { duration: 0 });
  mouseUse.isEssential = isEssential;
  // WebKit would count the next test's first click as a second one, even after that move.
  if (engine === 'webkit') await theMouse?.hold(doubleClickMs);
  theMouse = standIn = undefined;
}

/**
 * In Chromium a finger that lifts at speed starts a fling even where nothing scrolls, and the next
 * tap only stops it, with no click. This touches the emptied page, so that no later test has to.
 */
export async function stopFling() {
  if (mayBeFlinging && engine === 'chromium') await (await finger().down([0, 0])).cancel();
  mayBeFlinging = false;
}
