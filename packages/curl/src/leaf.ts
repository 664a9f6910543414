import { clamp } from '@uikit-elements/geometry';
import type { PageSurface } from '@uikit-elements/paging';
import type { Hanging } from './book.js';

/** One side of a leaf. A `front` is one whose `back` shows: the two fold, where others swing. */
export interface Leaf extends Omit<Hanging, 'kind'> {
  kind?: Hanging['kind'] | 'front';
  /** Turns from the current place: -1, 0 or 1. */
  place: number;
}

type Styles = Record<string, string | number | null>;

/** Page lengths from the page to the eye: near enough for depth, far enough not to distort. */
const EYE_DISTANCE = 4;
/** The opacity of the shade on a page that is still covered, and on one that stands on edge. */
const COVERED_SHADE = 0.3;
const TILTED_SHADE = 0.7;
/** Points that a leaf's shadow reaches past its free edge, as its `box-shadow` below has it. */
const SHADOW_REACH = 80;

/**
 * The angle at which a page's free edge appears to have crossed `turned` of its length, seen from
 * above where that edge lay. So the edge stays under the finger, and at 1 the page is edge-on.
 */
const angleFor = (turned: number): number =>
  Math.acos((EYE_DISTANCE * (1 - turned)) / Math.hypot(EYE_DISTANCE, turned)) -
  Math.atan2(turned, EYE_DISTANCE);

/** The styles of a leaf and of its shade that no turn changes. */
export function restingStyles(
  { hinge, kind, place }: Leaf,
  { axis, flow }: PageSurface,
): [Styles, Styles] {
  // Toward the free edge, on screen.
  const outward = (kind === 'back' ? -hinge : hinge) * flow;
  const isHalf = kind === 'half';
  const side = hinge > 0 ? 'end' : 'start';
  // Half of a spread casts no shadow over the spine, where the facing page lies flat.
  const [offset, spread] = isHalf ? [40 * outward, -8] : [0, 8];
  return [
    {
      translate: 'none',
      'z-index': 2 * (1 - place * hinge) + (kind === 'back' ? 1 : 0),
      background: 'Canvas',
      'box-shadow': `${axis ? `0 ${offset}px` : `${offset}px 0`} 48px ${spread}px rgb(0 0 0 / 0.35)`,
      'clip-path': null,
      width: isHalf && !axis ? '50%' : null,
      height: isHalf && axis ? '50%' : null,
      'place-self': isHalf ? (axis ? `${side} stretch` : `stretch ${side}`) : null,
    },
    {
      position: 'absolute',
      inset: 0,
      'z-index': 2147483647,
      background: `linear-gradient(${90 * outward + 90 * axis}deg, #000, #0003 45%, #fff4 85%, #0002)`,
      'pointer-events': 'none',
      transform: null,
    },
  ];
}

/** The styles of a leaf and of its shade while the pages stand at a fraction. */
export function poseOf(
  { hinge, kind, place }: Leaf,
  { axis, flow, size }: PageSurface,
  fraction: number,
): [Record<string, string>, Record<string, string>] {
  const progress = (fraction * flow - place) * hinge;
  const outward = hinge * flow;
  const along = `translate${axis ? 'Y' : 'X'}`;
  const opacity = Math.abs(progress) < 1 ? '1' : '0';
  // Half of a spread is on edge halfway through a turn, when the back of its leaf takes over.
  const share = kind === 'half' ? 0.5 : 1;
  const turned = clamp(progress / share, 0, 1);
  const covered = clamp(-progress, 0, 1) * COVERED_SHADE;
  if (kind === 'front' || kind === 'back') {
    // Hinged at the pager's edge, a leaf would never show its back, so it folds under the finger.
    const isBack = kind === 'back';
    const insets = Array<string>(4).fill('0px');
    const fold = axis ? 1 + outward : 2 - outward;
    insets[fold] = `${100 * (isBack ? 1 - turned : turned)}%`;
    insets[(fold + 2) % 4] = `${isBack ? -SHADOW_REACH * Math.min(1, 10 * turned) : 0}px`;
    const shift = isBack ? 100 * outward * (1 - 2 * turned) : 0;
    return [
      { transform: `${along}(${shift}%)`, 'clip-path': `inset(${insets.join(' ')})`, opacity },
      // The dark end of a back's shade keeps to the fold.
      isBack
        ? { opacity: `${COVERED_SHADE}`, transform: `${along}(${100 * outward * (turned - 1)}%)` }
        : { opacity: `${covered}` },
    ];
  }
  const angle = outward * angleFor(turned);
  const rotation = axis ? `rotateX(${angle}rad)` : `rotateY(${-angle}rad)`;
  const half = `${along}(${50 * outward}%)`;
  const eye = `perspective(${EYE_DISTANCE * share * size[axis]}px)`;
  return [
    { transform: `${half} ${eye} ${along}(${-100 * outward}%) ${rotation} ${half}`, opacity },
    { opacity: `${turned * TILTED_SHADE + covered}` },
  ];
}
