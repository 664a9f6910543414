import { coerce, isElement } from '@uikit-elements/element';
import {
  announcedWindowOf,
  applyMeasured,
  clientToLocal,
  isView,
  viewAround,
  viewType,
  type Offset,
  type UIView,
  type UIWindow,
} from '@uikit-elements/view';
import { CGAffineTransform, CGPoint, checkLabels } from '@uikit-elements/geometry';
import { VELOCITY_MEMORY, VelocityTracker } from '@uikit-elements/motion';
import { catchesTouches, touchState } from './symbols.js';
import type { UIGestureRecognizer } from './ui-gesture-recognizer.js';

/** A finger, the mouse, or a pen. */
export type UITouchType = 'direct' | 'indirectPointer' | 'pencil';
/** Where a touch is in its life. */
export type UITouchPhase = 'began' | 'moved' | 'ended' | 'cancelled';
/** The view whose coordinates are meant; null stands for the window. */
export interface InView {
  in: UIView | null;
}

/** @internal What the dispatcher keeps about a touch. Points are in client pixels. */
export interface TouchState {
  /** The event that began it, and the element that the browser sent that to. */
  down: PointerEvent;
  target: Element;
  start: Offset;
  previous: Offset;
  point: Offset;
  /** The latest events. They are read only when someone asks for the velocity. */
  trail: PointerEvent[];
  /** A set of just this touch, for the `touches…` methods. */
  alone: ReadonlySet<UITouch>;
  /** The last that changed it. */
  event: Event;
  /** Deepest first. */
  recognizers: UIGestureRecognizer[];
  /** The first view whose recognizer began with this touch, which makes it a drag. */
  owner?: UIView;
  /** Whether the browser is kept from scrolling with it; undefined until that is decided. */
  isClaimed?: boolean;
  /** Whether a recognizer has recognized with it, or a view has heard of it. */
  hasActed?: boolean;
  /** Whether a recognizer has cancelled it in the views. */
  isTaken?: boolean;
  /** Whether the browser's click for it has come. */
  hasClicked?: boolean;
  /** The `timeStamp` of a later touch that landed before that click. */
  overtakenAt?: number;
  /** Whether that click is unwanted, since a control has clicked in its place. */
  isClickDropped?: boolean;
}

/** @internal The view that `{ in }` names. For null, the window of `home`. */
export function readSpace(call: string, options: InView, home: UIView | null): UIView | null {
  checkLabels(call, options, ['in']);
  return options?.in === null
    ? (home?.window ?? null)
    : coerce(viewType, options?.in, `${call}: in`);
}

/** From client pixels to a view's coordinates. Forces layout. */
const measureSpace = (view: UIView | null): CGAffineTransform =>
  (view && clientToLocal(view)) ?? CGAffineTransform.identity;

/** @internal Where a client point is in the view that `{ in }` names. */
export const locate = (
  call: string,
  point: Offset,
  options: InView,
  home: UIView | null,
): CGPoint => applyMeasured(new CGPoint(point), measureSpace(readSpace(call, options, home)));

/** One finger, pen or mouse button, from when it goes down until it lifts. */
export class UITouch {
  /** The deepest view that it landed in and that takes touches. */
  readonly view: UIView | null;
  /** The window that it landed in. */
  readonly window: UIWindow | null;
  /** What is touching. */
  readonly type: UITouchType;
  /** What it last did. */
  readonly phase: UITouchPhase = 'began';
  /** 2 for the second tap of a double tap, and so on; 0 once it is a drag. Needs the `gestures` entry. */
  declare readonly tapCount: number;
  /** @internal The elements that it landed in, deepest first. */
  readonly path: Element[];
  /** @internal */
  readonly [touchState]: TouchState;

  /** @internal */
  constructor(event: PointerEvent) {
    const start = { x: event.clientX, y: event.clientY };
    const kind = event.pointerType;
    const path = event.composedPath().filter(isElement);
    const catches = (element: Element & { [catchesTouches]?: boolean }): unknown =>
      kind === 'touch' && element[catchesTouches];
    this.path = path.slice(Math.max(path.findIndex(catches), 0));
    this.view = this.path.find(isView) ?? viewAround(this.path[0]!);
    this.window = (this.view ? announcedWindowOf(this.view) : undefined) ?? null;
    this.type = kind === 'touch' ? 'direct' : kind === 'pen' ? 'pencil' : 'indirectPointer';
    this[touchState] = {
      down: event,
      event,
      target: path[0]!,
      start,
      previous: start,
      point: start,
      trail: [event],
      alone: new Set([this]),
      recognizers: [],
    };
  }

  /** When it last changed, in seconds on the clock of `performance.now()`. */
  get timestamp(): number {
    return this[touchState].event.timeStamp / 1000;
  }

  /** Where it is. This measures the view, which may force layout. */
  location(options: InView): CGPoint {
    return locate('UITouch.location', this[touchState].point, options, this.window);
  }

  /** Where it was before its last move. */
  previousLocation(options: InView): CGPoint {
    return locate('UITouch.previousLocation', this[touchState].previous, options, this.window);
  }
}

/** @internal */
export const isDown = ({ phase }: UITouch): boolean => phase === 'began' || phase === 'moved';

/** @internal In client pixels per millisecond, at `now` milliseconds. */
export function velocityOf(touch: UITouch, now: number): Offset {
  const tracker = new VelocityTracker();
  for (const event of touch[touchState].trail) {
    if (now - event.timeStamp > VELOCITY_MEMORY) continue;
    // Missing outside secure contexts, and empty for all but a real move.
    const samples = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    for (const { timeStamp, clientX, clientY } of samples.length ? samples : [event]) {
      tracker.add(timeStamp, clientX, clientY);
    }
  }
  return tracker.velocity(now);
}

/** @internal The mean of a vector over some touches; zero for none. */
export function meanOf(touches: UITouch[], read: (touch: UITouch) => Offset): Offset {
  const vectors = touches.map(read);
  const mean = (axis: keyof Offset): number =>
    vectors.reduce((sum, vector) => sum + vector[axis] / vectors.length, 0);
  return { x: mean('x'), y: mean('y') };
}
