import { hasTransform, pixels, type ScreenBox } from '@uikit-elements/element';
import { boxOf, insetsOf, isSet, outlineOf, resolve } from './boxes.js';
import type { Polygon } from './polygon.js';

/** Pixels that stand for no limit: more than any screen, few enough to keep the sums precise. */
const UNBOUNDED = 1e6;

export interface Clip {
  element: Element;
  outline(isRounded: boolean): Polygon;
}

/** Whether fixed descendants are placed against an element with this style. */
export const holdsFixed = (style: CSSStyleDeclaration): boolean =>
  hasTransform(style) ||
  [style.filter, style.backdropFilter, style.perspective].some(isSet) ||
  style.transformStyle === 'preserve-3d' ||
  containsPaint(style) ||
  /layout/.test(style.contain) ||
  /transform|translate|rotate|scale|perspective|filter/.test(style.willChange);

const containsPaint = (style: CSSStyleDeclaration): boolean =>
  /paint|strict|content/.test(style.contain) || /auto|hidden/.test(style.contentVisibility);

/** Whether the element's `overflow` is the viewport's rather than its own. */
function scrollsViewport(element: Element): boolean {
  const { body, documentElement: root } = element.ownerDocument;
  return element === root || (element === body && getComputedStyle(root).overflow === 'visible');
}

function overflowClip(element: Element, style: CSSStyleDeclaration): Clip | false {
  const isContained = containsPaint(style);
  const [clipsX, clipsY] = [style.overflowX, style.overflowY].map(
    (overflow) => isContained || (overflow !== 'visible' && !scrollsViewport(element)),
  );
  if (!(clipsX || clipsY) || /^(inline|table-row.*)$/.test(style.display)) return false;
  return {
    element,
    outline(isRounded) {
      const box = boxOf(element);
      if (!box) return [];
      const isScroller = !/clip|visible/.test(style.overflowX);
      const margin =
        clipsX && clipsY && !isScroller
          ? pixels(style.getPropertyValue('overflow-clip-margin').replace(/\S+-box/, ''))
          : 0;
      const insets = insetsOf(style, 'padding-box').map((inset, side) =>
        (side % 2 ? clipsY : clipsX) ? inset - margin : -UNBOUNDED,
      );
      // What is left over is a scroll bar, unless it is the rounding of the client size.
      const { clientLeft, clientTop, clientWidth, clientHeight } = element;
      const right = box.width - clientLeft - clientWidth;
      [clientLeft, clientTop, right, box.height - clientTop - clientHeight].forEach((bar, side) => {
        if (isScroller && bar > insets[side]! + 1) insets[side] = bar;
      });
      return outlineOf(box, insets, isRounded && clipsX && clipsY ? style : undefined);
    },
  };
}

/** The insets of `clip-path: inset()` or of `clip: rect()`, with which pages hide things. */
function shapeInsets(style: CSSStyleDeclaration): ((box: ScreenBox) => number[]) | undefined {
  const inset = /^inset\(([^()]+?)( round[^()]+)?\)$/.exec(style.clipPath)?.[1];
  if (inset) {
    const [top = '', right = top, bottom = top, left = right] = inset.split(' ');
    return ({ width, height }) =>
      [left, top, right, bottom].map((length, side) => resolve(length, side % 2 ? height : width));
  }
  const rect = /^rect\((.+)\)/.exec(style.getPropertyValue('clip'))?.[1];
  if (!rect || !/absolute|fixed/.test(style.position)) return undefined;
  const [top, right, bottom, left] = rect.split(/,? /).map(parseFloat);
  return ({ width, height }) =>
    [left, top, width - right!, height - bottom!].map((length) => length || 0);
}

/** What clips the first element of a paint path, nearest first. */
export function clipsAlong(path: readonly Element[]): Clip[] {
  const clips: Clip[] = [];
  // A positioned box escapes the overflow of everything inside its containing block.
  let position = '';
  for (const element of path) {
    const style = getComputedStyle(element);
    const insets = shapeInsets(style);
    if (insets) {
      const outline = (): Polygon => {
        const box = boxOf(element);
        return box ? outlineOf(box, insets(box)) : [];
      };
      clips.push({ element, outline });
    }
    const mayEscape =
      position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (mayEscape && !holdsFixed(style)) continue;
    const clip = element !== path[0] && overflowClip(element, style);
    if (clip) clips.push(clip);
    position = style.position;
  }
  return clips;
}
