import type { Move } from '@uikit-elements/containment';
import { prefersReducedMotion, screenBoxOf, setAttribute } from '@uikit-elements/element';
import { CGPoint, CGRect, clamp } from '@uikit-elements/geometry';
import { PEEK } from './layout.js';
import type { Presentation } from './presentation.js';
import { settingOf } from './settings.js';
import type { StylesByElement } from './style-holder.js';

// Points, by eye from iOS 17.
const CORNER_RADIUS = 10;
/** How far each side of the presenter moves in as it shrinks behind a large sheet. */
const RECESS = 16;

const share = (value: number, from: number, to: number): number =>
  to > from ? clamp((value - from) / (to - from), 0, 1) : value > from ? 1 : 0;

/** How dim the background is, from 0 to 1, behind a sheet of that height. */
export function dimmingAt({ sheet, alert, layout }: Presentation, height: number): number {
  if (!sheet) return alert ? 1 : 0;
  const { detents } = layout;
  const clear = detents.find(
    (detent) => detent.identifier === sheet.largestUndimmedDetentIdentifier,
  );
  if (!clear) return 1;
  const next = detents.find((detent) => detent.height > clear.height);
  return next ? share(height, clear.height, next.height) : 0;
}

/** The presenter's styles when it has gone `amount` of the way back. */
function recess(
  { layout: { container, fullHeight }, under }: Presentation,
  amount: number,
): Keyframe {
  const scale = 1 - (amount * 2 * RECESS) / container.width;
  const height = under?.sheet ? under.layout.frame.height : container.height;
  const drop = under?.sheet
    ? height >= fullHeight
      ? -PEEK
      : 0
    : container.height - fullHeight - PEEK;
  return {
    scale: `${scale}`,
    translate: `0 ${amount * drop - (height * (1 - scale)) / 2}px`,
    ...(!under?.sheet && { borderRadius: `${amount * CORNER_RADIUS}px` }),
  };
}

function recessAt({ layout, recedes }: Presentation, height: number): number {
  const { detents, fullHeight, isWide } = layout;
  const lower = detents.findLast((detent) => detent.height < fullHeight)?.height ?? 0;
  const canReach = recedes && !isWide && detents.at(-1)!.height >= fullHeight;
  return canReach ? share(height, lower, fullHeight) : 0;
}

/** A window does not clip the top layer, so this cuts off what is below it or over its keyboard. */
function windowClip({ scope, layout }: Presentation, below: number): string {
  const radius = layout.container.keyboard ? '0' : getComputedStyle(scope).borderBottomLeftRadius;
  return `inset(0 0 ${below + layout.container.keyboard}px round 0 0 ${radius} ${radius})`;
}

/** The screen's styles when it is `shift` points below its place. */
function shifted(presentation: Presentation, shift: number): Keyframe {
  const { isLifted, coversPage, layout } = presentation;
  const below = layout.frame.maxY + shift - layout.container.height;
  return {
    // An animated `none` would still contain fixed descendants, and a dropdown could not detect that.
    transform: `translateY(${shift}px)`,
    ...(isLifted && !coversPage && { clipPath: windowClip(presentation, below) }),
  };
}

/** Everything's styles while the screen is `height` high, and pulled down by `shift`. */
export function stylesAt(
  presentation: Presentation,
  height: number,
  shift: number,
): StylesByElement {
  const { screen, layer, scope, sheet, presenter, layout, coversPage } = presentation;
  const { frame, container, isFloating } = layout;
  const { zIndex } = presentation.overlays!;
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
  const stylesByElement: StylesByElement = new Map();
  stylesByElement.set(screen, {
    ...place(card, presentation.isLifted),
    ...shifted(presentation, shift),
    ...(sheet && { borderRadius: isFloating ? radius : `${radius} ${radius} 0 0` }),
    ...(screen.parentNode !== layer && { zIndex: zIndex + 1 }),
  });
  stylesByElement.set(layer, {
    zIndex,
    ...(toClient &&
      layer.popover && {
        ...place(new CGRect(0, 0, container.width, container.height), true),
        borderRadius: getComputedStyle(scope).borderTopLeftRadius,
        clipPath: windowClip(presentation, 0),
      }),
  });
  stylesByElement.set(layer.dimming, { opacity: dimmingAt(presentation, height) });
  if (presentation.recedes) {
    const amount = recessAt(presentation, height - shift);
    stylesByElement.set(presenter!, recess(presentation, amount));
    const kind = presentation.under?.sheet ? 'sheet' : 'root';
    setAttribute(presenter!, 'ui-receded', amount ? kind : null);
  }
  return stylesByElement;
}

/** Points that the screen travels to leave by the bottom. */
export const exitDistance = ({ layout }: Presentation): number =>
  layout.container.height - layout.frame.y;

const directed = (isArriving: boolean, ...keyframes: Keyframe[]): Keyframe[] =>
  isArriving ? keyframes : keyframes.reverse();

/** The built-in transition. */
export function movesOf(
  presentation: Presentation,
  isArriving: boolean,
  isDragged: boolean,
): Move[] {
  const { screen, sheet, alert, presenter } = presentation;
  const style = sheet ? 'coverVertical' : settingOf(screen, 'modalTransitionStyle');
  if (style === 'crossDissolve' || (prefersReducedMotion() && !isDragged)) {
    return [[screen, directed(isArriving, { opacity: 0 }, { opacity: 1 })]];
  }
  if (alert) return [alert.move(isArriving)];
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

/** The dimming view's and the presenter's animations, which accompany a custom animator too. */
export function companionsOf(presentation: Presentation, isArriving: boolean): Move[] {
  const { layer, presenter, layout } = presentation;
  const { height } = layout.detent;
  const amount = prefersReducedMotion() ? 0 : recessAt(presentation, height);
  const dim = directed(isArriving, { opacity: 0 }, { opacity: dimmingAt(presentation, height) });
  const recede = directed(isArriving, recess(presentation, 0), recess(presentation, amount));
  return [
    [layer.dimming, dim],
    [amount ? presenter : null, recede],
  ];
}
