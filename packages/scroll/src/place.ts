// The reader's place along one axis, in terms that outlast a new layout.
import { CGRect, clamp, type UIEdgeInsets } from '@uikit-elements/geometry';
import { PIXEL_TOLERANCE, type Axis, type Vector } from './axes.js';

/** Something in the content: where it was when it was found, and a way to find it again. */
export interface Landmark {
  rect: CGRect;
  locate(): CGRect | null | undefined;
}

/** What the view shows in one layout. */
export interface Viewport {
  size: Vector;
  insets: UIEdgeInsets;
  isRightToLeft: boolean;
}

/** What the content tells of itself. */
export interface Content {
  size(): Vector;
  /** The first thing in `visible` that passes the test, and then what can stand in for it. */
  landmarks(isPast: (rect: CGRect) => boolean, visible: CGRect): Landmark[];
  /** Whether drags end on a card. */
  snaps(): boolean;
}

/** Gives the offset that shows the same place in another layout. */
export type Place = (viewport: Viewport, contentSize: Vector) => number;

/** Points by which a card may miss the middle and count as centred: offsets and sizes are rounded. */
const CENTRE_TOLERANCE = 2;

const visibleIn = ({ size, insets }: Viewport, origin: Vector): CGRect =>
  new CGRect({ origin, size }).inset({ by: insets });

function rangeOf({ size, insets }: Viewport, content: Vector, axis: Axis): Vector {
  const min = 0 - (axis ? insets.top : insets.left);
  return [min, Math.max(min, content[axis] + (axis ? insets.bottom : insets.right) - size[axis])];
}

interface Reading {
  offset: Vector;
  /** Where the content will rest, if it is moving. */
  target: Vector;
  isPaging: boolean;
  /** Whether content that fits counts as being at its end. */
  prefersEnd: boolean;
}

export function findPlace(
  axis: Axis,
  viewport: Viewport,
  content: Content,
  reading: Reading,
): Place {
  const { offset, target, isPaging } = reading;
  const sign = !axis && viewport.isRightToLeft ? -1 : 1;
  /** A rect's start and end, counted in the direction of reading. */
  const stretchOf = ({ minX, maxX, minY, maxY }: CGRect): Vector =>
    axis ? [minY, maxY] : sign > 0 ? [minX, maxX] : [-maxX, -minX];
  const middleOf = (rect: CGRect): number => sign * (axis ? rect.midY : rect.midX);

  const range = rangeOf(viewport, content.size(), axis);
  const edge = (axis ? reading.prefersEnd : sign < 0) ? [1, 0] : [0, 1];
  const end = edge.find((index) => Math.abs(range[index]! - target[axis]) < PIXEL_TOLERANCE);
  if (end !== undefined) return (now, size) => rangeOf(now, size, axis)[end]!;

  const visible = visibleIn(viewport, offset);
  const [line, last] = stretchOf(visible);
  const middle = middleOf(visible);
  const snaps = content.snaps();
  const centred = (
    !isPaging && (snaps || !axis)
      ? content.landmarks((rect) => stretchOf(rect)[1] > middle, visible)
      : []
  ).filter(
    ({ rect }) =>
      Math.abs(middleOf(rect) - middle) <= CENTRE_TOLERANCE &&
      stretchOf(rect)[1] < last - CENTRE_TOLERANCE,
  );
  const landmarks = centred.length
    ? centred
    : content.landmarks(
        (rect) => (isPaging ? middleOf(rect) : stretchOf(rect)[1]) > line + PIXEL_TOLERANCE,
        visible,
      );

  /** Where the line that was at the start of the view now crosses a landmark. */
  function lineIn(was: CGRect, is: CGRect): number {
    const [[start, end], [newStart, newEnd]] = [stretchOf(was), stretchOf(is)];
    if (line <= start) return newStart + line - start;
    // What shows of the card before a snapped one is a margin, and does not grow with it.
    if (snaps && line > middleOf(was)) return newEnd + line - end;
    return newStart + ((line - start) * (newEnd - newStart)) / (end - start);
  }

  return (now, size) => {
    const [min, max] = rangeOf(now, size, axis);
    const atZero = visibleIn(now, [0, 0]);
    const page = now.size[axis];
    for (const landmark of landmarks) {
      const rect = landmark.locate();
      if (!rect) continue;
      const wanted = isPaging
        ? min + Math.floor((sign * middleOf(rect) - min) / page) * page
        : sign *
          Math.round(
            centred.length
              ? middleOf(rect) - middleOf(atZero)
              : lineIn(landmark.rect, rect) - stretchOf(atZero)[0],
          );
      return clamp(wanted + 0, min, max);
    }
    return clamp(offset[axis], min, max);
  };
}
