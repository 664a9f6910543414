import { prefersReducedMotion, screenBoxOf, setAttribute } from '@uikit-elements/element';
import { CGPoint, CGRect, clamp } from '@uikit-elements/geometry';
import type { Move } from '@uikit-elements/containment';
import { PEEK } from './layout.js';
import type { Pose } from './poses.js';
import type { Presentation } from './presentation.js';
import { settingOf } from './settings.js';

// Points, by eye from iOS 17.
const CORNER_RADIUS = 10;
/** By which each side of a screen comes in, behind a large sheet. */
const RECESS = 16;

const share = (value: number, from: number, to: number): number =>
  to > from ? clamp((value - from) / (to - from), 0, 1) : +(value > from);

/** How dim the background is, from 0 to 1, behind a sheet of that height. */
export function dimmingAt({ sheet, manner, layout }: Presentation, height: number): number {
  if (!sheet) return manner ? 1 : 0;
  const { stops } = layout;
  const clear = stops.find((stop) => stop.identifier === sheet.largestUndimmedDetentIdentifier);
  if (!clear) return 1;
  const next = stops.find((stop) => stop.height > clear.height);
  return next ? share(height, clear.height, next.height) : 0;
}

/** The presenter's styles when it has gone `amount` of the way back. */
function recess({ layout: { room, fullHeight }, under }: Presentation, amount: number): Keyframe {
  const scale = 1 - (amount * 2 * RECESS) / room.width;
  const height = under?.sheet ? under.layout.frame.height : room.height;
  const drop = under?.sheet ? -PEEK * +(height >= fullHeight) : room.height - fullHeight - PEEK;
  return {
    scale: `${scale}`,
    translate: `0 ${amount * drop - (height * (1 - scale)) / 2}px`,
    ...(!under?.sheet && { borderRadius: `${amount * CORNER_RADIUS}px` }),
  };
}

function recessAt({ layout, recedes }: Presentation, height: number): number {
  const { stops, fullHeight, isWide } = layout;
  const lower = stops.findLast((stop) => stop.height < fullHeight)?.height ?? 0;
  const canReach = recedes && !isWide && stops.at(-1)!.height >= fullHeight;
  return canReach ? share(height, lower, fullHeight) : 0;
}

/** The top layer knows no window, so this cuts off what passes its bottom or lies on its keyboard. */
function windowClip({ scope, layout }: Presentation, below: number): string {
  const radius = layout.room.keyboard ? '0' : getComputedStyle(scope).borderBottomLeftRadius;
  return `inset(0 0 ${below + layout.room.keyboard}px round 0 0 ${radius} ${radius})`;
}

/** The screen's styles when it is `shift` points below its place. */
function shifted(presentation: Presentation, shift: number): Keyframe {
  const { isLifted, coversPage, layout } = presentation;
  const below = layout.frame.maxY + shift - layout.room.height;
  return {
    // Even `none` would hold fixed descendants, and a dropdown that places itself could not tell.
    transform: `translateY(${shift}px)`,
    ...(isLifted && !coversPage && { clipPath: windowClip(presentation, below) }),
  };
}

/** Everything's styles while the screen is `height` high, and pulled down by `shift`. */
export function poseOf(presentation: Presentation, height: number, shift: number): Pose {
  const { screen, layer, scope, sheet, presenter, layout, coversPage } = presentation;
  const { frame, room, isFloating } = layout;
  const { zIndex } = presentation.surroundings!;
  const toClient = presentation.isInTopLayer && !coversPage && screenBoxOf(scope)?.toClient;
  const card = new CGRect(frame.x, frame.maxY - height, frame.width, height);
  // In the top layer a box must be given its window's place, scale and turn.
  const place = (rect: CGRect, isInTopLayer: boolean): Keyframe => {
    const size = { width: `${rect.width}px`, height: `${rect.height}px` };
    if (!toClient || !isInTopLayer) return { left: `${rect.x}px`, top: `${rect.y}px`, ...size };
    const { a, b, c, d } = toClient;
    const center = new CGPoint(rect.midX + scope.clientLeft, rect.midY + scope.clientTop);
    const { x, y } = center.applying(toClient);
    return {
      left: `${x - rect.width / 2}px`,
      top: `${y - rect.height / 2}px`,
      ...size,
      scale: `${Math.hypot(a, b)} ${Math.hypot(c, d)}`,
      rotate: `${Math.atan2(b, a)}rad`,
    };
  };
  const radius = `${sheet?.preferredCornerRadius ?? CORNER_RADIUS}px`;
  const pose: Pose = new Map();
  pose.set(screen, {
    ...place(card, presentation.isLifted),
    ...shifted(presentation, shift),
    ...(sheet && { borderRadius: isFloating ? radius : `${radius} ${radius} 0 0` }),
    ...(screen.parentNode !== layer && { zIndex: zIndex + 1 }),
  });
  pose.set(layer, {
    zIndex,
    ...(toClient &&
      layer.popover && {
        ...place(new CGRect(0, 0, room.width, room.height), true),
        borderRadius: getComputedStyle(scope).borderTopLeftRadius,
        clipPath: windowClip(presentation, 0),
      }),
  });
  pose.set(layer.dimming, { opacity: dimmingAt(presentation, height) });
  if (presentation.recedes) {
    const amount = recessAt(presentation, height - shift);
    pose.set(presenter!, recess(presentation, amount));
    const kind = presentation.under?.sheet ? 'sheet' : 'root';
    setAttribute(presenter!, 'ui-receded', amount ? kind : null);
  }
  return pose;
}

/** Points that the screen travels to leave by the bottom. */
export const exitDistance = ({ layout }: Presentation): number =>
  layout.room.height - layout.frame.y;

const directed = (isArriving: boolean, ...keyframes: Keyframe[]): Keyframe[] =>
  isArriving ? keyframes : keyframes.reverse();

/** The built-in transition. */
export function movesOf(
  presentation: Presentation,
  isArriving: boolean,
  isDragged: boolean,
): Move[] {
  const { screen, sheet, manner, presenter } = presentation;
  const style = sheet ? 'coverVertical' : settingOf(screen, 'modalTransitionStyle');
  if (style === 'crossDissolve' || (prefersReducedMotion() && !isDragged)) {
    return [[screen, directed(isArriving, { opacity: 0 }, { opacity: 1 })]];
  }
  if (manner) return [manner.move(isArriving)];
  if (style === 'coverVertical') {
    const shifts = [exitDistance(presentation), 0].map((by) => shifted(presentation, by));
    return [[screen, directed(isArriving, ...shifts)]];
  }
  const flip = (...angles: number[]): Keyframe[] =>
    directed(
      isArriving,
      ...angles.map((by) => ({
        transform: `perspective(1200px) rotateY(${by}deg)`,
        backfaceVisibility: 'hidden',
      })),
    );
  const flipsPresenter = presentation.hidesPresenter && presentation.scope !== presenter;
  return [
    [screen, flip(180, 0)],
    [flipsPresenter ? presenter : null, flip(0, -180)],
  ];
}

/** What moves with the screen, whoever animates that. */
export function companionsOf(presentation: Presentation, isArriving: boolean): Move[] {
  const { layer, presenter, layout } = presentation;
  const { height } = layout.stop;
  const amount = prefersReducedMotion() ? 0 : recessAt(presentation, height);
  return [
    [
      layer.dimming,
      directed(isArriving, { opacity: 0 }, { opacity: dimmingAt(presentation, height) }),
    ],
    [
      amount ? presenter : null,
      directed(isArriving, recess(presentation, 0), recess(presentation, amount)),
    ],
  ];
}
