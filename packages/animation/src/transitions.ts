import {
  coerce,
  isKindOf,
  prefersReducedMotion,
  screenBoxOf,
  setStyles,
  type ScreenBox,
} from '@uikit-elements/element';
import { pageOf, viewType, type UIView } from '@uikit-elements/view';
import { context } from './context.js';
import { canAnimate, type Run } from './group.js';
import { readBlock, readRequest, type Labels, type Request } from './options.js';
import { snapshotOf } from './snapshot.js';
import { addTrack, interrupt, trackOf } from './track.js';
import { transact, withoutAnimation } from './transaction.js';

export type TransitionLabels = Labels & { duration: number } & (
    { with: UIView; animations?: (() => void) | null } | { from: UIView; to: UIView }
  );

/** The eye's distance from a flipping view, in lengths of its longer side; matched by eye. */
const PERSPECTIVE = 2.5;
/** The height of a curling page's roll, in percent of the page; matched by eye. */
const ROLL = 30;

type Effect = [target: Element, keyframes: Keyframe[], isAdded?: boolean];

/** The element that stands for a view on screen. */
const boxFor = (view: UIView): HTMLElement => pageOf(view)?.ownerDocument.body ?? view;

/** Lays a picture over the place where a view was. */
function cover(view: UIView, picture: HTMLElement, { toClient }: ScreenBox): void {
  let anchor = boxFor(view);
  // A controller would take another child for a page, or for content to wrap.
  while (isKindOf(anchor.parentElement, 'UIViewController')) {
    anchor = anchor.parentElement;
  }
  picture.slot = anchor.slot;
  anchor.after(picture);
  const placed = screenBoxOf(picture);
  if (!placed) return;
  const { a, b, c, d, tx, ty } = toClient.concatenating(placed.toClient.inverted());
  setStyles(picture, {
    'z-index': getComputedStyle(anchor).zIndex,
    'transform-origin': '0 0',
    transform: `matrix(${[a, b, c, d, tx, ty].join()})`,
  });
}

function flip(kind: string, view: HTMLElement, old: Element, box: ScreenBox): Effect[] {
  const axis = /Left|Right/.test(kind) ? 'Y' : 'X';
  const edgeOn = /Left|Bottom/.test(kind) ? 90 : -90;
  const eye = `perspective(${PERSPECTIVE * Math.max(box.width, box.height)}px)`;
  const turn = (...angles: number[]): Keyframe[] =>
    angles.map((angle) => ({ transform: `${eye} rotate${axis}(${angle}deg)` }));
  return [
    [old, turn(0, edgeOn, edgeOn)],
    [view, turn(-edgeOn, -edgeOn, 0), true],
  ];
}

function curl(isUp: boolean, old: Element): Effect[] {
  const roll = document.createElement('div');
  setStyles(roll, {
    position: 'absolute',
    inset: '0 0 auto',
    'z-index': 2147483647,
    'border-radius': '2px 2px 14px 14px',
    background: 'linear-gradient(#f4f4f4,#fff 45%,#d8d8d8 80%,#8e8e8e)',
    'box-shadow': '0 12px 24px #0006',
  });
  old.after(roll);
  const folds = isUp ? [100, 100 - ROLL, ROLL, 0] : [0, ROLL, 100 - ROLL, 100];
  const along = (keyframe: (fold: number) => Keyframe): Keyframe[] =>
    folds.map((fold) => ({ ...keyframe(fold), offset: (isUp ? 100 - fold : fold) / 100 }));
  return [
    [
      old,
      along((fold) => ({ clipPath: `inset(${isUp ? `0 0 ${100 - fold}%` : `${fold}% 0 0`})` })),
    ],
    [
      roll,
      along((fold) => {
        const height = Math.min(fold, 100 - fold, ROLL);
        return { top: `${fold - height}%`, height: `${height}%`, opacity: height / ROLL };
      }),
    ],
  ];
}

function dissolve(view: HTMLElement, old: Element): Effect[] {
  const { backgroundColor, opacity } = getComputedStyle(view);
  const fadeOut: Effect = [old, [{ offset: 1, opacity: 0 }]];
  // Fading two opaque layers at once would let what lies behind show through.
  const isOpaque = opacity === '1' && !/^rgba|\//.test(backgroundColor);
  return isOpaque ? [fadeOut] : [fadeOut, [view, [{ offset: 0, opacity: 0 }]]];
}

function transitionWith(view: UIView, request: Request, change: () => void): Promise<boolean> {
  const asked = request.options.find((option) => option.startsWith('transition'));
  if (!asked) return transact(request, change);
  const element = boxFor(view);
  const box = context.isEnabled && canAnimate() && screenBoxOf(element);
  const picture = box && snapshotOf(element);
  const addTracks = (run: Run): void => {
    const old = picture && picture.shadowRoot!.firstElementChild;
    if (!old) return;
    const previous = trackOf(view);
    if (previous) interrupt(previous);
    cover(view, picture, box);
    const kind = prefersReducedMotion() ? '' : asked;
    const effects = kind.includes('Flip')
      ? flip(kind, element, old, box)
      : kind.includes('Curl')
        ? curl(kind.endsWith('Up'), old)
        : dissolve(element, old);
    addTrack({
      view,
      run,
      stops: [],
      isSpatial: kind.includes('Flip'),
      animations: effects.map((effect) => run.group.animate(run, ...effect)),
      dispose: () => picture.remove(),
    });
  };
  const isContentAnimated = request.options.includes('allowAnimatedContent');
  return transact(request, isContentAnimated ? change : () => withoutAnimation(change), {
    addTracks,
  });
}

export function transition(labels: TransitionLabels): Promise<boolean> {
  const call = 'UIView.transition';
  const given = Object(labels) as Record<string, unknown>;
  const isSwap = 'from' in given || 'to' in given;
  const names = ['duration', ...(isSwap ? ['from', 'to'] : ['with', 'animations'])];
  const request = readRequest(call, labels, names);
  const viewAt = (label: string): UIView => coerce(viewType, given[label], `${call}: ${label}`);
  if (!isSwap) {
    const change = readBlock(call, given.animations ?? ((): void => undefined));
    return transitionWith(viewAt('with'), request, change);
  }
  const [from, to] = [viewAt('from'), viewAt('to')];
  const { superview } = from;
  if (!superview) {
    throw new TypeError(`${call}: from has no superview for to to go in. Add it to a view first.`);
  }
  return transitionWith(superview, request, () => {
    if (request.options.includes('showHideTransitionViews')) {
      from.isHidden = true;
      to.isHidden = false;
    } else if (from !== to) {
      superview.insertSubview(to, { aboveSubview: from });
      from.removeFromSuperview();
    }
  });
}
