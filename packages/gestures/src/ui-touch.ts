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
import { VELOCITY_MEMORY, estimateVelocity, isAt } from '@uikit-elements/motion';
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

/** @internal The method that recognizers and responders have for each phase. */
export const TOUCH_METHODS = {
  began: 'touchesBegan',
  moved: 'touchesMoved',
  ended: 'touchesEnded',
  cancelled: 'touchesCancelled',
} as const;

/** @internal The touches that are down, and that a recognizer or a view is following. */
export const touchesDown = new Set<UITouch>();

/** @internal What changes from one phase of a touch to the next. Points are in client pixels. */
export interface TouchSnapshot {
  phase: UITouchPhase;
  /** The DOM event that last changed the touch. */
  event: Event;
  point: Offset;
  previous: Offset;
}

/** @internal What the dispatcher keeps about a touch. */
export interface TouchState extends TouchSnapshot {
  /** The event that began the touch, and the element that the browser sent that to. */
  down: PointerEvent;
  target: Element;
  start: Offset;
  /** The latest events. They are read only when someone asks for the velocity. */
  trail: PointerEvent[];
  tapCount: number;
  /** Whether a recognizer has recognized with the touch, or a view has been sent it. */
  hasActed?: boolean;

  // Recognizers

  /** The recognizers that were given the touch, deepest first. */
  recognizers: UIGestureRecognizer[];
  /** The first view whose recognizer began with this touch, which makes it a drag. */
  owner?: UIView;
  /** Whether a recognizer has cancelled the touch in the views. */
  isTaken?: boolean;

  // The view

  /** The view whose `touches…` methods are called, until it has been sent the last phase. */
  receiver?: UIView;
  /** The phases that a recognizer keeps from the receiver for now, oldest first. */
  delayed: TouchSnapshot[];
  /** Whether the receiver has been sent `touchesBegan`. */
  hasReachedView?: boolean;

  // The browser's scrolling and its click

  /** Whether a recognizer keeps the browser from scrolling; undefined until that is decided. */
  isClaimed?: boolean;
  /** Whether the drag has nothing to scroll; undefined until that is decided. */
  isIdle?: boolean;
  /** Whether the browser's click for the touch has come. */
  hasClicked?: boolean;
  /** The `timeStamp` of a later touch that landed before that click. */
  overtakenAt?: number;
  /** Whether that click is unwanted, since a control has clicked in its place. */
  isClickDropped?: boolean;
  /** Tries again to act on that click, which a recognizer has delayed. */
  retryClick?: () => void;
}

/** @internal The view that `{ in }` names. For null, the window of `home`. */
export function readSpace(call: string, options: InView, home: UIView | null): UIView | null {
  checkLabels(call, options, ['in']);
  return options?.in === null
    ? (home?.window ?? null)
    : coerce(viewType, options?.in, `${call}: in`);
}

/** @internal Where a client point is in the view that `{ in }` names. This forces layout. */
export function locate(call: string, point: Offset, options: InView, home: UIView | null): CGPoint {
  const view = readSpace(call, options, home);
  const toView = view && clientToLocal(view);
  return applyMeasured(new CGPoint(point), toView ?? CGAffineTransform.identity);
}

/** One finger, pen or mouse button, from when it goes down until it lifts. */
export class UITouch {
  /** The deepest view that it landed in and that takes touches. */
  readonly view: UIView | null;
  /** The window that it landed in. */
  readonly window: UIWindow | null;
  /** What is touching. */
  readonly type: UITouchType;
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
    this.window = this.view && announcedWindowOf(this.view);
    this.type = kind === 'touch' ? 'direct' : kind === 'pen' ? 'pencil' : 'indirectPointer';
    this[touchState] = {
      phase: 'began',
      down: event,
      event,
      target: path[0]!,
      start,
      previous: start,
      point: start,
      trail: [event],
      tapCount: 1,
      recognizers: [],
      delayed: [],
    };
  }

  /** What it last did. */
  get phase(): UITouchPhase {
    return this[touchState].phase;
  }

  /** 2 for the second tap of a double tap, and so on; 0 once it is a drag. */
  get tapCount(): number {
    return this[touchState].tapCount;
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
  const samples = touch[touchState].trail.flatMap((event) => {
    if (now - event.timeStamp > VELOCITY_MEMORY) return [];
    // The method is missing outside secure contexts, and gives nothing but for a real move.
    const parts = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    // Once an event has been dispatched, Firefox may give its parts a position of zero.
    return isAt(event, parts.at(-1)) ? parts : event;
  });
  return estimateVelocity(samples, now);
}

/** @internal The mean of a vector over some touches; zero for none. */
export function meanOf(touches: UITouch[], read: (touch: UITouch) => Offset): Offset {
  const vectors = touches.map(read);
  const mean = (axis: keyof Offset): number =>
    vectors.reduce((sum, vector) => sum + vector[axis] / vectors.length, 0);
  return { x: mean('x'), y: mean('y') };
}
